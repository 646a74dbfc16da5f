#include "desktop/desktop.h"

#include <SDL_syswm.h>
#include <locale.h>

#if defined(COINSHELF_X11) && defined(SDL_VIDEO_DRIVER_X11)
#include <X11/Xutil.h>

static bool is_on_x11(SDL_Window *window, SDL_SysWMinfo *info) {
    SDL_VERSION(&info->version)
    return SDL_GetWindowWMInfo(window, info) && info->subsystem == SDL_SYSWM_X11;
}

// SDL gives the older of X11's two title properties an encoding that Xlib itself cannot read back.
static void mend_old_property(SDL_Window *window, const char *text) {
    SDL_SysWMinfo info;
    if (!is_on_x11(window, &info))
        return;
    Xutf8SetWMProperties(info.info.x11.display, info.info.x11.window, text, text, NULL, 0, NULL, NULL, NULL);
    XFlush(info.info.x11.display);
}

// A window manager is whoever redirects the root window's children.
static bool is_managed(SDL_Window *window) {
    SDL_SysWMinfo info;
    XWindowAttributes root;
    return !is_on_x11(window, &info) ||
           !XGetWindowAttributes(info.info.x11.display, DefaultRootWindow(info.info.x11.display), &root) ||
           root.all_event_masks & SubstructureRedirectMask;
}
#else
static bool is_managed(SDL_Window *window) {
    (void)window;
    return true;
}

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

void desktop_fill(SDL_Window *window, bool full, SDL_Rect *windowed) {
    if (is_managed(window)) {
        (void)SDL_SetWindowFullscreen(window, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
        return;
    }
    SDL_Rect place = *windowed;
    if (full) {
        SDL_GetWindowPosition(window, &windowed->x, &windowed->y);
        SDL_GetWindowSize(window, &windowed->w, &windowed->h);
        if (SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(window), &place) != 0)
            return;
    }
    SDL_SetWindowPosition(window, place.x, place.y);
    SDL_SetWindowSize(window, place.w, place.h);
}
