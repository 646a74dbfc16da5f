#include "scene/view.h"

static const double LANE_FOOT = 26, HEADROOM = 18, LEAST_GRIP = 7, GUTTER = 176;

static const double LEAST_BAR = 29;

// In a lower frame the bars give way to the disks.
static double height_for_bars(double all_bars) {
    return cs_max(2 * all_bars, all_bars + 230);
}

SceneLayout scene_layout(Rect frame, size_t lanes, size_t bars) {
    const bool cramped = frame.height < 150 + 50 * (double)cs_fewer(bars, 3);
    const double header = cramped ? 32 : 50, strip = cramped ? 30 : 62;
    double bar_height = cs_clamp(frame.height * 0.27 / (double)(bars ? bars : 1), LEAST_BAR, 42);
    const double gutter = lanes > 1 && bars > 0 && frame.width > 2.5 * GUTTER ? GUTTER : 0;
    if (gutter > 0 || frame.height < height_for_bars(bar_height * (double)bars))
        bar_height = 0;
    const double all_bars = bar_height * (double)bars;
    const double stage = cs_max(8, floor(frame.height - header - strip - all_bars - (all_bars > 0 ? 12 : 0)));
    return (SceneLayout){.frame = frame,
                         .header = {frame.x, frame.y, frame.width, header},
                         .stage = {frame.x, frame.y + header, frame.width, stage},
                         .strip = {frame.x, frame.y + header + stage, frame.width, strip},
                         .bars = {frame.x, frame.y + header + stage + strip, frame.width, all_bars},
                         .lanes = lanes,
                         .lane_height = (stage + LANE_FOOT) / (double)lanes,
                         .bar_height = bar_height,
                         .gutter = gutter};
}

View view_fitted(const SceneLayout *layout, Extent extent) {
    const double width = cs_max(layout->frame.width - layout->gutter, 1), margin = cs_min(50, width * 0.05);
    const double headroom = layout->lanes > 1 ? 4 : HEADROOM;
    const double tallest = cs_max(4, layout->lane_height - LANE_FOOT - headroom);
    if (!(extent.width > 0))
        extent = (Extent){30, 4};
    const double zoom = cs_min((width - 2.4 * margin) / extent.width, tallest / extent.height);
    const double left_wall = layout->gutter > 0
                                 ? layout->gutter + margin
                                 : cs_max(margin, (width - extent.width * zoom) / 2 - 0.2 * margin);
    return (View){.start = -round(left_wall) / zoom, .zoom = zoom};
}

double scene_spare_height(const SceneLayout *layout, Extent extent) {
    const double needed =
        cs_max(extent.height * view_fitted(layout, extent).zoom + HEADROOM, layout->lanes > 1 ? 90 : 60);
    const double spare = (layout->lane_height - LANE_FOOT - needed) * (double)layout->lanes;
    return layout->bars.height > 0
               ? cs_min(spare, layout->frame.height - height_for_bars(layout->bars.height))
               : spare;
}

Lane lane_for(const SceneLayout *layout, View view, const Placement *placed, size_t lane) {
    const Rect area = {layout->stage.x, layout->stage.y + (double)lane * layout->lane_height,
                       layout->stage.width, layout->lane_height};
    const double lift = layout->lanes > 1 ? 0 : view.lift;
    return (Lane){placed, area, view.start, view.zoom, round(rect_bottom(area) - LANE_FOOT) + lift};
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
