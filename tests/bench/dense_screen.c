// Frames at 3840 × 2160, against one memset of the screen and against cairo painting the same canvas.
#define _POSIX_C_SOURCE 200809L

#include "app/view/viewport.h"
#include "app/workspace/timeline.h"
#include "bench/desk.h"
#include "export/fonts.h"
#include "paint/formats.h"

#include <string.h>

enum { WIDTH = 3840, HEIGHT = 2160, FRAMES = 200, SWEEP_FRAMES = 100, FRAMES_PER_BASELINE = 10 };

typedef struct {
    double frame[FRAMES], clearing[FRAMES], cairo[FRAMES];
    size_t frames, baselines;
} Times;

// The painter has no threads of its own, so the window's thread does all of the work.
static double milliseconds_since(double start) {
    return 1e3 * (seconds_on(CLOCK_THREAD_CPUTIME_ID) - start);
}

// Both baselines write to memory that is already in use, as a frame does.
static void time_baselines(Desk *desk, Figure *figure, cairo_surface_t *screen, Times *times) {
    double start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    memset(cairo_image_surface_get_data(screen), (int)times->baselines,
           (size_t)WIDTH * HEIGHT * sizeof(uint32_t));
    times->clearing[times->baselines] = milliseconds_since(start);
    cairo_surface_mark_dirty(screen);
    Marks marks = {.canvas = &desk->window.ui.canvas};
    start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    paint_marks(figure, &marks, screen, desk->video.scale);
    times->cairo[times->baselines++] = milliseconds_since(start);
    marks_free(&marks);
}

static Point start_drag(Desk *desk) {
    const Workspace *const workspace = desk->window.app->shown;
    const size_t slot = workspace->placed.count / 2;
    const SceneLayout layout = viewport_layout(workspace);
    const Lane lane = lane_holding(&layout, camera_view(&workspace->camera, &layout), &workspace->placed,
                                   workspace->placed.x[slot]);
    const Point grip = lane_centre(&lane, workspace->placed.x[slot], workspace->placed.radius[slot]);
    mouse_frame(desk, SDL_MOUSEMOTION, grip);
    mouse_frame(desk, SDL_MOUSEBUTTONDOWN, grip);
    mouse_frame(desk, SDL_MOUSEMOTION, (Point){grip.x, grip.y - 8});
    desk->failed |= desk->window.app->interaction.kind != INTERACTION_DRAG;
    return grip;
}

// Frames come sixty to the second, so that as many of them fall into a glide or a morph as on a screen.
static void time_frames(Desk *desk, bool morphing, Figure *figure, cairo_surface_t *screen, Times *times) {
    App *const app = desk->window.app;
    const Rect stage = viewport_layout(app->shown).stage;
    Point at = morphing ? (Point){0} : start_drag(desk);
    for (size_t turn = 0; !desk->failed && times->frames < FRAMES; turn++) {
        if (morphing && app->interaction.kind != INTERACTION_MORPH)
            action_run(app, action_of(app->shown->document.page == 0 ? COMMAND_NEXT : COMMAND_PREVIOUS));
        at.x = rect_centre(stage).x + 0.4 * stage.width * sin(2 * acos(-1) * (double)turn / SWEEP_FRAMES);
        const Cost cost = morphing ? frame(desk, (SDL_Event){.type = SDL_USEREVENT})
                                   : mouse_frame(desk, SDL_MOUSEMOTION, at);
        desk->failed |= turn > (size_t)10 * FRAMES;
        if (morphing && app->interaction.kind != INTERACTION_MORPH)
            continue;
        times->frame[times->frames++] = cost.processor;
        if (times->frames % FRAMES_PER_BASELINE == 0)
            time_baselines(desk, figure, screen, times);
        else if (cost.elapsed < 16)
            SDL_Delay((Uint32)(16 - cost.elapsed));
    }
}

// Every disk changes its size between the two pages.
static void begin_presenting(Desk *desk) {
    static const char lesson[] =
        "{\"shelves\": ["
        "{\"caption\": \"The span is {span}.\", \"show\": \"gaps, supports, footpoints, walls, span, labels, "
        "greedy, morph\", \"disks\": [29, 63, 8, 47, 5, 33, 11, 9]},"
        "{\"caption\": \"The span is {span}.\", \"show\": \"gaps, supports, footpoints, walls, span, labels, "
        "greedy, morph\", \"disks\": [60, 20, 30, 12, 50, 9, 40, 25]}]}";
    app_load(desk->window.app, (Source){SOURCE_TEXT, lesson}, NULL, LOAD_OPEN);
    settle(desk);
    action_run(desk->window.app, action_of(COMMAND_PRESENT));
}

static bool measure_case(const char *title, size_t disks, bool morphing, double target) {
    Desk *const desk = desk_open((Subject){.recipe = {CS_UNIFORM, disks, 5, 100, 1}});
    Phrase error;
    Figure *const figure = figure_open(stdout, FIGURE_PNG, builtin_fonts(), &error);
    cairo_surface_t *const screen = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    Times times = {0};
    bool measured = desk && figure && cairo_surface_status(screen) == CAIRO_STATUS_SUCCESS;
    if (measured) {
        if (morphing)
            begin_presenting(desk);
        SDL_SetWindowSize(desk->video.window, WIDTH, HEIGHT);
        SDL_SetWindowPosition(desk->video.window, 0, 0);
        do
            settle(desk);
        while (!desk->failed && desk->window.app->shown->search.job);
        time_frames(desk, morphing, figure, screen, &times);
        measured = !desk->failed && lround(desk->window.ui.bounds.width * desk->video.scale) == WIDTH;
    }
    if (measured) {
        const double own = percentile(times.frame, times.frames, 50),
                     clearing = percentile(times.clearing, times.baselines, 50),
                     cairo = percentile(times.cairo, times.baselines, 50);
        printf("%-26s %7.2f %7.2f %7.2f %7.1f %7.2f x %7g x %9.1f x\n", title, own,
               percentile(times.frame, times.frames, 99), clearing, cairo, own / clearing, target,
               cairo / own);
    }
    cairo_surface_destroy(screen);
    if (figure)
        (void)figure_close(figure, &error);
    if (desk)
        desk_close(desk);
    return measured;
}

bool measure_dense_screen(void) {
    printf("\n%d frames at %d x %d; medians of processor time in ms\n%-26s %7s %7s %7s %7s %9s %9s %11s\n",
           FRAMES, WIDTH, HEIGHT, "", "frame", "99 %", "memset", "cairo", "to memset", "target",
           "cairo takes");
    return measure_case("dragging one of 8 disks", 8, false, 2) &&
           measure_case("dragging one of 300", 300, false, 3) &&
           measure_case("a morph while presenting", 8, true, 2.5);
}
