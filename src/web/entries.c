#include "web/entries.h"

#include "app/commands/commands.h"
#include "app/link.h"
#include "app/stored_work.h"
#include "base/memory.h"
#include "io/assets.h"
#include "web/fibers.h"
#include "web/host.h"
#include "web/painter.h"
#include "web/services.h"

#include <emscripten.h>
#include <stdlib.h>
#include <string.h>

static App *app;
static Window *window;
static double pixels_per_point = 1;
static uint64_t launch_stamp; // of the document that the page or its link opens with

static void add_font(const char *path, Weight weight) {
    const Asset *const font = asset_find(path);
    host_add_font(font->bytes, font->size, weight == BOLD);
}

EMSCRIPTEN_KEEPALIVE bool web_create(void) {
    add_font("fonts/Inter-Regular.otf", REGULAR);
    add_font("fonts/Inter-SemiBold.otf", BOLD);
    app = app_create(host_wake);
    window = app ? window_create(app, &web_front_end) : NULL;
    return window;
}

EMSCRIPTEN_KEEPALIVE void web_launch(const char *fragment, const char *shelves, const char *blank_page) {
    if (!app_launch(app, &(Launch){&(Source){SOURCE_FILE, shelves}, .source_count = shelves[0] ? 1 : 0,
                                   .in_web_page = true})) {
        const Phrase cause = app->notice.text;
        (void)app_launch(app, &(Launch){.in_web_page = true});
        app_fail(app, "This page's shelves were not opened: %s", cause.text);
    }
    // A long file is read by a job, and the link and the stored work need its pages.
    for (; app->loading.reader; cs_sleep(0.001))
        app_update_loading(app);
    app->own->document.handed_out = app->own->document.for_reading;
    Phrase trouble;
    if (fragment[0] && !link_follow(app, fragment, &trouble))
        app_fail(app, "The link was not opened: %s", trouble.text);
    launch_stamp = app->own->document.stamp;
    app_memory(app, setenv("COINSHELF_PAGE", blank_page, true) == 0);
}

EMSCRIPTEN_KEEPALIVE void web_restore(const char *text) {
    if (work_restore(app, text))
        app_tell(app, "Your work is as you left it. File ▸ Start again clears it.");
    else
        app_fail(app, "The work that the browser had kept could not be read. File ▸ Start again clears it.");
}

EMSCRIPTEN_KEEPALIVE void web_store(void) {
    char *const text = work_text(app, launch_stamp);
    host_store_work(text);
    free(text);
}

// On a projector the scene has about this many points, however many pixels that is.
static double scale_for(double width, double height) {
    return app->presenting ? cs_max(1, cs_min(width / 720, height / 540)) : app->settings.scale;
}

static void fit(double width, double height) {
    static Point fitted;
    pixels_per_point = scale_for(width, height);
    const Point size = {width / pixels_per_point, height / pixels_per_point};
    if (size.x != fitted.x || size.y != fitted.y)
        window_resize(window, size.x, size.y, &browser_ruler);
    fitted = size;
}

EMSCRIPTEN_KEEPALIVE void web_frame(double width, double height) {
    static const char *const cursors[] = {
        [CURSOR_ARROW] = "default",    [CURSOR_HAND] = "pointer", [CURSOR_MOVE] = "move",
        [CURSOR_RESIZE] = "ns-resize", [CURSOR_TEXT] = "text",    [CURSOR_NONE] = "none"};
    fit(width, height);
    const double wait = window_tick(window, cs_seconds());
    const WindowFrame frame = window_draw(window);
    painter_paint(frame.canvas, pixels_per_point, true);
    host_describe(frame.title.text, frame.headline.text, frame.caption.text, frame.notice.text,
                  cursors[frame.cursor]);
    host_place_field(frame.field, frame.caret.x * pixels_per_point, frame.caret.y * pixels_per_point,
                     frame.caret.height * pixels_per_point);
    host_follow(wait, app->presenting, (uint32_t)work_stamp(app),
                interaction_holds_pointer(&app->interaction));
}

EMSCRIPTEN_KEEPALIVE void web_work(double seconds) {
    host_schedule_work(fibers_run(seconds));
}

static Point in_points(double x, double y) {
    return (Point){x / pixels_per_point, y / pixels_per_point};
}

static InputKind kind_named(const char *name) {
    static const char *const names[] = {[INPUT_MOVE] = "move",
                                        [INPUT_PRESS] = "press",
                                        [INPUT_RELEASE] = "release",
                                        [INPUT_CONTEXT_MENU] = "context-menu",
                                        [INPUT_WHEEL] = "wheel",
                                        [INPUT_POINTER_LEFT] = "pointer-left",
                                        [INPUT_TEXT] = "text",
                                        [INPUT_COMPOSE] = "compose",
                                        [INPUT_PASTE] = "paste",
                                        [INPUT_PASTE_FAILED] = "paste-failed",
                                        [INPUT_PICKED] = "picked",
                                        [INPUT_DROP_FILE] = "drop-file",
                                        [INPUT_DROP_LINE] = "drop-line",
                                        [INPUT_DROP_END] = "drop-end",
                                        [INPUT_FOCUS_LOST] = "focus-lost"};
    for (size_t kind = 0; kind < COUNT_OF(names); kind++)
        if (names[kind] && strcmp(names[kind], name) == 0)
            return (InputKind)kind;
    return INPUT_NONE;
}

EMSCRIPTEN_KEEPALIVE void web_pointer(const char *kind, double x, double y, int clicks, bool finger) {
    window_handle(window, (Input){kind_named(kind), .at = in_points(x, y), .finger = finger, .clicks = clicks,
                                  .turn = {x, y}});
}

EMSCRIPTEN_KEEPALIVE void web_pinch(double x, double y, double spread, double slide_x, double slide_y) {
    window_handle(window, (Input){INPUT_PINCH, .at = in_points(x, y), .spread = spread,
                                  .slide = in_points(slide_x, slide_y)});
}

EMSCRIPTEN_KEEPALIVE bool web_needs_finger(void) {
    return window_needs_finger(window);
}

EMSCRIPTEN_KEEPALIVE bool web_needs_wheel(void) {
    return window_needs_wheel(window);
}

EMSCRIPTEN_KEEPALIVE void web_set_look(bool dark, double scale, bool on_a_mac) {
    window_set_dark(window, dark);
    app->settings.scale = cs_clamp(scale, LEAST_SCALE, MOST_SCALE);
    if (on_a_mac)
        keys_name_as_on_a_mac();
}

EMSCRIPTEN_KEEPALIVE void web_key(bool down, Key key, bool shift) {
    window_handle(window, (Input){down ? INPUT_KEY_DOWN : INPUT_KEY_UP, .key = key, .shift = shift});
}

EMSCRIPTEN_KEEPALIVE void web_text(const char *kind, const char *text) {
    window_handle(window, (Input){kind_named(kind), .text = text, .caret = -1});
}

EMSCRIPTEN_KEEPALIVE void web_fail(const char *message) {
    app_fail(app, "%s", message);
}

EMSCRIPTEN_KEEPALIVE void web_stop_presenting(void) {
    if (app->presenting)
        action_run(app, action_of(COMMAND_STOP_PRESENTING));
}
