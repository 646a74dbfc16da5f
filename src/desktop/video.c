#include "desktop/video.h"

#include "desktop/desktop.h"
#include "desktop/x11_errors.h"
#include "export/fonts.h"

#include <string.h>

enum { START_WIDTH = 1280, START_HEIGHT = 800 };

// SDL's defaults suit games.
static void set_hints(void) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS, "0");
    SDL_SetHint("SDL_APP_NAME", "Coinshelf");
    SDL_SetHint("SDL_IME_SUPPORT_EXTENDED_TEXT", "1");
    SDL_SetHint("SDL_IME_SHOW_UI", "1");
    SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
    // sdl2-compat turns this on for old games. It hides a screen's density, so the interface would shrink.
    SDL_SetHintWithPriority("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0", SDL_HINT_OVERRIDE);
    // Closing the window is one request to quit, and not two.
    SDL_SetHint("SDL_QUIT_ON_LAST_WINDOW_CLOSE", "0");
}

static bool start_video(Phrase *error) {
    set_hints();
    title_prepare();
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    const char *const driver = started ? SDL_GetCurrentVideoDriver() : "";
    const char *const chosen = SDL_getenv("SDL_VIDEODRIVER");
    const bool unseen =
        strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0 || strcmp(driver, "evdev") == 0;
    if (!started || (unseen && !(chosen && *chosen))) {
        *error = phrase("there is no display to open a window on (%s).\n"
                        "Without one, 'coinshelf solve FILE' prints a placement, and 'coinshelf render FILE "
                        "-o OUT.png' draws it.",
                        started ? "check DISPLAY or WAYLAND_DISPLAY" : SDL_GetError());
        return false;
    }
    if (strcmp(driver, "x11") == 0)
        x11_forgive_late_answers();
    // X11 takes pixels straight from shared memory; going through OpenGL would only add its start-up and a
    // copy.
    if (strcmp(driver, "x11") == 0 || unseen)
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return true;
}

// The title bar and the borders need room too, and their size is known only once the window shows.
static void fit_on_desktop(SDL_Window *window, SDL_Rect desktop) {
    int top = 0, left = 0, bottom = 0, right = 0;
    SDL_PumpEvents();
    (void)SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right);
    const SDL_Rect room = {desktop.x + left, desktop.y + top, desktop.w - left - right,
                           desktop.h - top - bottom};
    SDL_Rect place, inside;
    SDL_GetWindowPosition(window, &place.x, &place.y);
    SDL_GetWindowSize(window, &place.w, &place.h);
    // A window that has opened on another screen is left to the window manager.
    if (top == 0 || !SDL_IntersectRect(&place, &room, &inside) || SDL_RectEquals(&place, &inside))
        return;
    const int width = SDL_min(place.w, room.w), height = SDL_min(place.h, room.h);
    SDL_SetWindowSize(window, width, height);
    SDL_SetWindowPosition(window, room.x + (room.w - width) / 2, room.y + (room.h - height) / 2);
}

