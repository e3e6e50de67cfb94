# Gives the library the definitions of src/io/system.hpp that suit this system.
if(NOT WIN32)
  target_sources(satisfice PRIVATE src/io/system_posix.cpp)
  return()
endif()

target_sources(satisfice PRIVATE src/io/system_windows.cpp)
if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12.3)
  # std::codecvt<wchar_t, char, mbstate_t>::do_in, as the linker knows it.
  set(widening _ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)
  target_sources(satisfice PRIVATE src/io/system_windows_paths.cpp)
  set_source_files_properties(src/io/system_windows_paths.cpp PROPERTIES
    COMPILE_DEFINITIONS SATISFICE_WIDENING="${widening}")
  target_link_options(satisfice INTERFACE LINKER:--wrap=${widening})
endif()
# The macros of <windows.h> would reach the other files of a unit.
set_source_files_properties(src/io/system_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
