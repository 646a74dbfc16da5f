# Installs the library with its header, a pkg-config file and a CMake package. All find each other by
# relative paths, so the prefix can be moved.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/coinshelf)

install(TARGETS coinshelf_core EXPORT coinshelf-targets
  ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/coinshelf TYPE INCLUDE)

write_basic_package_version_file(coinshelf-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT coinshelf-targets NAMESPACE coinshelf:: DESTINATION ${package_folder})
install(FILES src/packaging/coinshelf-config.cmake ${PROJECT_BINARY_DIR}/coinshelf-config-version.cmake
  DESTINATION ${package_folder})

file(RELATIVE_PATH headers_from_library ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(src/packaging/coinshelf.pc.in coinshelf.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/coinshelf.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
