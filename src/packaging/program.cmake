# Installs the program with its manual and desktop entry, and describes the Debian package.
install(TARGETS coinshelf)
configure_file(src/packaging/coinshelf.1.in coinshelf.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/coinshelf.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES src/packaging/coinshelf.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES src/packaging/coinshelf.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

# Laid out as in the source, so that the manual's links hold.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(FILES assets/fonts/LICENSE.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}/assets/fonts)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR Coinshelf)
set(CPACK_PACKAGE_CONTACT Coinshelf CACHE STRING "The Maintainer field of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION "Arranges disks on a line in a window, and solves, checks and draws such
placements from the command line. Includes the C library and its header.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
