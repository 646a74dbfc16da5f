// The event loop: it sleeps until an event or a deadline, and draws one frame for all that has come in.
#include "window/window.h"

#include "app/loading.h"
#include "app/settings.h"
#include "base/memory.h"
#include "io/examples.h"
#include "window/video.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

static const double FRAME_SECONDS = 1.0 / 120;
enum { EXIT_BAD = 2, FAILED_FRAMES_ALLOWED = 20 };

static void wake(void) {
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

// Of several motions in a row, only the last matters.
static void handle_events(Video *video, Window *window) {
    SDL_Event event, motion = {0};
    while (!window->quit && SDL_PollEvent(&event)) {
        if (event.type == SDL_MOUSEMOTION) {
            motion = event;
            continue;
        }
        if (motion.type)
            window_handle(window, &motion);
        motion.type = 0;
        if (event.type == SDL_WINDOWEVENT)
            video_measure(video, window);
        window_handle(window, &event);
    }
    if (motion.type)
        window_handle(window, &motion);
}

static bool run_loop(Video *video, Window *window) {
    video_measure(video, window);
    window_build(window, false);
    for (int failures = 0; failures < FAILED_FRAMES_ALLOWED;) {
        const double start = cs_seconds();
        window_tick(window, start);
        handle_events(video, window);
        if (window->quit)
            return true;
        double wait = window_tick(window, cs_seconds());
        failures = video_draw(video, window) ? 0 : failures + 1;
        wait = failures ? 0.05 : wait;
        const double early = start + FRAME_SECONDS - cs_seconds();
        if (early > 0)
            SDL_Delay((Uint32)(early * 1000));
        if (wait > 3600)
            SDL_WaitEvent(NULL);
        else if (wait > 0)
            SDL_WaitEventTimeout(NULL, (int)ceil(wait * 1000));
    }
    return false;
}

// A lesson opens over the first example, as it would from the menu.
static bool open_first(App *app, const Launch *launch, Phrase *error) {
    const Source first = {SOURCE_EXAMPLE, examples[0].name};
    Source source = launch->source_count ? launch->sources[0] : first;
    size_t lesson = 0;
    while (lesson < lesson_count &&
           (source.kind != SOURCE_EXAMPLE || strcmp(source.text, lessons[lesson].name) != 0))
        lesson++;
    source = lesson < lesson_count ? first : source;
    loading_start(app, source, &launch->read, launch->watch ? LOAD_WATCH : LOAD_OPEN);
    for (size_t i = 1; i < launch->source_count; i++)
        comparing_add(app, launch->sources[i], &launch->read, launch->watch);
    if (lesson < lesson_count)
        lesson_begin(app, lesson);
    if (launch->present)
        action_run(app, action_of(COMMAND_PRESENT));
    *error = app->notice.text;
    return app->notice.kind != NOTICE_ERROR || launch->watch;
}

int window_run(const Launch *launch) {
    Phrase error = phrase("out of memory");
    Video video = {0};
    Window *const window = NEW_ZEROED(Window, 1);
    App *const app = window ? app_create(wake) : NULL;
    if (app) {
        app->now = cs_seconds();
        app->random.state = (uint64_t)time(NULL);
        settings_load(app);
    }
    bool ran = app && video_open(&video, &error) && open_first(app, launch, &error);
    if (ran) {
        window->app = app;
        window->ui.pointer = NOWHERE;
        recovery_start(app);
        ran = run_loop(&video, window);
        error = phrase("cannot draw the window: %s", SDL_GetError());
        window_free(window);
    }
    if (!ran)
        (void)fprintf(stderr, "coinshelf: %s\n", error.text);
    app_destroy(app);
    free(window);
    video_close(&video);
    return ran ? EXIT_SUCCESS : EXIT_BAD;
}
