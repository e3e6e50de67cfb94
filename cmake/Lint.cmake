# For clang-tidy: every source in the repository, in as few units as possible.

# The tutorial and the fuzzer are built elsewhere, so they get targets here only to be read.
file(GLOB unbuilt_sources examples/*/*.cpp tests/fuzz/*.cpp)
add_library(satisfice_unbuilt OBJECT EXCLUDE_FROM_ALL ${unbuilt_sources})
target_link_libraries(satisfice_unbuilt PRIVATE satisfice_internal satisfice_app)
set_target_properties(satisfice_unbuilt PROPERTIES UNITY_BUILD OFF)

# So does the browser's back end, which needs none of Emscripten's headers.
file(GLOB page_sources src/gui/backend/browser/*.cpp)
add_library(satisfice_page OBJECT EXCLUDE_FROM_ALL ${page_sources})
target_link_libraries(satisfice_page PRIVATE satisfice_internal ImGui::ImGui)
target_include_directories(satisfice_page SYSTEM PRIVATE ${ImGui_INCLUDE_DIR}/backends)

foreach(target satisfice satisfice_c satisfice_cli satisfice_gui satisfice_tests satisfice_python)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE 0)
endforeach()
