# The files that ship with the program: compiled in, or laid out as an installation has them.

file(GLOB preset_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/configs/agents/*.yaml)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${preset_files})
set(presets "")
foreach(file IN LISTS preset_files)
  cmake_path(GET file STEM LAST_ONLY name)
  file(READ ${file} text)
  string(APPEND presets "      {\"${name}\", R\"preset(${text})preset\"},\n")
endforeach()
configure_file(src/match/builtin_presets.cpp.in builtin_presets.cpp @ONLY)
target_sources(satisfice PRIVATE ${PROJECT_BINARY_DIR}/builtin_presets.cpp)

# The program looks in share/satisfice beside itself, so the build tree gets one made of links.
set(satisfice_resource_folders assets configs games/trees)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/satisfice/games)
foreach(folder IN LISTS satisfice_resource_folders)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/satisfice/${folder}
       SYMBOLIC)
endforeach()
