# It builds with the window off too, so that the sanitizers can test it without a display.
satisfice_sources(model_sources .)
add_library(satisfice_gui_model STATIC EXCLUDE_FROM_ALL ${model_sources})
target_link_libraries(satisfice_gui_model PUBLIC satisfice_internal)
set_target_properties(satisfice_gui_model PROPERTIES UNITY_BUILD_BATCH_SIZE 32)
satisfice_optimise_lightly(satisfice_gui_model)
