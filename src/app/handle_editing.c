// Commands that select or change disks.
#include "app/editing.h"
#include "app/handlers.h"
#include "app/picture.h"

bool can_undo(const App *app, size_t argument) {
    (void)argument;
    return app->document.done > 0;
}

void run_undo(App *app, size_t argument) {
    (void)argument;
    app_undo(app);
}

bool can_redo(const App *app, size_t argument) {
    (void)argument;
    return app->document.done < app->document.edit_count;
}

void run_redo(App *app, size_t argument) {
    (void)argument;
    app_redo(app);
}

bool has_disks(const App *app, size_t at_least) {
    return app->row.count > 0 && app->row.count >= at_least;
}

static void reveal_selected(App *app) {
    if (!app->camera.zoomed || app->selected == SIZE_MAX)
        return;
    const SceneLayout layout = picture_layout(app);
    const Lane lane = picture_lane(app);
    const double x = app->row.x[app->selected];
    if (fabs(lane_x(&lane, x) - rect_centre(lane.area).x) > lane.area.width * 0.45)
        camera_centre(&app->camera, &layout, x - app->row.placement.left, 0);
}

void run_select(App *app, size_t way) {
    const Row *const row = &app->row;
    const Lane lane = picture_lane(app);
    size_t slot = app->selected;
    if (slot == SIZE_MAX && way == FORWARDS)
        slot = count_below(row->x, row->count, lane_position(&lane, lane.area.x));
    else if (way == FORWARDS)
        slot++;
    else {
        if (slot == SIZE_MAX)
            slot = count_below(row->x, row->count, lane_position(&lane, rect_right(lane.area)));
        slot -= slot > 0;
    }
    app_select(app, cs_fewer(slot, row->count - 1));
    reveal_selected(app);
}

bool can_move(const App *app, size_t way) {
    return app->selected != SIZE_MAX &&
           (way == FORWARDS ? app->selected + 1 < app->row.count : app->selected > 0);
}

void run_move(App *app, size_t way) {
    edit_move_selected(app, way == FORWARDS ? app->selected + 1 : app->selected - 1);
    reveal_selected(app);
}

bool can_use_result(const App *app, size_t style) {
    return app->row.count > 0 && picture_result(app, style);
}

void run_use_result(App *app, size_t style) {
    edit_use_order(app, picture_result(app, style));
}
