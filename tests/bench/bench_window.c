// The real window: its start, its rest, its memory, the frames of a drag, and every command.
// With one of the words start, memory, frames, dense or commands it measures only that.
#define _GNU_SOURCE 1

#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "base/memory.h"
#include "bench/desk.h"
#include "cli/cli.h"
#include "core/generate.h"
#include "system/threads.h"

#include <dlfcn.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { FRAMES = 500, SWEEP_FRAMES = 100, STARTS = 9, SETTLING_MS = 1500, IDLE_MS = 3000 };

// How far the pointer sweeps to each side, as a share of the scene's width.
static const double SWEEP = 0.4;
// The same for a handle, in points.
static const double STRETCH = 50;
// For a frame of any drag, in frames of 10 disks.
static const double TARGET = 4;
static const char PROGRAM_MODE[] = "--as-program";

static bool announcing_frames;

// Stands in for SDL's own, so that the unchanged program can say when a frame has been shown.
int SDL_UpdateWindowSurfaceRects(SDL_Window *window, const SDL_Rect *rects, int numrects) {
    int (*own)(SDL_Window *, const SDL_Rect *, int);
    *(void **)&own = dlsym(RTLD_NEXT, "SDL_UpdateWindowSurfaceRects");
    if (!own || own(window, rects, numrects) != 0)
        return -1;
    return announcing_frames && write(STDOUT_FILENO, ".", 1) != 1 ? -1 : 0;
}

// A process whose standard output is a pipe to this one.
typedef struct {
    pid_t id; // 0 in the child itself
    int output;
} Child;

static bool child_start(Child *child) {
    int ends[2];
    if (fflush(stdout) != 0 || pipe(ends) != 0)
        return false;
    *child = (Child){fork(), ends[0]};
    if (child->id == 0 && dup2(ends[1], STDOUT_FILENO) < 0)
        _exit(EXIT_FAILURE);
    (void)close(ends[1]);
    if (child->id <= 0)
        (void)close(ends[0]);
    return child->id >= 0;
}

static bool child_end(Child child) {
    int status = 0;
    const bool ended = waitpid(child.id, &status, 0) == child.id && status == 0;
    return close(child.output) == 0 && ended;
}

static bool report_idle(Child child) {
    clockid_t clock;
    if (clock_getcpuclockid(child.id, &clock) != 0)
        return false;
    SDL_Delay(SETTLING_MS);
    const double before = seconds_on(clock);
    SDL_Delay(IDLE_MS);
    printf("idle for %d ms: %.3f ms of processor time\n", IDLE_MS, 1e3 * (seconds_on(clock) - before));
    return true;
}

static bool measure_start(char *own_path) {
    double seconds[STARTS];
    for (size_t run = 0; run < STARTS; run++) {
        const double start = cs_seconds();
        Child child;
        if (!child_start(&child))
            return false;
        if (child.id == 0) {
            execlp(own_path, own_path, PROGRAM_MODE, (char *)NULL);
            _exit(EXIT_FAILURE);
        }
        char mark;
        bool going = read(child.output, &mark, 1) == 1;
        seconds[run] = cs_seconds() - start;
        going = going && (run + 1 < STARTS || report_idle(child));
        (void)kill(child.id, SIGTERM);
        if (!child_end(child) || !going)
            return false;
    }
    printf("exec to first frame, %d starts: median %.0f ms, slowest %.0f ms (target 300)\n", STARTS,
           1e3 * percentile(seconds, STARTS, 50), 1e3 * percentile(seconds, STARTS, 100));
    return true;
}

typedef struct {
    const char *title;
    double largest_radius; // on screen, in points; 0 for the fitted view
    bool every_layer;
    InteractionKind gesture;
} Setting;

static const Setting settings[] = {
    {"fitted", 0, false, INTERACTION_DRAG},
    {"radii to 6 pt", 6, false, INTERACTION_DRAG},
    {"radii to 30 pt", 30, false, INTERACTION_DRAG},
    {"radii to 150 pt", 150, false, INTERACTION_DRAG},
    {"fitted, all layers", 0, true, INTERACTION_DRAG},
    {"6 pt, all layers", 6, true, INTERACTION_DRAG},
    {"150 pt, all layers", 150, true, INTERACTION_DRAG},
    {"30 pt, resizing", 30, false, INTERACTION_RESIZE},
};

static void arrange(Desk *desk, Setting setting) {
    App *const app = desk->window.app;
    const SceneLayout layout = viewport_layout(app->shown);
    const Point middle = {rect_centre(layout.stage).x, rect_bottom(layout.stage)};
    for (size_t layer = 0; layer <= LAYER_TRIANGLE; layer++)
        app->shown->layers.on[layer] = setting.every_layer || layer != LAYER_CONTACTS;
    camera_fit(&app->shown->camera, viewport_extent(app->shown));
    if (setting.largest_radius > 0)
        camera_zoom(&app->shown->camera, &layout, middle,
                    setting.largest_radius /
                        (app->shown->placed.geometry.largest * viewport_lane(app->shown).zoom));
    settle(desk);
}