bool video_open(Video *video, App *app, Phrase *error) {
    static const SDL_SystemCursor shapes[CURSOR_COUNT] = {SDL_SYSTEM_CURSOR_ARROW, SDL_SYSTEM_CURSOR_HAND,
                                                          SDL_SYSTEM_CURSOR_SIZEALL, SDL_SYSTEM_CURSOR_SIZENS,
                                                          SDL_SYSTEM_CURSOR_IBEAM};
    *video = (Video){.app = app};
    if (!start_video(error))
        return false;
    SDL_Rect desktop;
    if (SDL_GetDisplayUsableBounds(0, &desktop) != 0)
        desktop = (SDL_Rect){0, 0, START_WIDTH, START_HEIGHT};
    const int times = desktop.h >= 2000 ? 2 : 1;
    video->window = SDL_CreateWindow(
        "Coinshelf", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, SDL_min(START_WIDTH * times, desktop.w),
        SDL_min(START_HEIGHT * times, desktop.h), SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    video->glyphs = video->window ? glyphs_open(fonts_without_waiting()) : NULL;
    if (!video->glyphs) {
        *error = phrase("cannot open a window: %s", SDL_GetError());
        return false;
    }
    fit_on_desktop(video->window, desktop);
    // Before SDL 2.28 a window's own surface has one pixel for each point, and is blurred on a dense screen.
    if (SDL_GetHintBoolean(SDL_HINT_FRAMEBUFFER_ACCELERATION, SDL_TRUE))
        video->renderer = SDL_CreateRenderer(video->window, -1, 0);
    video->keymap = keymap_open(video->window);
    for (size_t i = 0; i < CURSOR_COUNT; i++)
        video->cursors[i] = SDL_CreateSystemCursor(shapes[i]);
    return true;
}

void video_close(Video *video) {
    for (size_t i = 0; i < CURSOR_COUNT; i++)
        if (video->cursors[i])
            SDL_FreeCursor(video->cursors[i]);
    raster_free(&video->raster);
    SDL_FreeSurface(video->own_pixels);
    glyphs_close(video->glyphs);
    keymap_close(video->keymap);
    if (video->renderer)
        SDL_DestroyRenderer(video->renderer);
    if (video->window)
        SDL_DestroyWindow(video->window);
    SDL_Quit();
}

// X11 reports no scale, so a large window is taken to be on a dense screen or a projector. In a tiny one the
// controls shrink, to leave room for the disks.
static double natural_scale(int width, int height) {
    const double tiny = cs_min(width / 400.0, height / 300.0);
    if (tiny < 1)
        return cs_max(0.7, tiny);
    return cs_max(1, floor(4 * cs_min(width / 1500.0, height / 850.0)) / 4);
}

// On a projector the scene has about this many points, however many pixels that is.
static double projected_scale(int width, int height) {
    return cs_max(1, cs_min(width / 720.0, height / 540.0));
}

static void follow_presenting(Video *video, bool presenting) {
    if (video->full == presenting)
        return;
    video->full = presenting;
    desktop_fill(video->window, presenting, &video->windowed);
    if (presenting)
        SDL_DisableScreenSaver();
    else
        SDL_EnableScreenSaver();
}

// An input method gets the keys only while text input is on, so that is only in a field.
static void follow_field(Video *video, Window *window, const WindowFrame *frame) {
    const unsigned field = frame->field;
    const bool off = !field && video->input.keymap;
    // Keys that are waiting came under the old setting, and stopping would drop their text.
    if (SDL_HasEvents(SDL_KEYDOWN, SDL_TEXTINPUT))
        return;
    if (field != video->typed_field || off != video->input.text_input_off) {
        SDL_StopTextInput();
        window_handle(window, (Input){INPUT_COMPOSE, .text = ""});
        video->typed_field = field;
        video->caret = (SDL_Rect){0};
        video->input.text_input_off = off;
        if (!off)
            SDL_StartTextInput();
    }
    const Rect caret = frame->caret;
    const double times = video->input.pixels_per_point;
    SDL_Rect place = {(int)(caret.x * times), (int)(caret.y * times), 1, (int)(caret.height * times)};
    if (field && !SDL_RectEquals(&place, &video->caret)) {
        video->caret = place;
        SDL_SetTextInputRect(&place);
    }
}

// In pixels, and empty on failure.
static SDL_Rect drawable_area(const Video *video) {
    SDL_Rect area = {0};
    if (video->renderer)
        return SDL_GetRendererOutputSize(video->renderer, &area.w, &area.h) == 0 ? area : (SDL_Rect){0};
    const SDL_Surface *const surface = SDL_GetWindowSurface(video->window);
    return surface ? (SDL_Rect){0, 0, surface->w, surface->h} : area;
}

void video_measure(Video *video, Window *window) {
    int width, height;
    SDL_GetWindowSize(video->window, &width, &height);
    const int pixels = drawable_area(video).w;
    video->input.keymap = keymap_is_known(video->keymap) ? video->keymap : NULL;
    video->input.pixels_per_point = video->app->presenting
                                        ? projected_scale(width, height)
                                        : natural_scale(width, height) * video->app->settings.scale;
    video->scale = video->input.pixels_per_point * (pixels > 0 && width > 0 ? (double)pixels / width : 1);
    window_resize(window, width / video->input.pixels_per_point, height / video->input.pixels_per_point,
                  glyphs_ruler(video->glyphs, video->scale));
}

void video_forget(Video *video) {
    raster_forget(&video->raster);
}

// NULL on failure.
static SDL_Surface *own_pixels(Video *video, SDL_Rect area) {
    if (!video->own_pixels || video->own_pixels->w != area.w || video->own_pixels->h != area.h) {
        SDL_FreeSurface(video->own_pixels);
        video->own_pixels = SDL_CreateRGBSurfaceWithFormat(0, area.w, area.h, 32, SDL_PIXELFORMAT_RGB888);
        video_forget(video);
    }
    return video->own_pixels;
}

static bool paint(Video *video, const Canvas *canvas, const SDL_Surface *target, SDL_Rect *changed) {
    const bool painted =
        target && raster_paint(&video->raster, canvas, video->glyphs, video->scale,
                               (Bitmap){target->pixels, target->w, target->h, target->pitch / 4});
    const PixelBox box = video->raster.changed;
    *changed = (SDL_Rect){box.left, box.top, box.right - box.left, box.bottom - box.top};
    return painted;
}

static bool show_on_surface(Video *video, const Canvas *canvas) {
    SDL_Surface *const surface = SDL_GetWindowSurface(video->window);
    if (!surface)
        return false;
    const SDL_PixelFormat *const format = surface->format;
    const bool direct = format->BytesPerPixel == 4 && format->Rmask == 0xFF0000 && format->Bmask == 0xFF;
    SDL_Surface *const target = direct ? surface : own_pixels(video, drawable_area(video));
    SDL_Rect changed;
    return paint(video, canvas, target, &changed) &&
           (SDL_RectEmpty(&changed) || ((direct || SDL_BlitSurface(target, NULL, surface, NULL) == 0) &&
                                        SDL_UpdateWindowSurfaceRects(video->window, &changed, 1) == 0));
}

static bool show_on_texture(Video *video, const Canvas *canvas) {
    const SDL_Rect area = drawable_area(video);
    SDL_Rect held = {0}, changed;
    if (video->texture && (SDL_QueryTexture(video->texture, NULL, NULL, &held.w, &held.h) != 0 ||
                           !SDL_RectEquals(&area, &held))) {
        SDL_DestroyTexture(video->texture);
        video->texture = NULL;
    }
    if (!video->texture) {
        video->texture = SDL_CreateTexture(video->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC,
                                           area.w, area.h);
        video_forget(video);
    }
    const SDL_Surface *const pixels = own_pixels(video, area);
    if (!video->texture || !paint(video, canvas, pixels, &changed))
        return false;
    const uint32_t *const first =
        (const uint32_t *)pixels->pixels + (ptrdiff_t)changed.y * pixels->pitch / 4 + changed.x;
    if ((!SDL_RectEmpty(&changed) &&
         SDL_UpdateTexture(video->texture, &changed, first, pixels->pitch) != 0) ||
        SDL_RenderSetViewport(video->renderer, NULL) != 0 ||
        SDL_RenderCopy(video->renderer, video->texture, NULL, NULL) != 0)
        return false;
    SDL_RenderPresent(video->renderer);
    return true;
}

bool video_draw(Video *video, Window *window) {
    follow_presenting(video, video->app->presenting);
    video_measure(video, window);
    const WindowFrame frame = window_draw(window);
    const bool shown =
        video->renderer ? show_on_texture(video, frame.canvas) : show_on_surface(video, frame.canvas);
    if (!shown)
        video_forget(video);
    follow_field(video, window, &frame);
    SDL_ShowCursor(frame.cursor != CURSOR_NONE);
    if (frame.cursor != CURSOR_NONE && frame.cursor != video->cursor && video->cursors[frame.cursor])
        SDL_SetCursor(video->cursors[video->cursor = frame.cursor]);
    if (strcmp(frame.title.text, video->title.text) != 0) {
        video->title = frame.title;
        title_set(video->window, frame.title.text);
    }
    return shown;
}
