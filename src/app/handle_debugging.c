// Commands for another program's output: its faults, its frames and its file.
#include "app/editing.h"
#include "app/handlers.h"
#include "app/loading.h"

bool has_positions(const App *app, size_t argument) {
    (void)argument;
    return document_shelf(&app->document)->x != NULL;
}

void run_tighten(App *app, size_t argument) {
    (void)argument;
    app_edit(app, (Edit){.kind = EDIT_MOVE});
}

bool has_overlap(const App *app, size_t number) {
    return app->judging.active && app->judging.check.overlap_count > (number ? number - 1 : 0);
}

// Overlaps count from 1, and 0 is the next.
void run_show_overlap(App *app, size_t number) {
    judging_show(app, number ? number - 1 : (app->judging.shown + 1) % app->judging.check.overlap_count);
}

bool can_step(const App *app, size_t way) {
    return way == FORWARDS ? timeline_position(app) + 1 < timeline_length(app) : timeline_position(app) > 0;
}

void run_step(App *app, size_t way) {
    timeline_play(app, false);
    timeline_go(app, way == FORWARDS ? timeline_position(app) + 1 : timeline_position(app) - 1);
}

void run_step_to_end(App *app, size_t way) {
    timeline_play(app, false);
    timeline_go(app, way == FORWARDS ? timeline_length(app) - 1 : 0);
}

bool has_timeline(const App *app, size_t argument) {
    (void)argument;
    return timeline_length(app) > 1;
}

bool is_playing(const App *app, size_t argument) {
    (void)argument;
    return app->timeline.playing;
}

void run_play(App *app, size_t argument) {
    timeline_play(app, !is_playing(app, argument));
}

bool has_invalid_page(const App *app, size_t argument) {
    (void)argument;
    return app->judging.first_invalid != SIZE_MAX;
}

void run_first_invalid(App *app, size_t argument) {
    (void)argument;
    timeline_play(app, false);
    timeline_go(app, app->judging.first_invalid);
}

bool has_file(const App *app, size_t argument) {
    (void)argument;
    return app->document.path != NULL;
}

void run_reload(App *app, size_t argument) {
    (void)argument;
    loading_start(app, (Source){SOURCE_FILE, app->document.path}, &app->document.read, LOAD_AGAIN);
}

bool is_watching(const App *app, size_t argument) {
    (void)argument;
    return app->following.feed && !feed_is_pipe(app->following.feed);
}

void run_watch(App *app, size_t argument) {
    if (is_watching(app, argument))
        following_stop(app);
    else
        following_watch(app);
}

bool is_comparing(const App *app, size_t argument) {
    (void)argument;
    return app->comparing.count > 0;
}

void run_stop_comparing(App *app, size_t argument) {
    (void)argument;
    comparing_close(app);
}
