// The event loop: it sleeps until an event or a deadline, and draws one frame for all that has come in.
#include "desktop/window.h"

#include "app/commands/commands.h"
#include "desktop/services.h"
#include "desktop/video.h"
#include "system/signals.h"

#include <stdio.h>
#include <stdlib.h>

static const double FRAME_SECONDS = 1.0 / 120;
enum { EXIT_BAD = 2, FAILED_FRAMES_ALLOWED = 20 };

static void wake(void) {
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

// Of several motions in a row, only the last matters.
static void handle_events(Video *video, Window *window) {
    SDL_Event event, motion = {0};
    while (!window_has_quit(window) && SDL_PollEvent(&event)) {
        keymap_mend_locks(video->keymap, &event);
        if (event.type == SDL_MOUSEMOTION) {
            motion = event;
            continue;
        }
        if (motion.type)
            input_send(&video->input, &motion, window);
        motion.type = 0;
        if (event.type == SDL_WINDOWEVENT || event.type == SDL_RENDER_DEVICE_RESET)
            video_forget(video);
        if (event.type == SDL_WINDOWEVENT)
            video_measure(video, window);
        input_send(&video->input, &event, window);
    }
    if (motion.type)
        input_send(&video->input, &motion, window);
}

// Says once that a font is missing, when no other notice shows. Returns the seconds until the next frame.
static double follow_fonts(FontChooser *chooser, App *app, bool *told) {
    if (chooser->missing && !*told && app->notice.kind == NOTICE_NONE) {
        app_tell(app, "%s", missing_font_note(chooser->missing).text);
        *told = true;
        return 0;
    }
    const bool waiting = chooser->waiting;
    chooser->waiting = false;
    return waiting ? 0.05 : INFINITY;
}

static bool run_loop(Video *video, Window *window) {
    bool told_of_fonts = false;
    video_measure(video, window);
    for (int failures = 0; failures < FAILED_FRAMES_ALLOWED;) {
        const double start = cs_seconds();
        window_tick(window, start);
        handle_events(video, window);
        // A signal asks no questions. Unsaved work stays in its recovery copy.
        if (window_has_quit(window) || signals_ask_to_end())
            return true;
        double wait = window_tick(window, cs_seconds());
        if (window_has_quit(window))
            return true;
        failures = video_draw(video, window) ? 0 : failures + 1;
        wait = cs_min(wait, follow_fonts(glyphs_chooser(video->glyphs), video->app, &told_of_fonts));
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

int window_run(const Launch *launch) {
    Phrase error = phrase("out of memory");
    Video video = {0};
    App *const app = app_create(wake);
    Window *const window = app ? window_create(app, &desktop_front_end) : NULL;
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    bool ran = window && video_open(&video, app, &error);
    if (ran)
        signals_watch(wake);
    if (ran && !app_launch(app, launch)) {
        ran = false;
        error = app->notice.text;
    }
    if (ran) {
        if (launch->present)
            action_run(app, action_of(COMMAND_PRESENT));
        ran = run_loop(&video, window);
        error = phrase("cannot draw the window: %s", SDL_GetError());
    }
    if (!ran)
        (void)fprintf(stderr, "coinshelf: %s\n", error.text);
    window_destroy(window);
    app_destroy(app);
    signals_unwatch();
    video_close(&video);
    return ran ? EXIT_SUCCESS : EXIT_BAD;
}
