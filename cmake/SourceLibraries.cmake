# Our libraries for a system that has no packages of them, under the names that find_package gives.
# SATISFICE_SOURCES holds a folder for each, named as Debian's source package is.
enable_language(C)

# satisfice_source_library(NAME FOLDER folder INCLUDES ... FILES ... DEFINITIONS ...)
function(satisfice_source_library name)
  cmake_parse_arguments(PARSE_ARGV 1 given "" FOLDER "INCLUDES;FILES;DEFINITIONS")
  list(TRANSFORM given_FILES PREPEND ${SATISFICE_SOURCES}/${given_FOLDER}/)
  list(TRANSFORM given_INCLUDES PREPEND ${SATISFICE_SOURCES}/${given_FOLDER}/)
  file(GLOB files ${given_FILES})
  if(NOT files)
    message(FATAL_ERROR "The sources of ${given_FOLDER} are not in ${SATISFICE_SOURCES}.")
  endif()
  add_library(${given_FOLDER} STATIC EXCLUDE_FROM_ALL ${files})
  add_library(${name} ALIAS ${given_FOLDER})
  target_include_directories(${given_FOLDER} SYSTEM PUBLIC ${given_INCLUDES})
  target_compile_definitions(${given_FOLDER} PRIVATE ${given_DEFINITIONS})
  target_compile_options(${given_FOLDER} PRIVATE -w)
  set_target_properties(${given_FOLDER} PROPERTIES UNITY_BUILD OFF CXX_STANDARD 17)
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

satisfice_header_library(Boost::headers boost version.hpp)
# Older releases of Boost do not know that libc++ has dropped std::unary_function.
target_compile_definitions(Boost::headers INTERFACE BOOST_NO_CXX98_FUNCTION_BASE=)
satisfice_header_library(Eigen3::Eigen Eigen Core)
satisfice_header_library(nlohmann_json::nlohmann_json nlohmann json.hpp)

satisfice_source_library(fmt::fmt FOLDER fmtlib INCLUDES include FILES src/format.cc)
satisfice_source_library(hwy::hwy FOLDER highway INCLUDES . FILES hwy/targets.cc hwy/per_target.cc)
satisfice_source_library(yaml-cpp::yaml-cpp FOLDER yaml-cpp INCLUDES include FILES src/*.cpp)
set_target_properties(yaml-cpp PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
satisfice_source_library(utf8proc::utf8proc FOLDER utf8proc INCLUDES . FILES utf8proc.c)
add_library(satisfice::text_libraries INTERFACE IMPORTED)
target_link_libraries(satisfice::text_libraries INTERFACE yaml-cpp::yaml-cpp utf8proc::utf8proc)
