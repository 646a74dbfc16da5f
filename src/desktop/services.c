#include "desktop/services.h"

#include "desktop/clipboard.h"
#include "export/export.h"
#include "paint/figure.h"

#include <stdlib.h>

static void paste(Window *window) {
    Phrase trouble;
    char *const text = clipboard_read(&trouble);
    window_handle(window,
                  (Input){text ? INPUT_PASTE : INPUT_PASTE_FAILED, .text = text ? text : trouble.text});
    free(text);
}

const FrontEnd desktop_front_end = {.can_watch = true,
                                    .can_quit = true,
                                    .copy = clipboard_write,
                                    .request_paste = paste,
                                    .formats = figure_kinds,
                                    .format_count = FIGURE_FORMAT_COUNT,
                                    .export_task = export_task};