typedef struct {
    double median, slow, slow_processor; // "slow" is the 99th percentile
    double pick_up, drop;
} DragTimes;

// A disk near the middle, or its handle, which it has to be selected for.
static Point grip_for(Desk *desk, InteractionKind gesture) {
    App *const app = desk->window.app;
    const Lane lane = viewport_lane_at(app->shown, rect_centre(viewport_layout(app->shown).stage));
    const double position = lane_position(&lane, rect_centre(lane.area).x + 30);
    const size_t slot = cs_fewer(count_below(app->shown->placed.x, app->shown->placed.count, position),
                                 app->shown->placed.count - 1);
    select_slot(app->shown, gesture == INTERACTION_RESIZE ? slot : SIZE_MAX);
    if (workspace_shows_coverage(app->shown)) {
        Lane greedy = lane;
        greedy.placed = &app->shown->results.of[COINSHELF_GREEDY].placed;
        return scene_handle(&greedy,
                            slot_of_id(greedy.placed->id, greedy.placed->count, app->shown->selection.disk));
    }
    return gesture == INTERACTION_RESIZE
               ? scene_handle(&lane, slot)
               : lane_centre(&lane, app->shown->placed.x[slot], app->shown->placed.radius[slot]);
}

// Fails unless the gesture really changes the shelf.
static DragTimes drag(Desk *desk, InteractionKind gesture, size_t frames) {
    const App *const app = desk->window.app;
    const Rect area = viewport_layout(app->shown).stage;
    const Point grip = grip_for(desk, gesture);
    Point at = {grip.x, grip.y - 8};
    DragTimes result = {0};
    mouse_frame(desk, SDL_MOUSEMOTION, grip);
    result.pick_up = mouse_frame(desk, SDL_MOUSEBUTTONDOWN, grip).elapsed;
    result.pick_up += mouse_frame(desk, SDL_MOUSEMOTION, at).elapsed;
    if (app->interaction.kind != gesture) {
        desk->failed = true;
        return result;
    }
    double elapsed[FRAMES], processor[FRAMES];
    size_t changes = 0;
    for (size_t i = 0; i < frames; i++) {
        const size_t slot = app->shown->selection.slot;
        const double radius = app->shown->placed.radius[slot],
                     swing = sin(2 * acos(-1) * (double)(i + 1) / SWEEP_FRAMES);
        if (gesture == INTERACTION_DRAG)
            at.x = rect_centre(area).x + SWEEP * area.width * swing;
        else
            at.y = grip.y - STRETCH * (1 + swing);
        const Cost cost = mouse_frame(desk, SDL_MOUSEMOTION, at);
        elapsed[i] = cost.elapsed;
        processor[i] = cost.processor;
        changes += app->shown->placed.radius[slot] != radius;
    }
    desk->failed |= changes == 0;
    result.drop = mouse_frame(desk, SDL_MOUSEBUTTONUP, at).elapsed;
    result.median = percentile(elapsed, frames, 50);
    result.slow = percentile(elapsed, frames, 99);
    result.slow_processor = percentile(processor, frames, 99);
    return result;
}

// The first drag to be measured becomes the baseline.
static bool measure_drags(Subject subject, DragTimes *baseline) {
    Desk *const desk = desk_open(subject);
    if (!desk)
        return false;
    for (size_t i = 0; i < (subject.zoomed_too ? COUNT_OF(settings) : 1) && !desk->failed; i++) {
        arrange(desk, settings[i]);
        const DragTimes result = drag(desk, settings[i].gesture, FRAMES);
        if (baseline->slow == 0)
            *baseline = result;
        printf("%8zu %-12s %-19s %6.1f %6.1f %6.2f x %9.1f %6.2f x %8.1f %6.1f", subject.recipe.count,
               subject.title, settings[i].title, result.median, result.slow, result.slow / baseline->slow,
               result.slow_processor, result.slow_processor / baseline->slow_processor, result.pick_up,
               result.drop);
        if (result.slow_processor > TARGET * baseline->slow_processor)
            printf("   over the target of %g x", TARGET);
        desk->failed |= printf("\n") < 0 || fflush(stdout) != 0;
    }
    const bool measured = !desk->failed;
    desk_close(desk);
    return measured;
}

static bool measure_frames(void) {
    // The giant overhangs all the others.
    static const Subject subjects[] = {
        {"uniform", {CS_UNIFORM, 10, 1, 100, 1}, 0, false},
        {"uniform", {CS_UNIFORM, 60, 5, 100, 1}, 0, false},
        {"uniform", {CS_UNIFORM, 300, 5, 100, 1}, 0, false},
        {"uniform", {CS_UNIFORM, 100000, 1, 100, 1}, 0, true},
        {"uniform", {CS_UNIFORM, 1000000, 1, 100, 1}, 0, true},
        {"log-uniform", {CS_LOG_UNIFORM, 1000000, 1, 1e4, 1}, 0, true},
        {"one giant", {CS_UNIFORM, 1000000, 1, 100, 1}, 5e7, false},
        {"pareto", {CS_PARETO, 1000000, 0, 0, 1}, 0, false},
    };
    printf("\n%d frames of a drag, in ms\n%8s %-12s %-19s %6s %6s %8s %9s %8s %8s %6s\n", FRAMES, "disks",
           "radii", "view", "median", "99 %", "ratio", "processor", "ratio", "pick-up", "drop");
    DragTimes baseline = {0};
    for (size_t i = 0; i < COUNT_OF(subjects); i++)
        if (!measure_drags(subjects[i], &baseline))
            return false;
    return true;
}

