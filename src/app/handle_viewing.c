// Commands that change what is shown, and not the disks.
#include "app/handlers.h"
#include "app/picture.h"
#include "app/settings.h"
#include "app/tracks.h"

static const double ZOOM_STEP = 1.6, SCALE_STEP = 0.25;

bool layer_is_on(const App *app, size_t layer) {
    return app->display.layers[layer];
}

void run_layer(App *app, size_t layer) {
    app->display.layers[layer] = !app->display.layers[layer];
}

bool is_result(const App *app, size_t style) {
    return style < tracks_count(app);
}

bool result_is_drawn(const App *app, size_t style) {
    return app->display.drawn[style];
}

void run_show_result(App *app, size_t style) {
    app->display.drawn[style] = !app->display.drawn[style];
}

bool switch_is_on(const App *app, size_t which) {
    return which == SWITCH_DARK ? app->dark : app->display.lanes;
}

void run_switch(App *app, size_t which) {
    if (which == SWITCH_DARK) {
        app->dark = !app->dark;
        settings_save(app);
    } else {
        app->display.lanes = !app->display.lanes;
    }
}

void run_zoom(App *app, size_t way) {
    const SceneLayout layout = picture_layout(app);
    const Lane lane = picture_lane(app);
    Point at = {rect_centre(lane.area).x, cs_min(lane.floor, rect_bottom(layout.stage))};
    if (app->selected != SIZE_MAX)
        at.x = cs_clamp(lane_x(&lane, app->placed.x[app->selected]), lane.area.x, rect_right(lane.area));
    camera_zoom(&app->camera, &layout, at, way == FORWARDS ? ZOOM_STEP : 1 / ZOOM_STEP);
}

void run_fit(App *app, size_t argument) {
    (void)argument;
    camera_fit(&app->camera, picture_extent(app));
}

void run_zoom_to_selected(App *app, size_t argument) {
    (void)argument;
    const SceneLayout layout = picture_layout(app);
    camera_centre(&app->camera, &layout, app->placed.x[app->selected] - app->placed.geometry.left,
                  layout.lane_height / 6 / app->placed.radius[app->selected]);
}

bool can_scale(const App *app, size_t way) {
    return way == FORWARDS ? app->scale < MOST_SCALE : app->scale > LEAST_SCALE;
}

void run_scale(App *app, size_t way) {
    app->scale = cs_clamp(app->scale + (way == FORWARDS ? SCALE_STEP : -SCALE_STEP), LEAST_SCALE, MOST_SCALE);
    settings_save(app);
}
