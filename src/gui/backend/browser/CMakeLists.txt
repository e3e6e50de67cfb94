# The browser app. `satisfice_site` lays it out as static files in site/ of the build folder.
# WebGL cannot offset vertices, so a large tree needs wide indices.
satisfice_source_library(imgui INCLUDES . backends
  FILES imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp backends/imgui_impl_opengl3.cpp
  DEFINITIONS ImDrawIdx=unsigned)
target_compile_definitions(imgui_from_source PRIVATE IMGUI_IMPL_OPENGL_ES3)
satisfice_optimise_lightly(imgui_from_source)
satisfice_source_library(fribidi INCLUDES lib FILES lib/*.c DEFINITIONS DONT_HAVE_FRIBIDI_CONFIG_H)
target_compile_definitions(fribidi_from_source PRIVATE HAVE_STDLIB_H HAVE_STRING_H HAVE_STRINGIZE
  STDC_HEADERS)
target_link_libraries(satisfice_gui PRIVATE imgui_from_source fribidi_from_source)

satisfice_sources(page_sources .)
add_executable(satisfice_page ${page_sources})
target_link_libraries(satisfice_page PRIVATE satisfice_gui satisfice_gui_model imgui_from_source)
satisfice_optimise_lightly(satisfice_page)

file(STRINGS exports.cpp exports REGEX "^[a-z* ]+ window_")
list(TRANSFORM exports REPLACE "^[a-z* ]+ (window_[a-z_]+).*" "_\\1")
list(JOIN exports "," exports)
set(font_folders /usr/share/fonts/opentype/inter ${SATISFICE_SOURCES}/inter)
find_file(regular_font Inter-Regular.otf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
find_file(bold_font Inter-SemiBold.otf PATHS ${font_folders} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
set(embedded ${regular_font}@/fonts/regular.otf ${bold_font}@/fonts/bold.otf)
file(GLOB_RECURSE resources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
     ${PROJECT_SOURCE_DIR}/assets/*.yaml ${PROJECT_SOURCE_DIR}/configs/games/*.yaml
     ${PROJECT_SOURCE_DIR}/games/trees/*.yaml)
foreach(file IN LISTS resources)
  list(APPEND embedded ${PROJECT_SOURCE_DIR}/${file}@/usr/share/satisfice/${file})
endforeach()
list(TRANSFORM embedded PREPEND --embed-file=)
list(TRANSFORM resources PREPEND ${PROJECT_SOURCE_DIR}/)

target_link_options(satisfice_page PRIVATE ${satisfice_web_threads} --no-entry ${embedded}
  --js-library=${CMAKE_CURRENT_SOURCE_DIR}/imports.js
  -sEXPORTED_FUNCTIONS=${exports},_free -sEXPORTED_RUNTIME_METHODS=ENV,FS,GL,stringToNewUTF8,UTF8ToString
  -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sINITIAL_MEMORY=64MB
  -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
set_target_properties(satisfice_page PROPERTIES OUTPUT_NAME engine
  LINK_DEPENDS "${CMAKE_CURRENT_SOURCE_DIR}/imports.js;${resources}")

add_custom_target(satisfice_site DEPENDS satisfice_page VERBATIM
  COMMAND ${CMAKE_COMMAND} -DPROJECT=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR}
          -DSOURCES=${SATISFICE_SOURCES} -P ${CMAKE_CURRENT_SOURCE_DIR}/assemble_site.cmake)
