# cpack runs this on the staged files, to add what Debian's policy asks of a package.
if(NOT CPACK_GENERATOR STREQUAL DEB)
  return()
endif()
set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(doc ${share}/doc/coinshelf)

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(READ ${doc}/assets/fonts/LICENSE.txt font_licence)
file(WRITE ${doc}/copyright "Coinshelf's source states no licence for Coinshelf itself.

The program contains the typeface Inter, whose notice and licence follow.

${font_licence}")

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${doc}/changelog "coinshelf (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Package Coinshelf ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
run(gzip -9n ${doc}/changelog ${share}/man/man1/coinshelf.1)

# Debian's zsh looks for site-functions only under /usr/local.
if(EXISTS ${share}/zsh/site-functions)
  file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
endif()

# Whatever the packager's umask.
run(chmod -R u=rwX,go=rX ${CPACK_TEMPORARY_DIRECTORY})
