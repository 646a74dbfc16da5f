// Commands for another program's output: its faults, its frames and its file.
#include "app/editing.h"
#include "app/handlers.h"
#include "app/loading.h"
#include "io/examples.h"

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
    steps_end(app);
    judging_show(app, number ? number - 1 : (app->judging.shown + 1) % app->judging.check.overlap_count);
}

// A clicker goes on from one lesson to the next.
static size_t lesson_beside(const App *app, size_t way) {
    const bool in_own_steps = app->steps.active && !app->steps.of_page;
    return app->lesson.active && !in_own_steps ? app->lesson.index + (way == FORWARDS ? 1 : SIZE_MAX)
                                               : SIZE_MAX;
}

bool can_step(const App *app, size_t way) {
    return app->blank || timeline_can_advance(app, way == FORWARDS) || lesson_beside(app, way) < lesson_count;
}

void run_step(App *app, size_t way) {
    timeline_play(app, false);
    if (app->blank)
        app->blank = false;
    else if (timeline_can_advance(app, way == FORWARDS))
        timeline_advance(app, way == FORWARDS);
    else if (lesson_begin(app, lesson_beside(app, way)) && way == BACKWARDS)
        timeline_back_to(app, app->document.list.count - 1);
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
    timeline_turn_to(app, app->judging.first_invalid);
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
