# Installs the program with its manual, desktop entry and completions, and describes the Debian package.
install(TARGETS coinshelf)
configure_file(src/packaging/coinshelf.1.in coinshelf.1 @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/coinshelf.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES src/packaging/coinshelf.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES src/packaging/coinshelf.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)

# The web page needs another compiler, so it comes from a build of its own. The program looks for it here.
set(COINSHELF_PAGE ${PROJECT_SOURCE_DIR}/build/page/page.html CACHE FILEPATH "The page to install, if it exists")
install(FILES ${COINSHELF_PAGE} DESTINATION share/coinshelf RENAME page.html OPTIONAL)

# The completions are printed by a program of this build, which a cross-compiler's host may be unable to run.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_executable(print_completions src/packaging/completions.c)
  target_link_libraries(print_completions PRIVATE coinshelf_cli)
  function(add_completions shell folder name)
    add_custom_command(OUTPUT completions.${shell} COMMAND print_completions ${shell} > completions.${shell}
      DEPENDS print_completions)
    target_sources(coinshelf PRIVATE completions.${shell})
    install(FILES ${PROJECT_BINARY_DIR}/completions.${shell} DESTINATION ${CMAKE_INSTALL_DATADIR}/${folder}
      RENAME ${name})
  endfunction()
  add_completions(bash bash-completion/completions coinshelf)
  add_completions(zsh zsh/site-functions _coinshelf)
  add_completions(fish fish/vendor_completions.d coinshelf.fish)
endif()

# Laid out as in the source, so that the manual's links hold.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY assets/lessons DESTINATION ${CMAKE_INSTALL_DOCDIR}/assets)
install(FILES assets/fonts/LICENSE.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}/assets/fonts)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_VENDOR Coinshelf)
set(CPACK_PACKAGE_DESCRIPTION "Arranges disks on a line in a window, and solves, checks and draws such
placements from the command line. Includes the C library and its header.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_PROJECT_CONFIG_FILE ${CMAKE_CURRENT_LIST_DIR}/debian-maintainer.cmake)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/debian-files.cmake)
include(CPack)
