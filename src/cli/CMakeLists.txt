satisfice_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(satisfice_cli STATIC ${sources} ${PROJECT_SOURCE_DIR}/games/benchmarks.cpp)
target_link_libraries(satisfice_cli PRIVATE satisfice_internal)
target_compile_definitions(satisfice_cli PRIVATE SATISFICE_VERSION="${PROJECT_VERSION}")
satisfice_optimise_lightly(satisfice_cli)
if(TARGET satisfice_gui AND NOT EMSCRIPTEN)
  target_link_libraries(satisfice_cli PRIVATE satisfice_gui)
  target_compile_definitions(satisfice_cli PRIVATE SATISFICE_HAS_WINDOW)
endif()

add_executable(satisfice_program main.cpp)
set_target_properties(satisfice_program PROPERTIES OUTPUT_NAME satisfice)
target_link_libraries(satisfice_program PRIVATE satisfice_cli satisfice_internal)
if(EMSCRIPTEN)  # For Node.js, where it measures and checks what the browser runs.
  target_link_options(satisfice_program PRIVATE ${satisfice_web_threads}
    -sNODERAWFS -sPROXY_TO_PTHREAD -sEXIT_RUNTIME)
endif()

# The program as a library, for satisfice/app.hpp.
add_library(satisfice_app INTERFACE)
add_library(satisfice::app ALIAS satisfice_app)
set_target_properties(satisfice_app PROPERTIES EXPORT_NAME app)
target_link_libraries(satisfice_app INTERFACE satisfice_cli satisfice)
target_compile_definitions(satisfice_app INTERFACE
  $<BUILD_INTERFACE:SATISFICE_RESOURCES="${PROJECT_BINARY_DIR}/share/satisfice">)
