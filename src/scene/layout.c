#include "scene/layout.h"

#include "core/geometry.h"

static const double HEADROOM = 18, ROW_HEADROOM = 2, WALL_ROOM = 3, LEAST_CAPTIONED_WIDTH = 420;
// A drag may lengthen the shelf a little, and its end should stay in the last row.
static const double ROW_SLACK = 1.03;
// In points. A shelf wraps when its largest disk would be this small, unless wrapping gives only specks.
static const double SMALL_DISK = 72, LEAST_WRAPPED_DISK = 18, LEAST_WRAPPED_PITCH = 4;

// In a lower frame the bars give way to the disks.
static double height_for_bars(double all_bars) {
    return cs_max(2 * all_bars, all_bars + 230);
}

static double choose_bar_height(Rect frame, size_t bars, bool wraps) {
    const double share = frame.height / (double)(bars ? bars : 1);
    const double height = floor(bars == 1 ? 32
                                : wraps   ? cs_clamp(share * 0.125, 18, 24)
                                          : cs_clamp(share * 0.27, 24, 48));
    const bool fits = frame.height >= height_for_bars(height * (double)bars) &&
                      (bars == 1 || frame.width >= LEAST_CAPTIONED_WIDTH);
    return bars > 0 && fits ? height : 0;
}

static SceneLayout divide(Rect frame, const LayoutNeeds *needs, size_t rows) {
    const bool cramped = frame.height < 150 + 50 * (double)cs_fewer(needs->bars, 3);
    const bool wraps = rows > 1;
    const double header = cramped ? 32 : frame.height < 600 ? 44 : 52;
    const double strip = cramped ? 30 : needs->annotated ? 62 : wraps ? 20 : 40;
    const double bar_height = choose_bar_height(frame, needs->bars, wraps);
    const double all_bars = bar_height * (double)needs->bars;
    const double stage = cs_max(8, floor(frame.height - header - strip - all_bars - (all_bars > 0 ? 8 : 0)));
    const double margin = wraps ? floor(cs_min(24, frame.width * 0.02)) : 0;
    const bool captioned = bar_height > 0 && needs->bars > 1;
    return (SceneLayout){
        .frame = frame,
        .header = {frame.x, frame.y, frame.width, header},
        .stage = {frame.x + margin, frame.y + header, frame.width - 2 * margin, stage},
        .strip = {frame.x, frame.y + header + stage, frame.width, strip},
        .bars = {frame.x, frame.y + header + stage + strip, frame.width, all_bars},
        .rows = rows,
        .bar_height = bar_height,
        .title_room = captioned ? (needs->long_titles ? cs_clamp(frame.width * 0.17, 104, 170) : 104) : 0,
        .span_room = captioned ? (bar_height < 32 ? 168 : 104) : 0};
}

static Extent or_typical(Extent extent) {
    return extent.width > 0 ? extent : (Extent){30, 4};
}

// The shelf stands in the middle of the room that the bars' captions leave.
static View one_row(const SceneLayout *layout, Extent extent, double most_zoom) {
    const double width = layout->frame.width, margin = cs_min(50, width * 0.05);
    const double before = cs_max(margin, layout->title_room), after = cs_max(1.4 * margin, layout->span_room);
    const double room = cs_max(width - before - after, 1), zoom = cs_min(room / extent.width, most_zoom);
    return (View){-round(before + (room - extent.width * zoom) / 2) / zoom, zoom, 0, 1};
}

View view_fitted(const SceneLayout *layout, Extent extent) {
    extent = or_typical(extent);
    if (!layout_wraps(layout))
        return one_row(layout, extent, cs_max(4, layout->stage.height - HEADROOM) / extent.height);
    const double length = cs_max(1, layout->stage.width * (double)layout->rows - WALL_ROOM);
    const double tallest =
        cs_max(2, layout_row_height(layout, layout->rows) - layout_foot(layout) - ROW_HEADROOM);
    const double zoom = cs_min(length / (extent.width * ROW_SLACK), tallest / extent.height);
    return (View){-WALL_ROOM / zoom, zoom, 0, layout->rows};
}

View view_of_bars(const SceneLayout *layout, Extent extent) {
    return layout_wraps(layout) ? one_row(layout, or_typical(extent), INFINITY) : view_fitted(layout, extent);
}

size_t rows_at_zoom(const SceneLayout *layout, Extent extent, double zoom) {
    const double room = layout_row_height(layout, 1) / (extent.height * zoom + layout_foot(layout));
    return (size_t)cs_clamp(room, 1, (double)layout->rows);
}

static double fitted_zoom(Rect frame, const LayoutNeeds *needs, size_t rows) {
    const SceneLayout layout = divide(frame, needs, rows);
    return view_fitted(&layout, needs->extent).zoom;
}

// The number of rows that makes the disks largest.
static size_t choose_rows(Rect frame, const LayoutNeeds *needs) {
    const Extent extent = needs->extent;
    const double unwrapped = fitted_zoom(frame, needs, 1);
    if (!(extent.width > 0) || unwrapped * extent.height >= SMALL_DISK)
        return 1;
    size_t rows = 1;
    double zoom = unwrapped;
    while (rows < MAX_ROWS && fitted_zoom(frame, needs, rows + 1) > zoom)
        zoom = fitted_zoom(frame, needs, ++rows);
    const bool helps = zoom > 1.4 * unwrapped && zoom * extent.height >= LEAST_WRAPPED_DISK &&
                       zoom * extent.width >= LEAST_WRAPPED_PITCH * (double)needs->disks;
    return helps ? rows : 1;
}

SceneLayout scene_layout(Rect frame, const LayoutNeeds *needs) {
    SceneLayout layout =
        divide(frame, needs, needs->rows == ROWS_AUTO ? choose_rows(frame, needs) : needs->rows);
    // Rows that would not all be reached at full width are made narrower.
    const double length = or_typical(needs->extent).width * view_fitted(&layout, needs->extent).zoom;
    const double rows = (double)layout.rows, width = ceil((length * ROW_SLACK + WALL_ROOM) / rows);
    if (layout_wraps(&layout) && length < layout.stage.width * (rows - 1))
        layout.stage = rect_inset(layout.stage, floor((layout.stage.width - width) / 2), 0);
    return layout;
}

double scene_spare_height(const SceneLayout *layout, Extent extent) {
    const double disks = extent.height * view_fitted(layout, extent).zoom;
    const double needed = layout_wraps(layout) ? disks + ROW_HEADROOM : cs_max(disks + HEADROOM, 60);
    const double spare =
        (layout_row_height(layout, layout->rows) - layout_foot(layout) - needed) * (double)layout->rows;
    return layout->bars.height > 0
               ? cs_min(spare, layout->frame.height - height_for_bars(layout->bars.height))
               : spare;
}
