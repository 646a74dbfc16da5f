#include "desktop/x11_errors.h"

#ifdef COINSHELF_X11
#include <X11/Xlib.h>
#include <X11/Xproto.h>
#include <stdbool.h>

static XErrorHandler earlier_handler;

// An answer is a property on the other program's window, and an event that tells it so.
static int on_error(Display *display, XErrorEvent *error) {
    const bool answering = error->request_code == X_ChangeProperty || error->request_code == X_SendEvent;
    return answering && error->error_code == BadWindow ? 0 : earlier_handler(display, error);
}

void x11_forgive_late_answers(void) {
    const XErrorHandler replaced = XSetErrorHandler(on_error);
    if (replaced != on_error)
        earlier_handler = replaced;
}
#else
void x11_forgive_late_answers(void) {
}
#endif
