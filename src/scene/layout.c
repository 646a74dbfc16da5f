#include "scene/layout.h"

#include "core/geometry.h"

static const double HEADROOM = 18, ROW_HEADROOM = 2, WALL_ROOM = 3, LEAST_CAPTIONED_WIDTH = 420;
// A drag may lengthen the shelf a little, and its end should stay in the last row.
static const double ROW_SLACK = 1.03;
// In points. A shelf wraps when its largest disk would be this small, unless wrapping gives only specks.
static const double SMALL_DISK = 72, LEAST_WRAPPED_DISK = 18, LEAST_WRAPPED_PITCH = 4;
// Rows have no strips, so a shelf that has results to show wraps later.
static const double SMALL_DISK_OVER_STRIPS = 48;
// With less width than this for each disk, in points, a strip would be a blur.
static const double LEAST_STRIP_PITCH = 9, CAPTION_ROOM = 104;
// Shares of the frame's height. They do not follow the disks, so that the shelf holds still during an edit.
static const double ALL_STRIPS = 0.39, ONE_STRIP = 0.13;

// In a lower frame the bars give way to the disks.
static double height_for_bars(double all_bars) {
    return cs_max(1.9 * all_bars, all_bars + 210);
}

static double wanted_bar_height(Rect frame, size_t bars, bool wraps, bool strips) {
    const double share = frame.height / (double)bars;
    if (strips)
        return floor(cs_max(24, cs_min(share * ALL_STRIPS, frame.height * ONE_STRIP)));
    return floor(wraps ? cs_clamp(share * 0.125, 18, 24) : cs_clamp(share * 0.24, 24, 40));
}

// Fills in the height of the bars and what kind they are, and nothing else.
static SceneLayout choose_bars(Rect frame, const LayoutNeeds *needs, bool wraps) {
    if (needs->tracks == 0)
        return (SceneLayout){0};
    const bool lone = needs->tracks == 1;
    const bool strips =
        !lone && !wraps && frame.width - 2 * CAPTION_ROOM >= LEAST_STRIP_PITCH * (double)needs->disks;
    const size_t first = !lone && !wraps, bars = needs->tracks - first + needs->bound;
    const double height = lone ? 32 : wanted_bar_height(frame, bars, wraps, strips);
    const double all = height * (double)bars + (needs->bound ? BOUND_SENTENCE_HEIGHT : 0);
    if (frame.height < height_for_bars(all) || (!lone && frame.width < LEAST_CAPTIONED_WIDTH))
        return (SceneLayout){0};
    return (SceneLayout){.bars.height = all, .bar_height = height, .first_bar = first, .strips = strips};
}

static SceneLayout divide(Rect frame, const LayoutNeeds *needs, size_t rows) {
    const bool cramped = frame.height < 150 + 50 * (double)cs_fewer(needs->tracks, 3);
    const bool wraps = rows > 1;
    const double header = cramped ? 32 : frame.height < 600 ? 44 : 52;
    const double apron = cramped ? 30 : needs->annotated ? 62 : wraps ? 20 : 40;
    const SceneLayout bars = choose_bars(frame, needs, wraps);
    const double bar_height = bars.bar_height, all_bars = bars.bars.height;
    const double stage = cs_max(8, floor(frame.height - header - apron - all_bars - (all_bars > 0 ? 8 : 0)));
    const double margin = wraps ? floor(cs_min(24, frame.width * 0.02)) : 0;
    const bool captioned = bar_height > 0 && needs->tracks > 1;
    return (SceneLayout){
        .frame = frame,
        .header = {frame.x, frame.y, frame.width, header},
        .stage = {frame.x + margin, frame.y + header, frame.width - 2 * margin, stage},
        .apron = {frame.x, frame.y + header + stage, frame.width, apron},
        .bars = {frame.x, frame.y + header + stage + apron, frame.width, all_bars},
        .rows = rows,
        .bar_height = bar_height,
        .first_bar = bars.first_bar,
        .strips = bars.strips,
        .title_room =
            captioned ? (needs->long_titles ? cs_clamp(frame.width * 0.17, CAPTION_ROOM, 170) : CAPTION_ROOM)
                      : 0,
        .span_room = captioned ? (bar_height < 32 ? 168 : CAPTION_ROOM) : 0};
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
    if (!(extent.width > 0) ||
        unwrapped * extent.height >= (needs->tracks > 1 ? SMALL_DISK_OVER_STRIPS : SMALL_DISK))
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
