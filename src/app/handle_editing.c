// Commands that change the disks.
#include "app/editing.h"
#include "app/handlers.h"
#include "app/picture.h"
#include "app/run.h"

static const double RESIZE_STEP = 1.05;

bool can_undo(const App *app, size_t argument) {
    (void)argument;
    return app->document.done > 0;
}

bool can_redo(const App *app, size_t argument) {
    (void)argument;
    return app->document.done < app->document.edit_count;
}

void run_history(App *app, size_t way) {
    if (way == FORWARDS)
        app_redo(app);
    else
        app_undo(app);
}

// A partition disk goes to the place of the next one. Past the end if there is none.
static size_t next_place(const App *app, size_t way) {
    const bool swaps = app_is_partition_disk(app, app->placed.id[app->selected]);
    size_t slot = app->selected;
    do
        slot = way == FORWARDS ? slot + 1 : slot - 1;
    while (swaps && slot < app->placed.count && !app_is_partition_disk(app, app->placed.id[slot]));
    return slot;
}

bool can_move(const App *app, size_t way) {
    return app->selected != SIZE_MAX && next_place(app, way) < app->placed.count;
}

void run_move(App *app, size_t way) {
    const bool swaps = app_is_partition_disk(app, app->placed.id[app->selected]);
    app_edit(app, (Edit){.kind = swaps ? EDIT_SWAP : EDIT_MOVE,
                         .slot = app->selected,
                         .other_slot = next_place(app, way)});
    app_reveal_selected(app);
}

bool can_use_result(const App *app, size_t style) {
    return app->placed.count > 0 && picture_result(app, style);
}

void run_use_result(App *app, size_t style) {
    edit_use_order(app, picture_result(app, style));
}

void run_add(App *app, size_t argument) {
    (void)argument;
    edit_add_at(app, app->pointer);
    app_reveal_selected(app);
}

void run_duplicate(App *app, size_t argument) {
    (void)argument;
    edit_insert(app, app->selected + 1, app->placed.radius[app->selected]);
}

void run_remove(App *app, size_t argument) {
    (void)argument;
    const size_t slot = app->selected;
    app_edit(app, (Edit){.kind = EDIT_REMOVE, .slot = slot});
    app_select(app, cs_fewer(slot, app->placed.count - 1));
}

// A step stops at the size that exactly fills the gap.
void run_resize(App *app, size_t way) {
    const double before = app->placed.radius[app->selected];
    const double after = rounded_radius(way == FORWARDS ? before * RESIZE_STEP : before / RESIZE_STEP, 3);
    const bool passes = !cs_meets_bound(app->room, cs_min(before, after)) &&
                        !cs_meets_bound(cs_max(before, after), app->room);
    edit_resize_selected(app, passes ? app->room : after);
}

void run_sort(App *app, size_t direction) {
    edit_sort(app, (CsSortOrder)direction);
}

void run_shuffle(App *app, size_t argument) {
    (void)argument;
    edit_shuffle(app);
}

void run_mirror(App *app, size_t argument) {
    (void)argument;
    app_edit(app, (Edit){.kind = EDIT_REVERSE, .slot = 0, .other_slot = app->placed.count - 1});
}

bool has_run(const App *app, size_t argument) {
    (void)argument;
    return run_is_marked(app);
}

void run_reverse(App *app, size_t argument) {
    (void)argument;
    const DiskRun run = app->run;
    app_edit(app, (Edit){.kind = EDIT_REVERSE, .slot = run.first, .other_slot = run.last});
    if (app->selected != SIZE_MAX)
        run_extend(app, run.first + run.last - app->selected);
}
