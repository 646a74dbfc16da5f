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
  -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sEXPORTED_FUNCTIONS=_malloc,_free)
# Later versions of Emscripten changed these defaults. The stack would have 64 KB, and the program that the page
# hands over would be ignored.
target_link_options(page_program PRIVATE -sTOTAL_STACK=5MB -sINCOMING_MODULE_JS_API=wasmBinary)
# Version 3 exports the memory unasked, and Debian's 3.1.6 takes its name for a mistake.
set(runtime_exports FS,UTF8ToString)
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  string(APPEND runtime_exports ,HEAPU8)
endif()
target_link_options(page_program PRIVATE -sEXPORTED_RUNTIME_METHODS=${runtime_exports})
# A browser optimises a function at a time, so a search is soon at full speed if its functions stay apart.
target_link_options(page_program PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=20)

find_program(NODE NAMES node nodejs REQUIRED)
add_custom_command(OUTPUT page.html
  COMMAND ${NODE} ${web}/build/assemble.mjs ${PROJECT_BINARY_DIR}
  DEPENDS page_program ${web_scripts} ${web}/frame.html ${web}/build/assemble.mjs VERBATIM)
add_custom_target(page ALL DEPENDS page.html)
