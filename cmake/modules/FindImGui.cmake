# Dear ImGui has no build of its own, so each packager lays it out differently. This gives ImGui::ImGui.
find_path(ImGui_INCLUDE_DIR imgui.h PATH_SUFFIXES imgui)
find_library(ImGui_LIBRARY imgui)
find_library(ImGui_STB_LIBRARY stb)  # Debian's ImGui leaves its font code to this.
include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(ImGui REQUIRED_VARS ImGui_LIBRARY ImGui_INCLUDE_DIR)
if(ImGui_FOUND AND NOT TARGET ImGui::ImGui)
  add_library(ImGui::ImGui UNKNOWN IMPORTED GLOBAL)
  set_target_properties(ImGui::ImGui PROPERTIES
    IMPORTED_LOCATION ${ImGui_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${ImGui_INCLUDE_DIR})
  if(ImGui_STB_LIBRARY)
    target_link_libraries(ImGui::ImGui INTERFACE ${ImGui_STB_LIBRARY})
  endif()
endif()
