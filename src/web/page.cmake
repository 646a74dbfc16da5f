# The page, for `emcmake cmake`: the interface as WebAssembly, and its JavaScript, in the one file page.html.
set(web ${PROJECT_SOURCE_DIR}/src/web)
file(GLOB web_sources CONFIGURE_DEPENDS ${web}/*.c)
file(GLOB web_scripts CONFIGURE_DEPENDS ${web}/*.js)
file(GLOB export_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/export/*.c)
list(FILTER export_sources EXCLUDE REGEX "/fonts\\.c$") # the browser finds the fonts

add_executable(page_program ${web_sources} ${export_sources})
target_compile_definitions(page_program PRIVATE _GNU_SOURCE)
set_target_properties(page_program PROPERTIES C_EXTENSIONS ON LINK_DEPENDS ${web}/build/imports.js)
target_link_libraries(page_program PRIVATE coinshelf_window)
# Asyncify is what lets a fiber be suspended.
target_link_options(page_program PRIVATE --no-entry "SHELL:--js-library ${web}/build/imports.js"
  -sASYNCIFY -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB -sMODULARIZE -sEXPORT_NAME=createProgram
  -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sEXPORTED_FUNCTIONS=_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=FS,UTF8ToString)
# A browser optimises a function at a time, so a search is soon at full speed if its functions stay apart.
target_link_options(page_program PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)

find_program(NODE NAMES node nodejs REQUIRED)
add_custom_command(OUTPUT page.html
  COMMAND ${NODE} ${web}/build/assemble.mjs ${PROJECT_BINARY_DIR}
  DEPENDS page_program ${web_scripts} ${web}/frame.html ${web}/build/assemble.mjs VERBATIM)
add_custom_target(page ALL DEPENDS page.html)
