include(GNUInstallDirs)

function(hirka_install_program target summary)
    set(page "${CMAKE_CURRENT_BINARY_DIR}/${target}.1.gz")
    add_custom_command(OUTPUT "${page}" DEPENDS ${target} ManPage.cmake VERBATIM
        COMMAND "${CMAKE_COMMAND}" -DPROGRAM=$<TARGET_FILE:${target}> -DVERSION=${PROJECT_VERSION}
            "-DSUMMARY=${summary}" "-DOUTPUT=${page}" -P "${CMAKE_CURRENT_SOURCE_DIR}/ManPage.cmake")
    add_custom_target(${target}_man ALL DEPENDS "${page}")
    add_dependencies(programs ${target}_man)
    install(TARGETS ${target})
    install(FILES "${page}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endfunction()

hirka_install_program(hirka-cli "simulate and study a railway hump yard from the command line")
if(HIRKA_DESKTOP)
    hirka_install_program(hirka "trainer and decision aid for a railway hump yard")
    install(FILES hirka.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
    install(FILES org.hirka.hirka.metainfo.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/metainfo")
    install(FILES ../resources/icon/hirka.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()

# The programs carry their data, translations and manual inside. These copies are for users to start from.
install(DIRECTORY ../resources/ DESTINATION "${CMAKE_INSTALL_DATADIR}/hirka" PATTERN icon EXCLUDE)
install(DIRECTORY ../docs DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/hirka")
install(FILES ../README.md copyright DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/hirka")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME hirka)
set(CPACK_PACKAGE_CONTACT "Hirka maintainers <maintainers@hirka.example>")
set(CPACK_PACKAGE_DESCRIPTION
    "Simulates the breakup of trains from real physics, animates it, advises the
dispatcher and keeps the history. In English, Ukrainian and Russian.
For training and study; it controls no real equipment.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and fonts are loaded at run time, so the linker's list misses them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, qt6-translations-l10n, fonts-inter")
include(CPack)
