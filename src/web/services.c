#include "web/services.h"

#include "base/memory.h"
#include "export/export.h"
#include "io/web_page.h"
#include "web/host.h"
#include "web/shortcut.h"

// The browser may refuse later, and the page then says so.
static bool copy(const char *text, Phrase *trouble) {
    (void)trouble;
    host_copy(text);
    return true;
}

static void request_paste(Window *window) {
    (void)window;
    host_request_paste();
}

static void request_file(Window *window) {
    (void)window;
    host_request_file();
}

static const FigureKind formats[] = {{".png", "PNG", false, false}, {WEB_PAGE_ENDING, "HTML", false, false}};

const FrontEnd web_front_end = {.most_disks = WEB_PAGE_MOST_DISKS,
                                .keeps_key = browser_keeps_key,
                                .copy = copy,
                                .copy_link = host_copy_link,
                                .start_again = host_start_again,
                                .request_paste = request_paste,
                                .request_file = request_file,
                                .formats = formats,
                                .format_count = COUNT_OF(formats),
                                .export_task = export_task};
