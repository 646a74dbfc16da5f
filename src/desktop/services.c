#include "desktop/services.h"

#include "base/memory.h"
#include "desktop/clipboard.h"
#include "export/export.h"
#include "io/web_page.h"
#include "paint/figure.h"

#include <stdlib.h>

static void paste(Window *window) {
    Phrase trouble;
    char *const text = clipboard_read(&trouble);
    window_handle(window,
                  (Input){text ? INPUT_PASTE : INPUT_PASTE_FAILED, .text = text ? text : trouble.text});
    free(text);
}

static const FigureKind formats[] = {FIGURE_KINDS, {WEB_PAGE_ENDING, "HTML", false, false}};

const FrontEnd desktop_front_end = {.can_watch = true,
                                    .can_quit = true,
                                    .copy = clipboard_write,
                                    .request_paste = paste,
                                    .formats = formats,
                                    .format_count = COUNT_OF(formats),
                                    .export_task = export_task};
