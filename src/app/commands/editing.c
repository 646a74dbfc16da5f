// Commands that change the disks, or look for a better order.
#include "app/workspace/editing.h"
#include "app/commands/handlers.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/rules.h"
#include "app/workspace/selection.h"
#include "app/workspace/sorting.h"

// A key changes a radius by a step that can just be seen, and rounds it to the digits that such a step needs.
static const double RESIZE_STEP = 1.05;
enum { RESIZE_DIGITS = 3 };

// News such as a ratio or an offer is about the shelf as it is, and would be untrue after the change.
static void withdraw_news(App *app) {
    app_settle(app);
    if (app->notice.kind == NOTICE_ERROR || !app->notice_offers_read_as)
        app_dismiss_news(app);
}

// The scale goes back with the radii, even where the present one would still do.
void run_history(App *app, size_t way) {
    Workspace *const workspace = app->shown;
    const size_t radii_before = workspace->radii_revision;
    withdraw_news(app);
    (way == FORWARDS ? edit_redo : edit_undo)(workspace);
    if (workspace->radii_revision != radii_before && !workspace->setup.keeps_view)
        camera_refit(&workspace->camera, viewport_extent(workspace), workspace->now);
}

void run_move(App *app, size_t way) {
    Workspace *const workspace = app->shown;
    const EditKind kind =
        workspace_is_partition_disk(workspace, workspace->selection.disk) ? EDIT_SWAP : EDIT_MOVE;
    workspace_edit(
        workspace,
        (Edit){.kind = kind, .slot = workspace->selection.slot, .other_slot = next_place(workspace, way)});
    viewport_reveal_selected(workspace);
}

void run_use_result(App *app, size_t style) {
    withdraw_news(app);
    edit_use_order(app->shown, tracks_result(app->shown, style));
}

void run_add(App *app, size_t argument) {
    (void)argument;
    edit_add_at(app->shown, app->pointer, &app->random);
    viewport_reveal_selected(app->shown);
}

void run_duplicate(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    edit_insert(workspace, workspace->selection.slot + 1,
                workspace->placed.radius[workspace->selection.slot]);
}

void run_remove(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    const size_t slot = workspace->selection.slot;
    workspace_edit(workspace, (Edit){.kind = EDIT_REMOVE, .slot = slot});
    select_slot(workspace, cs_fewer(slot, workspace->placed.count - 1));
}

// A step stops at the size that exactly fills the gap.
void run_resize(App *app, size_t way) {
    Workspace *const workspace = app->shown;
    const double before = workspace->placed.radius[workspace->selection.slot], room = rules_room(workspace);
    const double after =
        rounded_radius(way == FORWARDS ? before * RESIZE_STEP : before / RESIZE_STEP, RESIZE_DIGITS);
    const bool passes =
        !cs_meets_bound(room, cs_min(before, after)) && !cs_meets_bound(cs_max(before, after), room);
    edit_resize(workspace, workspace->selection.slot, passes ? room : after);
}

void run_sort(App *app, size_t direction) {
    app_start_task(app, sorting_task(workspace_shelf(app->shown), (CsSortOrder)direction));
    app_collect_tasks(app);
}

void run_shuffle(App *app, size_t argument) {
    (void)argument;
    edit_shuffle(app->shown, &app->random);
}

void run_mirror(App *app, size_t argument) {
    (void)argument;
    workspace_edit(app->shown, (Edit){.kind = EDIT_REVERSE, .other_slot = app->shown->placed.count - 1});
}

void run_reverse(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    const DiskRun run = workspace->selection.run;
    workspace_edit(workspace, (Edit){.kind = EDIT_REVERSE, .slot = run.first, .other_slot = run.last});
    if (workspace->selection.slot != SIZE_MAX)
        select_run_to(workspace, run.first + run.last - workspace->selection.slot);
}

void run_tighten(App *app, size_t argument) {
    (void)argument;
    workspace_edit(app->shown, (Edit){.kind = EDIT_MOVE});
}

void run_hint(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    if (move_exists(workspace->hint.move))
        workspace_edit(workspace, (Edit){.kind = workspace->hint.move.swaps ? EDIT_SWAP : EDIT_MOVE,
                                         .slot = workspace->hint.move.from,
                                         .other_slot = workspace->hint.move.to});
    else if (workspace_offers_best(workspace))
        run_use_result(app, COINSHELF_BEST);
    else
        app_memory(app, hint_ask(&workspace->hint, &workspace->placed, &workspace->construction.reduction,
                                 workspace->revision, workspace->wake));
}

void run_search(App *app, size_t argument) {
    (condition_holds(app, IS_SEARCHING, argument) ? search_stop : search_longer)(&app->shown->search);
}

// It is for the linear order while that is in front, and otherwise for the greedy.
void run_worsen(App *app, size_t argument) {
    Workspace *const workspace = app->shown;
    const size_t front =
        workspace_shows_steps(workspace) ? workspace_steps(workspace)->algorithm : workspace->layers.pinned;
    const bool stops = condition_holds(app, IS_WORSENING, argument);
    app_end_interaction(app);
    if (!stops)
        interaction_begin_worsening(&app->interaction, workspace,
                                    front == COINSHELF_LINEAR ? COINSHELF_LINEAR : COINSHELF_GREEDY);
}

void run_reset(App *app, size_t argument) {
    (void)argument;
    edit_reset(app->shown);
}
