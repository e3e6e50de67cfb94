# Our libraries, compiled from their sources. SATISFICE_SOURCES holds a folder for each, named as
# Debian's source package is. It is for a system that has no packages of them, and for the C
# library, which holds them inside itself.
enable_language(C)

# satisfice_source_library(FOLDER INCLUDES ... FILES ... DEFINITIONS ...) makes FOLDER_from_source.
function(satisfice_source_library folder)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" "INCLUDES;FILES;DEFINITIONS")
  list(TRANSFORM given_FILES PREPEND ${SATISFICE_SOURCES}/${folder}/)
  list(TRANSFORM given_INCLUDES PREPEND ${SATISFICE_SOURCES}/${folder}/)
  file(GLOB files ${given_FILES})
  if(NOT files)
    message(FATAL_ERROR "The sources of ${folder} are not in ${SATISFICE_SOURCES}.")
  endif()
  set(target ${folder}_from_source)
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${files})
  target_include_directories(${target} SYSTEM PUBLIC ${given_INCLUDES})
  target_compile_definitions(${target} PUBLIC ${given_DEFINITIONS})
  target_compile_options(${target} PRIVATE -w)
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF CXX_STANDARD 17)
endfunction()

# Headers serve every system, but the folder that they are in holds this one's C library too.
function(satisfice_header_library name folder header)
  find_path(${folder}_parent ${folder}/${header} REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include PATH_SUFFIXES eigen3)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/headers)
  file(CREATE_LINK ${${folder}_parent}/${folder} ${PROJECT_BINARY_DIR}/headers/${folder} SYMBOLIC)
  add_library(${name} INTERFACE IMPORTED)
  target_include_directories(${name} INTERFACE ${PROJECT_BINARY_DIR}/headers)
endfunction()

satisfice_source_library(fmtlib INCLUDES include FILES src/format.cc)
satisfice_source_library(highway INCLUDES . FILES hwy/abort.cc hwy/targets.cc hwy/per_target.cc
  DEFINITIONS HWY_STATIC_DEFINE)
satisfice_source_library(yaml-cpp INCLUDES include FILES src/*.cpp DEFINITIONS YAML_CPP_STATIC_DEFINE)
set_target_properties(yaml-cpp_from_source PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
satisfice_source_library(utf8proc INCLUDES . FILES utf8proc.c DEFINITIONS UTF8PROC_STATIC)

# Gives them the names that find_package would.
macro(satisfice_use_source_libraries)
  satisfice_header_library(Boost::headers boost version.hpp)
  # Older releases of Boost do not know that libc++ has dropped std::unary_function.
  target_compile_definitions(Boost::headers INTERFACE BOOST_NO_CXX98_FUNCTION_BASE=)
  satisfice_header_library(Eigen3::Eigen Eigen Core)
  satisfice_header_library(nlohmann_json::nlohmann_json nlohmann json.hpp)
  add_library(fmt::fmt ALIAS fmtlib_from_source)
  add_library(hwy::hwy ALIAS highway_from_source)
  add_library(satisfice::text_libraries INTERFACE IMPORTED)
  target_link_libraries(satisfice::text_libraries INTERFACE yaml-cpp_from_source utf8proc_from_source)
endmacro()
