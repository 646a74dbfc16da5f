#define _POSIX_C_SOURCE 200809L

#include "bench/desk.h"

#include "app/view/tracks.h"
#include "base/memory.h"
#include "desktop/services.h"
#include "support/pages.h"

#include <stdio.h>

double seconds_on(clockid_t clock) {
    struct timespec time = {0};
    (void)clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int ascending(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a > b) - (a < b);
}

double percentile(double *values, size_t count, size_t percent) {
    qsort(values, count, sizeof *values, ascending);
    return values[(count * percent + 99) / 100 - 1];
}

Cost frame(Desk *desk, SDL_Event event) {
    const double start = cs_seconds(), processor_start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    window_tick(&desk->window, start);
    SDL_PumpEvents();
    SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
    input_send(&desk->video.input, &event, &desk->window);
    window_tick(&desk->window, cs_seconds());
    desk->failed |= !video_draw(&desk->video, &desk->window);
    return (Cost){1e3 * (cs_seconds() - start),
                  1e3 * (seconds_on(CLOCK_THREAD_CPUTIME_ID) - processor_start)};
}

Cost mouse_frame(Desk *desk, SDL_EventType type, Point at) {
    const int x = (int)lround(at.x * desk->video.input.pixels_per_point),
              y = (int)lround(at.y * desk->video.input.pixels_per_point);
    if (type == SDL_MOUSEMOTION)
        return frame(desk, (SDL_Event){.motion = {.type = type, .state = SDL_BUTTON_LMASK, .x = x, .y = y}});
    return frame(
        desk, (SDL_Event){.button = {.type = type, .button = SDL_BUTTON_LEFT, .clicks = 1, .x = x, .y = y}});
}

void settle(Desk *desk) {
    const App *const app = desk->window.app;
    do {
        SDL_Delay(20);
        frame(desk, (SDL_Event){.type = SDL_USEREVENT});
        desk->failed |= app->notice.kind == NOTICE_ERROR;
    } while (!desk->failed &&
             (app->loading.reader || !tracks_result(app->shown, COINSHELF_GREEDY) ||
              !tracks_result(app->shown, COINSHELF_LINEAR) || window_tick(&desk->window, cs_seconds()) == 0));
}

static void wake_nobody(void) {
}

void desk_close(Desk *desk) {
    window_free(&desk->window);
    app_destroy(desk->window.app);
    video_close(&desk->video);
    free(desk);
}

static bool subject_fill(Subject subject, Shelf *shelf) {
    if (!cs_generate(subject.recipe, shelf))
        return false;
    if (subject.giant > 0)
        shelf->radius[shelf->count / 2] = subject.giant;
    return true;
}

Desk *desk_open(Subject subject) {
    Desk *const desk = NEW_ZEROED(Desk, 1);
    if (!desk)
        return NULL;
    Phrase error = phrase("out of memory");
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list));
    desk->window.app = app_create(wake_nobody);
    desk->window.ui.front_end = &desktop_front_end;
    const bool opened = shelf && desk->window.app && subject_fill(subject, shelf) &&
                        video_open(&desk->video, desk->window.app, &error) &&
                        app_open(desk->window.app, &list, "Benchmark", NULL);
    page_list_free(&list);
    if (!opened) {
        (void)fprintf(stderr, "bench_window: %s\n", error.text);
        desk_close(desk);
        return NULL;
    }
    // A large screen would start it larger.
    SDL_SetWindowSize(desk->video.window, 1280, 800);
    video_measure(&desk->video, &desk->window);
    settle(desk);
    return desk;
}
