// Commands that pick disks out.
#include "app/gesture.h"
#include "app/handlers.h"
#include "app/picture.h"
#include "app/run.h"

bool has_disks(const App *app, size_t argument) {
    (void)argument;
    return app->placed.count > 0;
}

bool has_several(const App *app, size_t argument) {
    (void)argument;
    return app->placed.count > 1;
}

bool has_selection(const App *app, size_t argument) {
    (void)argument;
    return app->selected != SIZE_MAX;
}

// From here on the selection, and not the idle pointer, says where a new disk goes.
static void select_by_key(App *app, size_t slot) {
    gesture_hover(app, NOWHERE);
    app_select(app, cs_fewer(slot, app->placed.count - 1));
    app_reveal_selected(app);
}

void run_select(App *app, size_t way) {
    const Placement *const row = &app->placed;
    const Lane lane = picture_lane(app);
    size_t slot = app->selected;
    if (slot == SIZE_MAX)
        slot = count_below(row->x, row->count,
                           lane_position(&lane, way == FORWARDS ? lane.area.x : rect_right(lane.area)));
    else if (way == FORWARDS)
        slot++;
    select_by_key(app, way == FORWARDS ? slot : slot - (slot > 0));
}

void run_select_end(App *app, size_t way) {
    select_by_key(app, way == FORWARDS ? SIZE_MAX : 0);
}

static size_t next_run_end(const App *app, size_t way) {
    const size_t end = run_is_marked(app) ? app->run.first + app->run.last - app->selected : app->selected;
    return way == FORWARDS ? end + 1 : end - 1;
}

bool can_extend(const App *app, size_t way) {
    return app->selected != SIZE_MAX && next_run_end(app, way) < app->placed.count;
}

void run_extend_run(App *app, size_t way) {
    run_extend(app, next_run_end(app, way));
}

bool is_unit(const App *app, size_t argument) {
    return has_selection(app, argument) && app->unit == app->placed.id[app->selected];
}

void run_unit(App *app, size_t argument) {
    app->unit = is_unit(app, argument) ? CS_NONE : app->placed.id[app->selected];
    app->display.layers[LAYER_SUPPORTS] = true;
    app_refresh_supports(app);
}
