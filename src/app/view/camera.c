#include "app/view/camera.h"

// Long enough for the eye to follow a move, and too short to be waited for.
static const double EASING_SECONDS = 0.22;
// A fitted view stays as it is while the shelf is within these shares of it: the margin takes a little
// growth, and a little empty room is better than a shifting scale.
static const double MOST_FILL = 1.025, LEAST_FILL = 0.85;
// Panning stops while the shelf still covers this share of the width, so that it cannot be lost.
static const double KEPT_IN_VIEW = 0.2;
// Beyond this many points for the whole shelf, doubles no longer place a disk to the pixel.
static const double DEEPEST_ZOOM = 1e14;
// Zooming this close to the shelf keeps it in place, so that tiny disks do not slip out of view.
static const double NEAR_SHELF = 40;

double easing_remaining(double seconds) {
    const double left = cs_clamp(1 - seconds / EASING_SECONDS, 0, 1);
    return left * left * left;
}

double easing_both_ends(double time) {
    time = cs_clamp(time, 0, 1);
    return time * time * (3 - 2 * time);
}

View camera_view(const Camera *camera, const SceneLayout *layout) {
    if (!camera->zoomed) {
        View fitted = view_fitted(layout, camera->fit);
        fitted.start += camera->slid;
        return fitted;
    }
    View view = camera->view;
    view.rows = rows_at_zoom(layout, camera->fit, view.zoom);
    view.lift = view.rows == 1 ? view.lift : 0;
    return view;
}

static bool still_fits(double fit, double content) {
    return content <= fit * MOST_FILL && content >= fit * LEAST_FILL;
}

static void begin_easing(Camera *camera, double now) {
    camera->easing_from = camera->fit;
    camera->easing_slid = camera->slid;
    camera->easing_since = now;
}

void camera_refit(Camera *camera, Extent content, double now) {
    camera->wanted = content;
    if (!(camera->fit.width > 0 && content.width > 0))
        camera->fit = content;
    begin_easing(camera, now);
}

void camera_follow(Camera *camera, Extent content, double now) {
    if (!still_fits(camera->wanted.width, content.width) ||
        !still_fits(camera->wanted.height, content.height))
        camera_refit(camera, content, now);
}

void camera_fit(Camera *camera, Extent content) {
    *camera =
        (Camera){.fit = content, .wanted = content, .easing_from = content, .held_rows = camera->held_rows};
}

void camera_slide(Camera *camera, double distance) {
    if (camera->zoomed)
        camera->view.start += distance;
    else
        camera->slid += distance;
}

void camera_let_go(Camera *camera, double now) {
    if (camera->held_rows && camera->slid != 0)
        begin_easing(camera, now);
    camera->held_rows = 0;
}

static double eased(double from, double to, double remaining) {
    return from == to ? to : to * pow(from / to, remaining);
}

bool camera_ease(Camera *camera, double now) {
    const double remaining = easing_remaining(now - camera->easing_since);
    camera->fit = (Extent){eased(camera->easing_from.width, camera->wanted.width, remaining),
                           eased(camera->easing_from.height, camera->wanted.height, remaining)};
    camera->slid = camera->easing_slid * remaining;
    return remaining > 0;
}

// Some of the shelf always stays in view.
static void settle(Camera *camera, const SceneLayout *layout, View view) {
    const double shown = layout->stage.width / view.zoom;
    view.start = cs_clamp(view.start, (KEPT_IN_VIEW - 1) * shown, camera->fit.width - KEPT_IN_VIEW * shown);
    view.lift = cs_clamp(view.lift, 0, camera->fit.height * view.zoom - 0.5 * layout->stage.height);
    camera->view = view;
    camera->zoomed = camera->fit.width > 0;
}

static double allowed_zoom(const Camera *camera, const SceneLayout *layout, double zoom) {
    return cs_clamp(zoom, view_fitted(layout, camera->fit).zoom,
                    DEEPEST_ZOOM / cs_max(camera->fit.width, 1e-40));
}

// How far a point is from the start of the first row, in points along the rows.
static double along_rows(const SceneLayout *layout, View view, Point at) {
    view.start = 0;
    return lane_at(layout, view, NULL, at.y).start * view.zoom + at.x - layout->stage.x;
}

// Larger disks leave room for fewer rows. The place under the pointer stays in the row under the pointer.
void camera_zoom(Camera *camera, const SceneLayout *layout, Point at, double factor) {
    const View before = camera_view(camera, layout);
    const double zoom = allowed_zoom(camera, layout, before.zoom * factor);
    View view = {0, zoom, before.lift, rows_at_zoom(layout, camera->fit, zoom)};
    if (camera->held_rows && view.rows != before.rows)
        return;
    if (zoom <= view_fitted(layout, camera->fit).zoom * (1 + 1e-9)) {
        camera->zoomed = false;
        return;
    }
    const double height = rect_bottom(layout->stage) + view.lift - at.y;
    if (before.rows == 1 &&
        (view.lift > 0 || (height > NEAR_SHELF && height < camera->fit.height * before.zoom)))
        view.lift += height * (zoom / before.zoom - 1);
    view.start =
        before.start + along_rows(layout, before, at) / before.zoom - along_rows(layout, view, at) / zoom;
    settle(camera, layout, view);
}

void camera_pan(Camera *camera, const SceneLayout *layout, Point by) {
    // Rows that show the whole shelf would only reflow under a drag that has missed its disk.
    if (!camera->zoomed && layout_wraps(layout))
        return;
    View view = camera_view(camera, layout);
    view.start -= by.x / view.zoom;
    if (view.lift > 0 || camera->fit.height * view.zoom > layout->stage.height)
        view.lift += by.y;
    settle(camera, layout, view);
}

void camera_centre(Camera *camera, const SceneLayout *layout, double distance, double zoom) {
    zoom = zoom > 0 ? allowed_zoom(camera, layout, zoom) : camera_view(camera, layout).zoom;
    const size_t rows = rows_at_zoom(layout, camera->fit, zoom), middle = (rows - 1) / 2;
    settle(camera, layout,
           (View){distance - layout->stage.width * ((double)middle + 0.5) / zoom, zoom, 0, rows});
}
