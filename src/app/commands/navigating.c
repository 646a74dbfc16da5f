// Commands that move among steps, pages, lessons and the versions of a file.
#include "app/commands/handlers.h"
#include "app/view/tracks.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "app/workspace/watch.h"
#include "io/examples.h"

#include <string.h>

void run_steps(App *app, size_t algorithm) {
    select_steps(app->shown, condition_holds(app, STEPS_ARE_SHOWN, algorithm)
                                 ? COINSHELF_GIVEN
                                 : (coinshelf_algorithm)algorithm);
}

void run_step(App *app, size_t way) {
    timeline_play(app->shown, false);
    if (app->blank)
        app->blank = false;
    else if (timeline_can_advance(app->shown, way == FORWARDS))
        timeline_advance(app->shown, way == FORWARDS);
    else if (app_begin_lesson(app, next_lesson(app, way)) && way == BACKWARDS)
        timeline_back_to(app->shown, app->shown->document.list.count - 1);
}

void run_go_to(App *app, size_t position) {
    timeline_play(app->shown, false);
    timeline_go(app->shown, position);
}

void run_step_to_end(App *app, size_t way) {
    run_go_to(app, way == FORWARDS ? timeline_length(app->shown) - 1 : 0);
}

void run_play(App *app, size_t argument) {
    timeline_play(app->shown, !condition_holds(app, IS_PLAYING, argument));
}

// After the fastest comes the slowest.
void run_speed(App *app, size_t way) {
    const int doublings = app->shown->playback.doublings + (way == FORWARDS ? 1 : -1);
    timeline_set_speed(app->shown, doublings > MOST_DOUBLINGS ? -MOST_DOUBLINGS : doublings);
}

void run_first_invalid(App *app, size_t argument) {
    (void)argument;
    timeline_play(app->shown, false);
    timeline_turn_to(app->shown, app->shown->checks.first_invalid);
}

void run_lesson(App *app, size_t index) {
    app_begin_lesson(app, index);
}

void run_leave_lesson(App *app, size_t argument) {
    (void)argument;
    app_leave_lesson(app);
}

// With nothing of the user's own to present, the lecture starts.
void run_present(App *app, size_t on) {
    const Document *const document = &app->shown->document;
    if (on && !app->presenting && !document->path && document->edit_count == 0 &&
        !workspace_shows_steps(app->shown) && strcmp(document->name, examples[0].name) == 0)
        app_begin_lesson(app, 0);
    app_present(app, on);
}

void run_blank(App *app, size_t argument) {
    (void)argument;
    app->blank ^= true;
}

// Of one thing, the innermost first. It never quits.
void run_back_out(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    const bool busy =
        interaction_holds_pointer(&app->interaction) || app->interaction.kind == INTERACTION_WORSEN;
    app_end_interaction(app);
    if (busy || solver_curve_stop(&workspace->what_if.solver))
        return;
    if (app->notice.kind != NOTICE_ERROR && !workspace->setup.pins_result && tracks_unpin(workspace))
        return;
    if (app->notice.kind != NOTICE_NONE)
        app_dismiss_notice(app);
    else if (app->presenting)
        run_present(app, false);
    else if (workspace_shows_steps(workspace) && !workspace_steps(workspace)->of_page)
        select_steps(workspace, COINSHELF_GIVEN);
    else if (workspace != app->own)
        app_leave_lesson(app);
    else
        select_slot(workspace, SIZE_MAX);
}

void run_reload(App *app, size_t argument) {
    (void)argument;
    solver_curve_forget(&app->shown->what_if.solver, true);
    if (app->shown->attached.referee)
        app->shown->attached.wanted = true;
    else
        app_load(app, (Source){SOURCE_FILE, app->shown->document.path}, &app->shown->document.read,
                 LOAD_AGAIN);
}

void run_watch(App *app, size_t argument) {
    Workspace *const workspace = app->shown;
    if (condition_holds(app, IS_WATCHING, argument))
        watch_stop(&workspace->watch);
    else
        watch_start(workspace, (Source){SOURCE_FILE, workspace->document.path});
}

void run_stop_comparing(App *app, size_t argument) {
    (void)argument;
    while (app->shown->comparisons.count > 0)
        comparisons_remove(&app->shown->comparisons, 0);
}

void run_discard_recovery(App *app, size_t argument) {
    (void)argument;
    recovery_discard(&app->recovery);
}
