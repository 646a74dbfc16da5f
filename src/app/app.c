#include "app/app.h"

#include "app/interaction/hit_test.h"
#include "app/view/compose.h"
#include "app/view/headline.h"
#include "app/view/marks.h"
#include "app/view/viewport.h"
#include "app/view/wording.h"
#include "app/workspace/attached.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/rules.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"

#include <string.h>
#include <time.h>

// After a stall or a sleep, animations go on from where they were, and do not jump by more than this.
static const double LONGEST_TICK_SECONDS = 0.05;
// The progress bar of a file that is being read looks smooth when it is drawn this often.
static const double LOADING_FRAME_SECONDS = 0.05;
// A longer name would leave no room in the title for the span.
enum { TITLE_NAME_BYTES = 256 };

App *app_create(Wake *wake) {
    App *const app = NEW_ARRAY(App, 1);
    if (!app)
        return NULL;
    *app = (App){.lesson = SIZE_MAX,
                 .pointer = NOWHERE,
                 .news_until = INFINITY,
                 .settings = settings_load(),
                 .layers = layers_default(),
                 .random = {(uint64_t)time(NULL)},
                 .now = cs_seconds()};
    app->own = app->shown = workspace_open(
        &(PageList){0}, "Untitled", NULL,
        &(Surroundings){app->layers, .search_seconds = SEARCH_SECONDS, .now = app->now, .wake = wake});
    if (app->own)
        return app;
    free(app);
    return NULL;
}

void app_destroy(App *app) {
    if (!app)
        return;
    tasks_end(&app->tasks);
    free(app->copied);
    app_cancel_loading(app);
    read_as_forget(&app->read_as);
    app_leave_lesson(app);
    for (size_t i = 0; i < LESSON_COUNT; i++)
        page_list_free(&app->left_lessons[i]);
    recovery_finish(&app->recovery, &app->own->document);
    workspace_close(app->own);
    free(app);
}

double app_tick(App *app, double now) {
    const double elapsed = cs_clamp(now - app->now, 0, LONGEST_TICK_SECONDS);
    app->now = app->shown->now = now;
    app_update_loading(app);
    read_as_update(&app->read_as);
    Workspace *const workspace = app->shown;
    Interaction *const interaction = &app->interaction;
    workspace->playback.playing &=
        interaction->kind == INTERACTION_NONE || interaction->kind == INTERACTION_MORPH;
    if (timeline_due_in(workspace) <= 0) {
        app_end_interaction(app);
        timeline_play_on(workspace);
    }
    // A watched file would take a save for another program's change.
    const bool saving = tasks_latest(&app->tasks, TASK_SAVE);
    // A run of the solver keeps the ids, so it need not wait for typing to end.
    const bool typing = interaction->kind == INTERACTION_TYPING && workspace_runs_solver(workspace);
    const bool idle = interaction->kind == INTERACTION_NONE && !saving;
    double wait = attached_update(workspace, idle || typing);
    bool moving = workspace_tick(workspace, now, idle);
    wait = cs_min(wait, timeline_due_in(workspace));
    wait = cs_min(wait, recovery_update(&app->recovery, &app->own->document, now, &workspace->news));
    app_settle(app);
    moving |= interaction_tick(interaction, workspace, elapsed);
    moving |= hit_slide_supports(
        workspace,
        interaction_holds_pointer(interaction) || workspace_ignores_pointer(workspace) ? NOWHERE
                                                                                       : app->pointer,
        elapsed);
    if (!interaction_holds_pointer(interaction)) {
        if (!workspace->setup.keeps_view)
            camera_follow(&workspace->camera, viewport_extent(workspace), now);
        moving |= camera_ease(&workspace->camera, now);
    }
    if (now >= app->news_until)
        app_dismiss_news(app);
    return moving ? 0 : app->loading.reader ? LOADING_FRAME_SECONDS : cs_min(wait, app->news_until - now);
}

void app_compose(App *app, Canvas *canvas, Rect area, Scene *scene) {
    Workspace *const workspace = app->shown;
    const Interaction *const interaction = &app->interaction;
    const bool resizing = interaction->kind == INTERACTION_RESIZE;
    workspace->setup.pointer_moved &= workspace->viewport.presenting == app->presenting;
    workspace->viewport.presenting = app->presenting;
    workspace->viewport.interactive = true;
    workspace->screen = app->screen;
    compose_areas(workspace, canvas, area);
    compose_scene(workspace, app->settings.dark ? &dark_theme : &light_theme, scene);
    if (interaction_holds_pointer(interaction))
        scene->hovered = interaction->disk;
    else if (!scene->pointer_rests)
        hit_hover(scene, app->pointer);
    if (scene->coverage.found) {
        marks_describe(workspace, scene);
        return;
    }
    if (resizing)
        scene->snap_radius = rules_room(workspace);
    if (interaction->kind == INTERACTION_DRAG)
        scene->lift = interaction_lift(interaction, workspace);
    // With no best order to measure against, the change is measured.
    if ((resizing || (scene->lift.active && !headline_reference(scene))) && !scene->groups)
        scene->tracks[0].meaning =
            phrase("%s%s", change_text(interaction->span_before, placement_span(&workspace->placed)).text,
                   resizing && interaction->resize.snapped ? " · it fills its gap exactly" : "");
}

void app_set_screen(App *app, Screen screen) {
    app->screen = screen;
}

void app_limit_disks(App *app, size_t most) {
    app->own->most_disks = app->shown->most_disks = most;
}

void app_set_dark(App *app, bool dark) {
    app->settings.dark = dark;
}

void app_update_plot(App *app, bool in_sight) {
    Workspace *const workspace = app->shown;
    app_memory(app, what_if_update(&workspace->what_if, &workspace->placed,
                                   in_sight || workspace_shows_plot(workspace) ? workspace->selection.slot
                                                                               : SIZE_MAX,
                                   workspace->previewing, workspace->wake));
}

Phrase app_title(const App *app) {
    const Workspace *const workspace = app->shown;
    const char *const name = workspace->document.name;
    static const char *const rulings[] = {[RULING_NONE] = "",
                                          [RULING_RIGHT] = " — right",
                                          [RULING_UNDECIDED] = " — undecided",
                                          [RULING_WRONG] = " — wrong"};
    return phrase(
        "%s%s%s — span %s — Coinshelf", phrase_excerpt(name, strlen(name), TITLE_NAME_BYTES).text,
        workspace == app->own && document_changed(&workspace->document) ? "*" : "",
        rules_page_is_solved(workspace) ? " — solved" : rulings[workspace_ruling(workspace)],
        span_text(placement_span(workspace_shows_steps(workspace) ? &workspace->stage.steps.shown.placed
                                                                  : &workspace->placed))
            .text);
}
