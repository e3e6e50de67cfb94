if(SATISFICE_SOURCES)
  satisfice_header_library(Catch2::Catch2 catch2 catch.hpp)
  function(catch_discover_tests)  # tests/windows/run starts each program once, as that is slow.
  endfunction()
else()
  find_package(Catch2 REQUIRED)
  include(Catch)
endif()

# Catch2's main is slow to compile, so it is compiled once, and every test program links it.
add_library(satisfice_test_main STATIC support/main.cpp)
target_include_directories(satisfice_test_main PUBLIC .)
target_link_libraries(satisfice_test_main
  PUBLIC Catch2::Catch2 satisfice_internal)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_compile_definitions(satisfice_test_main PUBLIC SATISFICE_CATCH3)
endif()
target_compile_definitions(satisfice_test_main PUBLIC
  SATISFICE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  SATISFICE_PROGRAM="${PROJECT_BINARY_DIR}/satisfice")
target_compile_options(satisfice_test_main PRIVATE -O0 -fno-sanitize=all)

satisfice_sources(test_sources io theory games search tree hidden nash model agent match tournament
  fit experiment review learn c cli)
list(FILTER test_sources EXCLUDE REGEX "/c/interface/")
if(WIN32)
  list(FILTER test_sources EXCLUDE REGEX "/tests/(cli/|io/portable_system)")
endif()
add_executable(satisfice_tests ${test_sources})
target_link_libraries(satisfice_tests PRIVATE satisfice_cli satisfice_test_main Eigen3::Eigen)
target_compile_options(satisfice_tests PRIVATE -O0)
add_dependencies(satisfice_tests satisfice_program)
catch_discover_tests(satisfice_tests PROPERTIES SKIP_RETURN_CODE 77)

# It was written against the first release, and must build and pass as it is.
add_executable(satisfice_release_1 samples/release-1/program.cpp)
target_link_libraries(satisfice_release_1 PRIVATE satisfice)
target_compile_options(satisfice_release_1 PRIVATE -O0)
add_test(NAME "a program written against the first release still works" COMMAND satisfice_release_1)

# A program of its own, so that ThreadSanitizer has little to build.
satisfice_sources(thread_test_sources threads)
add_executable(satisfice_thread_tests ${thread_test_sources})
target_link_libraries(satisfice_thread_tests PRIVATE satisfice_test_main)
target_compile_options(satisfice_thread_tests PRIVATE -O0)
catch_discover_tests(satisfice_thread_tests PROPERTIES LABELS threads)

# They see only satisfice.h and the shared library, as a game would.
if(TARGET satisfice_c)
  satisfice_sources(c_test_sources c/interface)
  add_executable(satisfice_c_tests ${c_test_sources})
  target_link_libraries(satisfice_c_tests PRIVATE satisfice_c satisfice_test_main)
  target_compile_options(satisfice_c_tests PRIVATE -O0)
  catch_discover_tests(satisfice_c_tests PROPERTIES LABELS c-interface)
endif()

if(NOT WIN32)
  add_subdirectory(gui)
endif()
