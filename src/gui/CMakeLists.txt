# The window. What it shows is worked out in model/, which needs neither SFML nor ImGui.
find_package(SFML 2.5 REQUIRED COMPONENTS window graphics)
set(OpenGL_GL_PREFERENCE LEGACY)  # The library that SFML itself links.
find_package(OpenGL REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(window_libraries REQUIRED IMPORTED_TARGET GLOBAL imgui fontconfig fribidi)

satisfice_sources(gui_sources .)
list(FILTER gui_sources EXCLUDE REGEX "/model/[^/]*$")
add_library(satisfice_gui STATIC ${gui_sources})
target_link_libraries(satisfice_gui
  PUBLIC satisfice_internal
  PRIVATE satisfice_gui_model sfml-window sfml-graphics OpenGL::GL PkgConfig::window_libraries
          ${CMAKE_DL_LIBS})
set_target_properties(satisfice_gui PROPERTIES UNITY_BUILD_BATCH_SIZE 20)
satisfice_optimise_lightly(satisfice_gui)
