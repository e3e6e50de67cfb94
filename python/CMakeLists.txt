# The Python package, laid out whole in python/satisfice of the build folder.
find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.9 CONFIG REQUIRED)

set(package ${CMAKE_CURRENT_BINARY_DIR}/satisfice)

satisfice_sources(sources bindings)
Python_add_library(satisfice_python MODULE WITH_SOABI ${sources})
target_link_libraries(satisfice_python PRIVATE satisfice_internal pybind11::headers Boost::headers)
set_target_properties(satisfice_python PROPERTIES OUTPUT_NAME _core CXX_VISIBILITY_PRESET hidden
  LIBRARY_OUTPUT_DIRECTORY ${package} UNITY_BUILD_BATCH_SIZE 4)
# The time goes in the library or in Python, and inlining pybind11 into a search takes minutes.
target_compile_options(satisfice_python PRIVATE -O0)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(satisfice_python PRIVATE LINKER:--exclude-libs,ALL $<$<CONFIG:Release>:-s>)
endif()

add_custom_target(satisfice_package ALL DEPENDS satisfice_python VERBATIM
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/satisfice ${package}
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/configs ${package}/share/configs
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/games/trees
          ${package}/share/games/trees
  COMMAND Python::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/packaging/write_stubs.py ${package})
