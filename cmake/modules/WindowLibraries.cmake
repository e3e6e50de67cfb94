# Gives satisfice::window_libraries, or else names what it lacks in `window_lacks`.
# An installed package sets `window_sfml` to the major version that it was built with.
if(NOT window_sfml EQUAL 2)
  find_package(SFML 3 QUIET COMPONENTS Window Graphics)
  set(sfml_targets SFML::Window SFML::Graphics)
endif()
if(window_sfml EQUAL 2 OR (NOT window_sfml AND NOT SFML_FOUND))
  find_package(SFML 2.5 QUIET COMPONENTS window graphics)
  set(sfml_targets sfml-window sfml-graphics)
endif()
if(NOT DEFINED OpenGL_GL_PREFERENCE)
  set(OpenGL_GL_PREFERENCE LEGACY)  # The library that SFML itself links.
endif()
find_package(OpenGL QUIET)
find_package(ImGui QUIET)
find_package(Fontconfig QUIET)
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(FriBidi QUIET IMPORTED_TARGET fribidi)
endif()

set(window_lacks "")
foreach(library SFML OpenGL ImGui Fontconfig FriBidi)
  if(NOT ${library}_FOUND)
    list(APPEND window_lacks ${library})
  endif()
endforeach()
list(JOIN window_lacks ", " window_lacks)

if(NOT window_lacks AND NOT TARGET satisfice::window_libraries)
  add_library(satisfice::window_libraries INTERFACE IMPORTED GLOBAL)
  target_link_libraries(satisfice::window_libraries INTERFACE
    ${sfml_targets} OpenGL::GL ImGui::ImGui Fontconfig::Fontconfig PkgConfig::FriBidi)
endif()
