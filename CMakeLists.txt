cmake_minimum_required(VERSION 3.22)
project(satisfice VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Game-playing agents with tunable, bounded rationality")

option(SATISFICE_GUI "Build the window; AUTO does if SFML and Dear ImGui are found"
       ${PROJECT_IS_TOP_LEVEL})
option(SATISFICE_CLI "Build the program" ${PROJECT_IS_TOP_LEVEL})
option(SATISFICE_C "Build the C interface, as a shared library" ${SATISFICE_CLI})
option(SATISFICE_C_ALONE "Put our libraries inside it, from Debian's or Ubuntu's sources" ON)
option(SATISFICE_FUZZ "Build the fuzzer; see tests/fuzz/run" OFF)
option(SATISFICE_LINT "Configure for clang-tidy; see .ci/run" OFF)
option(SATISFICE_PYTHON "Build the Python package (needs pybind11)" OFF)
option(SATISFICE_TESTS "Build the tests (needs Catch2)" OFF)
option(SATISFICE_WERROR "Treat warnings as errors" OFF)
set(SATISFICE_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(SATISFICE_SOURCES "" CACHE PATH "Build our libraries from the sources here; see cmake/toolchains.sh")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 24 CACHE STRING "Sources in one unit of a unity build")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

include(GNUInstallDirs)
include(cmake/Compiler.cmake)

find_package(Threads REQUIRED)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake/modules)
if(SATISFICE_SOURCES)
  include(cmake/SourceLibraries.cmake)
  satisfice_use_source_libraries()
else()
  find_package(Boost 1.74 REQUIRED CONFIG)
  find_package(fmt REQUIRED)
  include(TextLibraries)
  find_package(hwy REQUIRED)
  find_package(Eigen3 REQUIRED NO_MODULE)
  find_package(nlohmann_json REQUIRED)
endif()

# The library: everything but the command line and the window.
satisfice_sources(library_sources src/io src/theory src/game src/search src/tree src/hidden
  src/nash src/model src/agent src/match src/tournament src/fit src/experiment src/review
  src/learn src/json src/c)
list(FILTER library_sources EXCLUDE REGEX "/src/(c/interface/|io/system_)")
add_library(satisfice STATIC ${library_sources})
add_library(satisfice::satisfice ALIAS satisfice)
target_compile_features(satisfice PUBLIC cxx_std_20)
# So that it links into a plug-in or a Python module, and is no slower for that.
if(NOT EMSCRIPTEN)
  set_target_properties(satisfice PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()
target_compile_options(satisfice PRIVATE $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
# The search is compiled into other people's games too, and must round alike there.
target_compile_options(satisfice INTERFACE "$<$<COMPILE_LANGUAGE:CXX>:${satisfice_needed_flags}>")
target_include_directories(satisfice
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
         $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/generated>
  PRIVATE src .)
target_link_libraries(satisfice PUBLIC Threads::Threads
  PRIVATE fmt::fmt satisfice::text_libraries hwy::hwy ${CMAKE_DL_LIBS} $<BUILD_INTERFACE:Boost::headers>
          $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# Highway includes this file once for each instruction set, so it must be a unit by itself.
set_source_files_properties(src/model/network.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
include(cmake/System.cmake)
include(cmake/Resources.cmake)

# rules.hpp reaches the search templates by their installed path; this forwards it to src/.
file(CONFIGURE OUTPUT generated/satisfice/internal/search/compiled_rules.hpp
     CONTENT "#include \"${PROJECT_SOURCE_DIR}/src/search/compiled_rules.hpp\"\n")

# What the project's own code outside the library compiles against.
add_library(satisfice_internal INTERFACE)
target_include_directories(satisfice_internal
  INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(satisfice_internal INTERFACE satisfice fmt::fmt
  $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

add_subdirectory(src/gui/model)
if(SATISFICE_GUI AND EMSCRIPTEN)
  add_subdirectory(src/gui)
elseif(SATISFICE_GUI)
  include(WindowLibraries)
  string(CONCAT advice "${window_lacks} could not be found. Dear ImGui is in conda-forge and vcpkg "
    "if your system has none: set ImGui_ROOT to the folder that holds its include and lib.")
  if(NOT window_lacks)
    add_subdirectory(src/gui)
  elseif(SATISFICE_GUI STREQUAL AUTO)
    message(WARNING "Building without the window: ${advice}")
  else()
    message(FATAL_ERROR "The window needs more: ${advice} -DSATISFICE_GUI=OFF does without it.")
  endif()
endif()
add_subdirectory(games)
satisfice_unite_by_folder(satisfice)
if(SATISFICE_CLI OR SATISFICE_GUI OR SATISFICE_TESTS)
  add_subdirectory(src/cli)
endif()

if(SATISFICE_C)
  add_subdirectory(src/c/interface)
endif()
if(SATISFICE_PYTHON)
  add_subdirectory(python)
endif()
if(SATISFICE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SATISFICE_LINT)
  include(cmake/Lint.cmake)
endif()
if(SATISFICE_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT SATISFICE_SOURCES)
  include(cmake/Install.cmake)
endif()
