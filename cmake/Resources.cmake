# The files that ship with the program: compiled in, or laid out as an installation has them.

file(GLOB preset_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/configs/agents/*.yaml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${preset_files})
set(presets "")
foreach(file IN LISTS preset_files)
  cmake_path(GET file STEM LAST_ONLY name)
  file(READ ${file} text)
  string(APPEND presets "      {\"${name}\", R\"preset(${text})preset\"},\n")
endforeach()
file(GLOB variants CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/configs/games configs/games/*.yaml)
list(TRANSFORM variants REPLACE "(.*)\\.yaml" "\"\\1\"")
list(JOIN variants ", " variants)
configure_file(src/agent/builtin_presets.cpp.in builtin_presets.cpp @ONLY)
target_sources(satisfice PRIVATE ${PROJECT_BINARY_DIR}/builtin_presets.cpp)

file(GLOB model_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/models/*.model)
set(embedded_models ${PROJECT_BINARY_DIR}/builtin_models.cpp)
add_custom_command(OUTPUT ${embedded_models} DEPENDS ${model_files} cmake/embed_models.cmake
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/assets/models -DOUTPUT=${embedded_models}
          -P ${PROJECT_SOURCE_DIR}/cmake/embed_models.cmake VERBATIM)
set_source_files_properties(${embedded_models} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_sources(satisfice PRIVATE ${embedded_models})

# The program looks in share/satisfice beside itself, so the build tree gets one made of links.
set(satisfice_resource_folders assets configs games/trees)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/satisfice/games)
foreach(folder IN LISTS satisfice_resource_folders)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/satisfice/${folder}
       SYMBOLIC RESULT failure)
  if(failure)  # Windows lets few users make links.
    file(COPY ${folder}/ DESTINATION ${PROJECT_BINARY_DIR}/share/satisfice/${folder})
  endif()
endforeach()
