cmake_minimum_required(VERSION 3.16)

file(STRINGS include/coinshelf/coinshelf.h version_line REGEX "define COINSHELF_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(coinshelf VERSION ${version} DESCRIPTION "Disks on a shelf, in the shortest span" LANGUAGES C)

option(COINSHELF_LIBRARY_ONLY "Build only the library, which needs nothing but libc" OFF)
option(COINSHELF_TESTS "Build the tests and the benchmark" OFF)
option(COINSHELF_WERROR "Treat warnings as errors" OFF)
set(COINSHELF_SANITIZE "" CACHE STRING "Sanitizers to build with, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Without fused multiply-add every machine computes the same spans; without errno sqrt is one instruction.
add_compile_options(-ffp-contract=off -fno-math-errno
  -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(COINSHELF_WERROR)
  add_compile_options(-Werror)
endif()
if(COINSHELF_SANITIZE)
  add_compile_options(-fsanitize=${COINSHELF_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${COINSHELF_SANITIZE})
endif()
include_directories(src)
include(GNUInstallDirs)

# One static library for each folder of src/, linked the way its includes point.
function(add_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/${name}/*.c)
  list(FILTER sources EXCLUDE REGEX "/(main|threads)\\.c$")
  if(EMSCRIPTEN) # src/web writes files and settings in its own way, and a page has no processes
    list(FILTER sources EXCLUDE REGEX "/(system/(output|keeper|process|signals|mapping)|app/settings)\\.c$")
  endif()
  add_library(coinshelf_${name} STATIC ${sources})
  target_link_libraries(coinshelf_${name} PUBLIC ${ARGN})
endfunction()

# The library takes src/base and the threads from src/system, and leaves the files to the program.
add_layer(core m)
file(GLOB base_sources CONFIGURE_DEPENDS src/base/*.c)
target_sources(coinshelf_core PRIVATE ${base_sources})
target_include_directories(coinshelf_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
set_target_properties(coinshelf_core PROPERTIES OUTPUT_NAME coinshelf EXPORT_NAME coinshelf
  POSITION_INDEPENDENT_CODE ON)
add_library(coinshelf::coinshelf ALIAS coinshelf_core)
if(NOT EMSCRIPTEN)
  set(THREADS_PREFER_PTHREAD_FLAG ON)
  find_package(Threads REQUIRED)
  target_sources(coinshelf_core PRIVATE src/system/threads.c)
  target_link_libraries(coinshelf_core PUBLIC Threads::Threads)
  include(src/packaging/library.cmake)
endif()
if(COINSHELF_LIBRARY_ONLY)
  return()
endif()

find_package(Iconv REQUIRED) # part of libc on Linux, but not on macOS
add_layer(system m)
add_layer(io coinshelf_core coinshelf_system Iconv::Iconv)
add_layer(scene coinshelf_core)
add_layer(app coinshelf_io coinshelf_scene)
add_layer(window coinshelf_app)

file(GLOB_RECURSE assets CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/assets assets/*)
string(REPLACE ";" "|" asset_list "${assets}")
list(TRANSFORM assets PREPEND ${PROJECT_SOURCE_DIR}/assets/)
add_custom_command(OUTPUT asset_table.c
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/assets -DFILES=${asset_list}
          -DOUTPUT=${PROJECT_BINARY_DIR}/asset_table.c -P ${PROJECT_SOURCE_DIR}/src/embed.cmake
  DEPENDS ${assets} src/embed.cmake VERBATIM)
target_sources(coinshelf_io PRIVATE ${PROJECT_BINARY_DIR}/asset_table.c)

if(EMSCRIPTEN)
  include(src/web/page.cmake)
  return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET sdl2>=2.0.18 SDL2_ttf>=2.0.18)
pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET cairo>=1.16 cairo-ft cairo-pdf cairo-png cairo-svg freetype2)
pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET fontconfig>=2.13)
find_package(GIF 5.1 REQUIRED)

add_layer(paint coinshelf_scene PkgConfig::CAIRO GIF::GIF)
add_layer(export coinshelf_app coinshelf_paint PkgConfig::FONTCONFIG)
add_layer(desktop coinshelf_window coinshelf_export PkgConfig::SDL)
add_layer(judge coinshelf_io)
add_layer(stress coinshelf_judge)
add_layer(cli coinshelf_desktop coinshelf_stress)

# Without these, shortcuts would not follow the keyboard's layout, and a long paste would be lost.
if(NOT APPLE)
  pkg_check_modules(DISPLAY_SERVERS REQUIRED IMPORTED_TARGET x11 wayland-client xkbcommon)
  target_compile_definitions(coinshelf_desktop PRIVATE COINSHELF_X11 COINSHELF_KEYMAP)
  target_link_libraries(coinshelf_desktop PRIVATE PkgConfig::DISPLAY_SERVERS)
endif()

add_executable(coinshelf src/cli/main.c)
target_link_libraries(coinshelf PRIVATE coinshelf_cli)
include(src/packaging/program.cmake)

if(COINSHELF_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
