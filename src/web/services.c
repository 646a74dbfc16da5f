#include "web/services.h"

#include "web/host.h"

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

const FrontEnd web_front_end = {.copy = copy, .request_paste = request_paste, .request_file = request_file};
