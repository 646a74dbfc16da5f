// Commands that pick disks out or change what is shown, and leave the disks as they are.
#include "app/commands/handlers.h"
#include "app/interaction/hit_test.h"
#include "app/teach/page_marks.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/refresh.h"
#include "app/workspace/selection.h"

// Three presses of a key zoom about four times. The scale goes in the quarters that desktops offer.
static const double ZOOM_STEP = 1.6, SCALE_STEP = 0.25;
// Zoomed to, a disk takes a third of the height, which leaves its neighbours in sight.
static const double SELECTED_RADII_IN_VIEW = 6;

// From here on the selection, and not the idle pointer, says where a new disk goes.
static void select_by_key(App *app, size_t slot) {
    app->pointer = NOWHERE;
    select_slot(app->shown, cs_fewer(slot, app->shown->placed.count - 1));
    viewport_reveal_selected(app->shown);
}

void run_select(App *app, size_t way) {
    const Lane lane = viewport_lane(app->shown);
    size_t slot = app->shown->selection.slot;
    if (slot == SIZE_MAX)
        slot = count_below(lane.placed->x, lane.placed->count,
                           lane_position(&lane, way == FORWARDS ? lane.area.x : rect_right(lane.area)));
    else if (way == FORWARDS)
        slot++;
    select_by_key(app, way == FORWARDS ? slot : slot - (slot > 0));
}

void run_select_end(App *app, size_t way) {
    select_by_key(app, way == FORWARDS ? SIZE_MAX : 0);
}

void run_extend_run(App *app, size_t way) {
    select_run_to(app->shown, next_run_end(app->shown, way));
}

void run_unit(App *app, size_t argument) {
    select_unit(app->shown, condition_holds(app, IS_UNIT, argument) ? CS_NONE : app->shown->selection.disk);
    app->shown->layers.on[LAYER_SUPPORTS] = true;
}

void run_layer(App *app, size_t layer) {
    app->shown->layers.on[layer] ^= true;
    workspace_update_results(app->shown);
}

void run_mark_on_run(App *app, size_t kind) {
    page_marks_toggle(app->shown, (SceneMarkKind)kind);
}

void run_show_result(App *app, size_t style) {
    tracks_toggle(app->shown, style);
}

void run_pin(App *app, size_t style) {
    select_slot(app->shown, SIZE_MAX);
    app->shown->layers.pinned = condition_holds(app, IS_PINNED, style) ? COINSHELF_GIVEN : style;
}

void run_pin_next(App *app, size_t argument) {
    (void)argument;
    size_t style = app->shown->layers.pinned + 1;
    while (style < MAX_TRACKS && !tracks_can_pin(app->shown, style))
        style++;
    run_pin(app, style < MAX_TRACKS ? style : COINSHELF_GIVEN);
}

void run_wrap(App *app, size_t argument) {
    (void)argument;
    app->shown->layers.rows = app->shown->layers.rows == ROWS_AUTO ? 1 : ROWS_AUTO;
    viewport_fit(app->shown);
}

void run_details(App *app, size_t argument) {
    (void)argument;
    app->shows_details ^= true;
}

void run_dark(App *app, size_t argument) {
    (void)argument;
    app->settings.dark ^= true;
    settings_save(app->settings, &app->shown->news);
}

void run_scale(App *app, size_t way) {
    app->settings.scale =
        cs_clamp(app->settings.scale + (way == FORWARDS ? SCALE_STEP : -SCALE_STEP), LEAST_SCALE, MOST_SCALE);
    settings_save(app->settings, &app->shown->news);
}

void run_zoom(App *app, size_t way) {
    Workspace *const workspace = app->shown;
    const Rect stage = viewport_layout(workspace).stage;
    const size_t slot = workspace->selection.slot;
    const Lane lane = slot == SIZE_MAX ? viewport_lane_at(workspace, rect_centre(stage))
                                       : viewport_lane_of(workspace, slot);
    Point at = {rect_centre(stage).x, cs_min(lane.floor, rect_bottom(stage))};
    if (slot != SIZE_MAX)
        at.x = cs_clamp(lane_x(&lane, workspace->placed.x[slot]), stage.x, rect_right(stage));
    app_zoom(app, at, way == FORWARDS ? ZOOM_STEP : 1 / ZOOM_STEP);
}

void run_fit(App *app, size_t argument) {
    (void)argument;
    viewport_fit(app->shown);
}

void run_zoom_to_selected(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    const size_t slot = workspace->selection.slot;
    viewport_centre(workspace, workspace->placed.x[slot],
                    viewport_layout(workspace).stage.height / SELECTED_RADII_IN_VIEW /
                        workspace->placed.radius[slot]);
}

// Overlaps count from 1, and 0 is the next.
void run_show_overlap(App *app, size_t number) {
    Workspace *const workspace = app->shown;
    select_steps(workspace, COINSHELF_GIVEN);
    viewport_show_overlap(workspace,
                          number ? number - 1
                                 : (workspace->checks.shown + 1) % workspace->checks.check.overlap_count);
}
