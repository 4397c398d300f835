# The programs find their data, and the solver, relative to themselves, so the installed tree can be moved.
install(TARGETS nodaldesk nodaldesk-cli nodaldesk-solver RUNTIME DESTINATION bin)
install(DIRECTORY ${NODALDESK_DATA_DIR} DESTINATION share)
install(FILES copyright ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION share/doc/nodaldesk)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
    return()
endif()

# The command line describes itself, so its man page and completion cannot fall behind it.
set(here ${CMAKE_CURRENT_BINARY_DIR})
set(pages ${here}/nodaldesk-cli.1.gz ${here}/nodaldesk.1.gz ${here}/nodaldesk-solver.1.gz)
add_custom_command(OUTPUT ${pages} ${here}/completion.bash DEPENDS nodaldesk-cli nodaldesk.1 nodaldesk-solver.1
    COMMENT "Writing man pages and shell completion"
    COMMAND nodaldesk-cli describe bash > ${here}/completion.bash
    COMMAND nodaldesk-cli describe man > ${here}/nodaldesk-cli.1
    COMMAND gzip -9nf ${here}/nodaldesk-cli.1
    COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/nodaldesk.1 > ${here}/nodaldesk.1.gz
    COMMAND gzip -9nc ${CMAKE_CURRENT_SOURCE_DIR}/nodaldesk-solver.1 > ${here}/nodaldesk-solver.1.gz)
add_custom_target(nodaldesk_man_pages ALL DEPENDS ${pages})

install(FILES ${pages} DESTINATION share/man/man1)
install(FILES ${here}/completion.bash RENAME nodaldesk-cli DESTINATION share/bash-completion/completions)
install(FILES nodaldesk.bash RENAME nodaldesk DESTINATION share/bash-completion/completions)
install(FILES nodaldesk.desktop DESTINATION share/applications)
install(FILES org.nodaldesk.NodalDesk.metainfo.xml DESTINATION share/metainfo)
install(FILES nodaldesk.xml DESTINATION share/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/nodaldesk.svg DESTINATION share/icons/hicolor/scalable/apps)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME nodaldesk)
set(CPACK_PACKAGE_CONTACT "NodalDesk maintainers <maintainers@nodaldesk.invalid>")
set(CPACK_PACKAGE_DESCRIPTION "Ranks planned outages, proves with Reliability Unit Commitment which must be
delayed, runs training drills, and follows a decision through dispatch and
settlement. A study and training tool, not affiliated with ERCOT.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found from the programs' links.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, libqt6svg6, tzdata, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, bash-completion")
include(CPack)
