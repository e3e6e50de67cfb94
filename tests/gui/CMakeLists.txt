# What the panels show, and the threads that work it out. These need no display.
satisfice_sources(model_tests model)
add_executable(satisfice_model_tests ${model_tests})
target_link_libraries(satisfice_model_tests PRIVATE satisfice_test_main satisfice_gui_model)
target_compile_options(satisfice_model_tests PRIVATE -O0)
set_target_properties(satisfice_model_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 16)
catch_discover_tests(satisfice_model_tests PROPERTIES LABELS model)

# The driver needs X11, and reads the state of processes as only Linux tells it.
if(NOT TARGET satisfice_gui OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

# The window with one more game, which has no view of its own.
add_executable(satisfice_plain_game plain_game.cpp)
target_link_libraries(satisfice_plain_game PRIVATE satisfice_gui)
target_compile_options(satisfice_plain_game PRIVATE -O0)

# The real program under Xvfb, driven by xdotool. Its hidden [benchmark] cases measure speed.
satisfice_sources(window_tests window)
add_executable(satisfice_window_tests ${window_tests})
target_link_libraries(satisfice_window_tests PRIVATE satisfice_test_main satisfice_gui_model)
target_compile_options(satisfice_window_tests PRIVATE -O0)
target_compile_definitions(satisfice_window_tests PRIVATE
  SATISFICE_PLAIN_GAME="$<TARGET_FILE:satisfice_plain_game>")
add_dependencies(satisfice_window_tests satisfice_program satisfice_plain_game)
catch_discover_tests(satisfice_window_tests PROPERTIES LABELS window)
