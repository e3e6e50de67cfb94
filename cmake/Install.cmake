# What `cmake --install` lays down, and the Debian package that CPack makes of it.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/satisfice)
set(resource_folder ${CMAKE_INSTALL_DATADIR}/satisfice)

install(TARGETS satisfice EXPORT satisfice-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT satisfice-targets NAMESPACE satisfice:: DESTINATION ${package_folder})
install(DIRECTORY include/satisfice TYPE INCLUDE)
# The templates that make_game compiles against a game's rules.
install(DIRECTORY src/game src/model src/search src/theory
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/satisfice/internal FILES_MATCHING PATTERN *.hpp)

# The C library is a package apart, which needs neither C++ nor our libraries.
if(TARGET satisfice_c)
  install(TARGETS satisfice_c EXPORT satisfice_c-config INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT satisfice_c-config NAMESPACE satisfice:: DESTINATION ${package_folder}_c)
  install(FILES include/satisfice.h TYPE INCLUDE)
  install(FILES ${PROJECT_BINARY_DIR}/licences.txt TYPE DOC OPTIONAL)
endif()

# The program as a library is a component apart, so that the rest never asks for SFML or ImGui.
set(has_window OFF)
if(TARGET satisfice_app)
  set(app_targets satisfice_app satisfice_cli satisfice_internal)
  if(TARGET satisfice_gui)
    set(has_window ON)
    list(APPEND app_targets satisfice_gui satisfice_gui_model)
    install(FILES assets/satisfice.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES assets/satisfice.svg
            DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  endif()
  install(TARGETS ${app_targets} EXPORT satisfice-app-targets)
  install(EXPORT satisfice-app-targets NAMESPACE satisfice:: DESTINATION ${package_folder})
  install(TARGETS satisfice_program)
endif()

foreach(folder IN LISTS satisfice_resource_folders)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder})
    install(DIRECTORY ${folder}/ DESTINATION ${resource_folder}/${folder})
  endif()
endforeach()
install(DIRECTORY docs examples TYPE DOC)

configure_package_config_file(cmake/satisfice-config.cmake.in package/satisfice-config.cmake
                              INSTALL_DESTINATION ${package_folder} PATH_VARS resource_folder)
write_basic_package_version_file(package/satisfice-config-version.cmake
                                 COMPATIBILITY SameMajorVersion)
install(DIRECTORY cmake/modules/ DESTINATION ${package_folder})
install(DIRECTORY ${PROJECT_BINARY_DIR}/package/ DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Satisfice project")
set(CPACK_PACKAGE_DESCRIPTION
    "A window, a command line and a C++ library for agents whose skill, trust and nerve are dials.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libhwy-dev, libutf8proc-dev, libyaml-cpp-dev")
if(has_window)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-inter)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-droid-fallback, libsfml-dev, libimgui-dev, libstb-dev, \
libgl-dev, libfontconfig-dev, libfribidi-dev, pkg-config")
endif()
include(CPack)