// Under the coverage the greedy places the disks, so the drag is that of a handle.
static bool measure_coverage(void) {
    static const size_t counts[] = {6, 60, 3000, 100000};
    bool measured = true;
    printf("\nmedian frame of a resize, with the coverage and without (target: 1.3 times)\n");
    for (size_t i = 0; i < COUNT_OF(counts) && measured; i++) {
        double median[2] = {0};
        for (int on = 0; on < 2 && measured; on++) {
            Desk *const desk = desk_open((Subject){.recipe = {CS_UNIFORM, counts[i], 5, 100, 1}});
            if (!desk)
                return false;
            desk->window.app->shown->layers.on[LAYER_COVERAGE] = on;
            settle(desk);
            median[on] = drag(desk, INTERACTION_RESIZE, FRAMES).median;
            measured = !desk->failed;
            desk_close(desk);
        }
        printf("%8zu disks %6.1f ms against %6.1f ms %6.2f x\n", counts[i], median[1], median[0],
               median[1] / median[0]);
    }
    return measured;
}

static bool write_peak_megabytes(size_t count) {
    Desk *const desk = desk_open((Subject){.recipe = {CS_UNIFORM, count, 1, 100, 1}});
    if (!desk)
        return false;
    drag(desk, INTERACTION_DRAG, 10);
    // Memory peaks while new results are made beside the stale ones.
    drag(desk, INTERACTION_RESIZE, 10);
    settle(desk);
    struct rusage usage = {0};
    const bool measured = !desk->failed && getrusage(RUSAGE_SELF, &usage) == 0;
    const double megabytes = (double)usage.ru_maxrss * 1024 / 1e6;
    desk_close(desk);
    return measured && write(STDOUT_FILENO, &megabytes, sizeof megabytes) == sizeof megabytes;
}

static bool measure_memory(void) {
    static const size_t counts[] = {10, 100000, 1000000, 10000000};
    double megabytes[COUNT_OF(counts)];
    printf("\npeak resident memory, after a move and a resize (target: 300 MB more at a million disks)\n");
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        Child child;
        if (!child_start(&child))
            return false;
        if (child.id == 0)
            _exit(write_peak_megabytes(counts[i]) ? EXIT_SUCCESS : EXIT_FAILURE);
        const bool received = read(child.output, &megabytes[i], sizeof *megabytes) == sizeof *megabytes;
        if (!child_end(child) || !received)
            return false;
        const double more = megabytes[i] - megabytes[0];
        printf("%8zu disks %7.1f MB, %7.1f MB more, %4.0f bytes a disk\n", counts[i], megabytes[i], more,
               1e6 * more / (double)counts[i]);
    }
    return true;
}

static bool measure_every_command(const char *only) {
    Desk *const desk = desk_open((Subject){.recipe = {CS_UNIFORM, 10, 1, 100, 1}});
    if (!desk)
        return false;
    const DragTimes usual = drag(desk, INTERACTION_DRAG, FRAMES);
    const bool measured = !desk->failed;
    desk_close(desk);
    return measured && measure_commands(only, (Cost){usual.slow, usual.slow_processor});
}

int main(int count, char **words) {
    const char *const part = count > 1 ? words[1] : NULL;
    if (part && strcmp(part, PROGRAM_MODE) == 0) {
        announcing_frames = true;
        return cli_run(1, words);
    }
    const bool start = !part || strcmp(part, "start") == 0, memory = !part || strcmp(part, "memory") == 0,
               frames = !part || strcmp(part, "frames") == 0, events = !part || strcmp(part, "commands") == 0;
    const bool dense = !part || strcmp(part, "dense") == 0, coverage = !part || strcmp(part, "coverage") == 0;
    if (!coverage && !dense && !start && !memory && !frames && !events) {
        (void)fputs("usage: bench_window [start | memory | frames | dense | coverage | commands [RADII]]\n",
                    stderr);
        return EXIT_FAILURE;
    }
    // Children come first, while this process is small and has no threads.
    if ((!start || measure_start(words[0])) && (!memory || measure_memory()) &&
        (!frames || measure_frames()) && (!dense || measure_dense_screen()) &&
        (!coverage || measure_coverage()) && (!events || measure_every_command(count > 2 ? words[2] : NULL)))
        return EXIT_SUCCESS;
    (void)fputs(
        "bench_window: the window failed, or a drag moved nothing. tests/bench/run provides a display.\n",
        stderr);
    return EXIT_FAILURE;
}
