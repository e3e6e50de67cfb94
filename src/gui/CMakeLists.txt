# The window. What it shows is worked out in model/, which needs neither SFML nor ImGui.
satisfice_sources(gui_sources .)
list(FILTER gui_sources EXCLUDE REGEX "/gui/[./]*model/")
add_library(satisfice_gui STATIC ${gui_sources})
target_link_libraries(satisfice_gui
  PUBLIC satisfice_internal PRIVATE satisfice_gui_model satisfice::window_libraries ${CMAKE_DL_LIBS})
set_target_properties(satisfice_gui PROPERTIES UNITY_BUILD_BATCH_SIZE 20)
satisfice_optimise_lightly(satisfice_gui)
