#include "window/title.h"

#include <SDL_syswm.h>
#include <locale.h>

#if defined(COINSHELF_X11) && defined(SDL_VIDEO_DRIVER_X11)
#include <X11/Xutil.h>

// SDL gives the older of X11's two title properties an encoding that Xlib itself cannot read back.
static void mend_old_property(SDL_Window *window, const char *text) {
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version)
    if (SDL_GetWindowWMInfo(window, &info) && info.subsystem == SDL_SYSWM_X11) {
        Xutf8SetWMProperties(info.info.x11.display, info.info.x11.window, text, text, NULL, 0, NULL, NULL,
                             NULL);
        XFlush(info.info.x11.display);
    }
}
#else
static void mend_old_property(SDL_Window *window, const char *text) {
    (void)window;
    (void)text;
}
#endif

// Under X11, SDL drops a title that the locale cannot spell. Numbers stay in the C locale.
void title_prepare(void) {
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        (void)setlocale(LC_CTYPE, "");
}

void title_set(SDL_Window *window, const char *text) {
    SDL_SetWindowTitle(window, text);
    mend_old_property(window, text);
}
