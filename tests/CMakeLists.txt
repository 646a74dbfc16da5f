pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
find_program(BASH bash REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
target_link_libraries(test_support PUBLIC coinshelf_cli PkgConfig::CMOCKA)

# unit/test_NAME.c is a cmocka program that may call any layer. It runs as unit/NAME.
file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.c)
foreach(source ${unit_tests})
  get_filename_component(program ${source} NAME_WE)
  string(REGEX REPLACE "^test_" "unit/" name ${program})
  add_executable(${program} ${source})
  target_link_libraries(${program} PRIVATE test_support)
  add_test(NAME ${name} COMMAND ${program})
  # SDL would otherwise call on the desktop's D-Bus, whose library keeps memory until the process ends.
  set_tests_properties(${name} PROPERTIES TIMEOUT 300 ENVIRONMENT DBUS_SESSION_BUS_ADDRESS=disabled:)
endforeach()
target_link_options(test_allocation PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=pthread_create)
target_link_options(test_monkey PRIVATE LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc)

# The painter once more, as it is built for a processor without SSE2.
add_executable(test_raster_portable unit/test_raster.c ${PROJECT_SOURCE_DIR}/src/desktop/raster/tile.c)
target_compile_options(test_raster_portable PRIVATE -U__SSE2__)
target_link_libraries(test_raster_portable PRIVATE test_support)
add_test(NAME unit/raster_portable COMMAND test_raster_portable)

# Every file of the interface is linked, used or not, so none can need SDL, cairo or fontconfig unnoticed.
add_executable(bare_front_end window/bare_front_end.c $<TARGET_OBJECTS:coinshelf_window>)
target_include_directories(bare_front_end PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(bare_front_end PRIVATE coinshelf_app PkgConfig::CMOCKA)
add_test(NAME unit/bare_front_end COMMAND bare_front_end)
set(bare_home ${CMAKE_CURRENT_BINARY_DIR}/bare_home)
set_tests_properties(unit/bare_front_end PROPERTIES TIMEOUT 300
  ENVIRONMENT "XDG_CONFIG_HOME=${bare_home};XDG_STATE_HOME=${bare_home}")

add_executable(key_names window/key_names.c)
target_link_libraries(key_names PRIVATE coinshelf_cli)

# A script takes the program's path, and exits with 77 to skip. Code that scripts share goes in *.bash.
file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cli/*.sh install/*.sh window/*.sh)
foreach(script ${scripts})
  string(REGEX REPLACE "\\.sh$" "" name ${script})
  add_test(NAME ${name} COMMAND ${BASH} ${CMAKE_CURRENT_SOURCE_DIR}/${script} $<TARGET_FILE:coinshelf>)
  set_tests_properties(${name} PROPERTIES TIMEOUT 300 SKIP_RETURN_CODE 77)
endforeach()

# bench/bench_NAME.c is a benchmark, which bench/run starts. The other sources there are shared by them all.
file(GLOB benchmarks CONFIGURE_DEPENDS bench/bench_*.c)
file(GLOB bench_support CONFIGURE_DEPENDS bench/*.c)
list(FILTER bench_support EXCLUDE REGEX "/bench_[^/]*$")
foreach(source ${benchmarks})
  get_filename_component(program ${source} NAME_WE)
  add_executable(${program} ${source} ${bench_support})
  target_include_directories(${program} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${program} PRIVATE coinshelf_cli ${CMAKE_DL_LIBS})
endforeach()

# What stress is tried on. It starts hundreds of times, which sanitizers would slow down.
add_executable(sample_solver solvers/sample_solver.c)
target_compile_options(sample_solver PRIVATE -O2 -fno-sanitize=all)
target_link_options(sample_solver PRIVATE -fno-sanitize=all)
target_link_libraries(sample_solver PRIVATE m)
add_dependencies(bench_stress sample_solver)
target_compile_definitions(bench_stress PRIVATE SAMPLE_SOLVER="$<TARGET_FILE:sample_solver>")

# fuzz/run links a target with libFuzzer. Any other build replays its seeds.
foreach(target readers printouts)
  add_executable(fuzz_${target} fuzz/fuzz_${target}.c)
  target_include_directories(fuzz_${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(fuzz_${target} PRIVATE coinshelf_judge)
  if(COINSHELF_SANITIZE MATCHES fuzzer-no-link)
    target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${target} PRIVATE fuzz/replay.c)
  endif()
  file(GLOB seeds CONFIGURE_DEPENDS fuzz/seeds/${target}/*)
  add_test(NAME fuzz/${target} COMMAND fuzz_${target} ${seeds})
endforeach()

# The longest tests start first, so that no core waits for them at the end.
set_tests_properties(unit/export unit/read unit/monkey cli/stress cli/stress_search PROPERTIES COST 100)
