# cpack runs this first. Whoever makes the package is its maintainer, named as for Debian's own tools.
if(CPACK_GENERATOR STREQUAL DEB)
  cmake_minimum_required(VERSION 3.19) # for CPACK_PRE_BUILD_SCRIPTS
  if(NOT CPACK_PACKAGE_CONTACT MATCHES "^[^<>]+ <[^<>]+@[^<>]+>$")
    set(CPACK_PACKAGE_CONTACT "$ENV{DEBFULLNAME} <$ENV{DEBEMAIL}>")
  endif()
  if(NOT CPACK_PACKAGE_CONTACT MATCHES "^[^<>]+ <[^<>]+@[^<>]+>$")
    message(FATAL_ERROR "A Debian package needs a maintainer. Set DEBFULLNAME to your name and DEBEMAIL to your address.")
  endif()
endif()
