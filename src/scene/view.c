#include "scene/view.h"

// In points. To the pointer, a tiny disk has this radius, so that it can be hit.
static const double LEAST_GRIP = 7;

Lane lane_for(const SceneLayout *layout, View view, const Placement *placed, size_t row) {
    const Rect stage = layout->stage;
    const double height = layout_row_height(layout, view.rows);
    const Rect area = {stage.x, stage.y + (double)row * height, stage.width, height};
    return (Lane){placed, area, view.start + (double)row * stage.width / view.zoom, view.zoom,
                  round(rect_bottom(area) - layout_foot(layout)) + view.lift};
}

static size_t nearest_row(View view, double row) {
    return (size_t)cs_clamp(row, 0, (double)view.rows - 1);
}

Lane lane_at(const SceneLayout *layout, View view, const Placement *placed, double screen_y) {
    return lane_for(layout, view, placed,
                    nearest_row(view, (screen_y - layout->stage.y) / layout_row_height(layout, view.rows)));
}

Lane lane_holding(const SceneLayout *layout, View view, const Placement *placed, double x) {
    const double along = (x - placed->geometry.left - view.start) * view.zoom;
    return lane_for(layout, view, placed, nearest_row(view, along / cs_max(layout->stage.width, 1)));
}

Lane lane_unrolled(const SceneLayout *layout, View view, const Placement *placed) {
    Lane lane = lane_for(layout, view, placed, 0);
    lane.area.width *= (double)view.rows;
    return lane;
}

size_t lane_disk_at(const Lane *lane, Point point) {
    const Placement *const placed = lane->placed;
    const double at = lane_position(lane, point.x), grip = LEAST_GRIP / lane->zoom;
    const double height = (lane->floor - point.y) / lane->zoom,
                 widest = cs_max(grip, placed->geometry.largest);
    const size_t end = count_below(placed->x, placed->count, at + widest);
    size_t best = SIZE_MAX;
    double best_reach = INFINITY, best_distance = INFINITY;
    for (size_t i = count_below(placed->x, placed->count, at - widest); i < end; i++) {
        const double reach = cs_max(placed->radius[i], grip), across = placed->x[i] - at,
                     up = placed->radius[i] - height;
        const double distance = across * across + up * up;
        if (distance <= reach * reach &&
            (reach < best_reach || (reach == best_reach && distance < best_distance))) {
            best = i;
            best_reach = reach;
            best_distance = distance;
        }
    }
    return rect_contains(lane->area, point) ? best : SIZE_MAX;
}

size_t lane_gap_at(const Lane *lane, Point point) {
    const Placement *const placed = lane->placed;
    const double at = lane_position(lane, point.x), height = (lane->floor - point.y) / lane->zoom;
    if (placed->count == 0 || placed->overlapping || at < placed->geometry.left ||
        at > placed->geometry.right || height < 0 || !rect_contains(lane->area, point))
        return SIZE_MAX;
    const size_t slot = count_below(placed->x, placed->count, at);
    const double beside =
        cs_min(placed->radius[slot ? slot - 1 : 0], placed->radius[cs_fewer(slot, placed->count - 1)]);
    const coinshelf_disk largest = cs_largest_in_gap(&placed->geometry, placed->links, slot);
    return height <= cs_max(beside, 2 * largest.radius) ? slot : SIZE_MAX;
}
