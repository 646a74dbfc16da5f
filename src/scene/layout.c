#include "scene/layout.h"

// In points: the room over the largest disk, for its handle; the same between rows; and before the left wall.
static const double HEADROOM = 18, ROW_HEADROOM = 2, WALL_ROOM = 3;
// In points. In a narrower frame the captions would take half of the width, so there are no bars.
static const double LEAST_CAPTIONED_WIDTH = 420;
// Rows are harder to read than one shelf, so they have to make the disks this many times as large.
static const double LEAST_WRAPPING_GAIN = 1.4;
// A drag may lengthen the shelf a little, and its end should stay in the last row.
static const double ROW_SLACK = 1.03;
// In points. A shelf wraps when its largest disk would be this small, unless wrapping gives only specks.
static const double SMALL_DISK = 72, LEAST_WRAPPED_DISK = 18, LEAST_WRAPPED_PITCH = 4;
// Rows have no strips, so a shelf that has results to show wraps later.
static const double SMALL_DISK_OVER_STRIPS = 48;
// A phone is held closer to the eye.
static const double SMALL_DISK_ON_PHONE = 36;
// With less width than this for each disk, in points, the tiny ones among them are specks.
static const double LEAST_FINE_PITCH = 20;
// With less width than this for each disk, in points, a strip would be a blur.
static const double LEAST_STRIP_PITCH = 9;
// Shares of the frame's height. They do not follow the disks, so that the shelf holds still during an edit.
static const double ALL_STRIPS = 0.39, ONE_STRIP = 0.13;

// Plain bars share less of the height, and least under rows, which need it for the disks.
static const double ALL_PLAIN_BARS = 0.24, ALL_BARS_UNDER_ROWS = 0.125;
// The heights of a bar, in points. A line of text needs the first, and more than the last is only white
// space.
static const double TIGHT_BAR = 18, USUAL_BAR = 24, TALLEST_PLAIN_BAR = 40;
// The disks matter more than the bars, so the frame must be this many times as high as the bars, and have
// this many points left beside them.
static const double FRAME_PER_BARS = 1.9, LEAST_ABOVE_BARS = 210;
// In points. A frame is cramped if it is lower than the first, plus the second for each of a few tracks.
static const double CRAMPED_HEIGHT = 150, CRAMPED_PER_TRACK = 50;
enum { MOST_CRAMPING_TRACKS = 3 };
// The header's height in points. It is roomy from a frame of TALL_FRAME on.
static const double CRAMPED_HEADER = 32, USUAL_HEADER = 44, ROOMY_HEADER = 52, TALL_FRAME = 600;
// The apron's height in points. Tags need the most, and rows the least, as each has a foot of its own.
static const double CRAMPED_APRON = 30, USUAL_APRON = 40, TAGGED_APRON = 62, WRAPPED_APRON = 20;
// A file's name may take this share of the width, and at most so many points.
static const double LONG_TITLE_SHARE = 0.17, LONGEST_TITLE = 170;
// In points: the room for a span and its remark side by side, where a bar is too low for two lines.
static const double ONE_LINE_SPAN_ROOM = 168;
// In points. A figure is not cropped to a lower stage than this, so that its walls still show.
static const double LEAST_CROPPED_STAGE = 60;
// In points, on a narrow screen: the header, a plain bar and the tallest strip with their captions, and the
// sentence about the bound, which takes two lines.
static const double STACKED_HEADER = 70, STACKED_BAR = 34, TALLEST_STACKED_STRIP = 76, STACKED_SENTENCE = 44;
// In points. On a phone the disks give up more of their height, or there would seldom be bars.
static const double LEAST_ABOVE_BARS_ON_PHONE = 150;
// An empty shelf is shown as if it held a few small disks, so that the first one has a sensible size.
static const Extent EMPTY_EXTENT = {30, 4};

// The least height of a frame that shows bars of this height.
static double height_for_bars(double all_bars) {
    return cs_max(FRAME_PER_BARS * all_bars, all_bars + LEAST_ABOVE_BARS);
}

static double wanted_bar_height(Rect frame, size_t bars, bool wraps, bool strips) {
    const double share = frame.height / (double)bars;
    if (strips)
        return floor(cs_max(USUAL_BAR, cs_min(share * ALL_STRIPS, frame.height * ONE_STRIP)));
    return floor(wraps ? cs_clamp(share * ALL_BARS_UNDER_ROWS, TIGHT_BAR, USUAL_BAR)
                       : cs_clamp(share * ALL_PLAIN_BARS, USUAL_BAR, TALLEST_PLAIN_BAR));
}

static SceneLayout choose_phone_bars(Rect frame, const LayoutNeeds *needs, bool wraps) {
    const bool narrow = needs->screen == SCREEN_NARROW;
    const size_t first = !wraps, bars = needs->tracks - first;
    const double sentence = !needs->bound ? 0 : narrow ? STACKED_SENTENCE : BOUND_SENTENCE_HEIGHT;
    const double above = LEAST_ABOVE_BARS_ON_PHONE + (narrow ? STACKED_HEADER - CRAMPED_HEADER : 0);
    const double most = (frame.height - above - sentence) / (double)bars,
                 least = narrow ? STACKED_BAR : TIGHT_BAR;
    const double width = frame.width - 2 * (narrow ? wide_margin(frame.width) : CAPTION_ROOM);
    const double caption = narrow ? STACKED_CAPTION : 0;
    const bool strips =
        !wraps && most >= USUAL_BAR + caption && width >= LEAST_STRIP_PITCH * (double)needs->disks;
    const double wanted = wanted_bar_height(frame, bars, wraps, true) + caption;
    const double height = strips ? floor(cs_min(cs_min(most, wanted), TALLEST_STACKED_STRIP)) : least;
    if (most < least)
        return (SceneLayout){0};
    return (SceneLayout){.bars.height = height * (double)bars + sentence,
                         .bar_height = height,
                         .first_bar = first,
                         .strips = strips};
}

// Fills in the height of the bars and what kind they are, and nothing else.
static SceneLayout choose_bars(Rect frame, const LayoutNeeds *needs, bool wraps) {
    if (needs->tracks == 0)
        return (SceneLayout){0};
    const bool lone = needs->tracks == 1;
    if (needs->screen != SCREEN_ROOMY && !lone)
        return choose_phone_bars(frame, needs, wraps);
    const bool strips =
        !lone && !wraps && frame.width - 2 * CAPTION_ROOM >= LEAST_STRIP_PITCH * (double)needs->disks;
    const size_t first = !lone && !wraps, bars = needs->tracks - first;
    const double height = lone ? TWO_LINE_BAR : wanted_bar_height(frame, bars, wraps, strips);
    const double all = height * (double)bars + (needs->bound ? BOUND_SENTENCE_HEIGHT : 0);
    if (frame.height < height_for_bars(all) || (!lone && frame.width < LEAST_CAPTIONED_WIDTH))
        return (SceneLayout){0};
    return (SceneLayout){.bars.height = all, .bar_height = height, .first_bar = first, .strips = strips};
}

static SceneLayout divide(Rect frame, const LayoutNeeds *needs, size_t rows) {
    const bool stacked = needs->screen == SCREEN_NARROW;
    const bool cramped =
        needs->screen == SCREEN_LOW ||
        frame.height <
            CRAMPED_HEIGHT + CRAMPED_PER_TRACK * (double)cs_fewer(needs->tracks, MOST_CRAMPING_TRACKS);
    const bool wraps = rows > 1;
    const double header = stacked                     ? STACKED_HEADER
                          : cramped                   ? CRAMPED_HEADER
                          : frame.height < TALL_FRAME ? USUAL_HEADER
                                                      : ROOMY_HEADER;
    const double marks =
        needs->mark_rows > 0 && !wraps ? MARK_DEPTH + MARK_ROW * ((double)needs->mark_rows - 0.5) : 0;
    const double apron = needs->coverage    ? marks + coverage_sentence_height(frame.width)
                         : marks > 0        ? cs_max(marks, needs->annotated ? TAGGED_APRON : 0)
                         : needs->annotated ? TAGGED_APRON
                         : cramped          ? CRAMPED_APRON
                         : wraps            ? WRAPPED_APRON
                                            : USUAL_APRON;
    const SceneLayout bars = choose_bars(frame, needs, wraps);
    const double bar_height = bars.bar_height, all_bars = bars.bars.height;
    const double free_height = frame.height - header - apron - all_bars - (all_bars > 0 ? 8 : 0);
    // No disk is taller than its shelf is long, so more height would only push the shelf away from the
    // headline.
    const double stage = cs_max(8, floor(stacked && !wraps ? cs_min(free_height, frame.width) : free_height));
    const double margin = wraps ? floor(narrow_margin(frame.width)) : 0;
    const bool captioned = bar_height > 0 && needs->tracks > 1 && !stacked;
    const double title_room = needs->long_titles
                                  ? cs_clamp(frame.width * LONG_TITLE_SHARE, CAPTION_ROOM, LONGEST_TITLE)
                                  : CAPTION_ROOM;
    return (SceneLayout){.frame = frame,
                         .header = {frame.x, frame.y, frame.width, header},
                         .stage = {frame.x + margin, frame.y + header, frame.width - 2 * margin, stage},
                         .apron = {frame.x, frame.y + header + stage, frame.width, apron},
                         .bars = {frame.x, frame.y + header + stage + apron, frame.width, all_bars},
                         .rows = rows,
                         .bar_height = bar_height,
                         .first_bar = bars.first_bar,
                         .strips = bars.strips,
                         .tagged_rows = wraps && needs->fine && needs->annotated,
                         .stacked = stacked,
                         .title_room = captioned ? title_room : 0,
                         .span_room =
                             captioned ? (bar_height < TWO_LINE_BAR ? ONE_LINE_SPAN_ROOM : CAPTION_ROOM) : 0};
}

static Extent or_typical(Extent extent) {
    return extent.width > 0 ? extent : EMPTY_EXTENT;
}

// The shelf stands in the middle of the room that the bars' captions leave.
static View one_row(const SceneLayout *layout, Extent extent, double most_zoom) {
    const double width = layout->frame.width, margin = wide_margin(width);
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
    if (needs->fine)
        return frame.width < LEAST_FINE_PITCH * (double)needs->disks &&
                       fitted_zoom(frame, needs, 2) > LEAST_WRAPPING_GAIN * unwrapped
                   ? 2
                   : 1;
    const double small = needs->screen != SCREEN_ROOMY ? SMALL_DISK_ON_PHONE
                         : needs->tracks > 1           ? SMALL_DISK_OVER_STRIPS
                                                       : SMALL_DISK;
    if (!(extent.width > 0) || unwrapped * extent.height >= small)
        return 1;
    size_t rows = 1;
    double zoom = unwrapped;
    while (rows < MAX_ROWS && fitted_zoom(frame, needs, rows + 1) > zoom)
        zoom = fitted_zoom(frame, needs, ++rows);
    const bool helps = zoom > LEAST_WRAPPING_GAIN * unwrapped && zoom * extent.height >= LEAST_WRAPPED_DISK &&
                       zoom * extent.width >= LEAST_WRAPPED_PITCH * (double)needs->disks;
    return helps ? rows : 1;
}

SceneLayout scene_layout(Rect frame, const LayoutNeeds *needs) {
    SceneLayout layout =
        divide(frame, needs, needs->rows == ROWS_AUTO ? choose_rows(frame, needs) : needs->rows);
    // Rows that would not all be reached at full width are made narrower. So are fine ones, which then
    // part in the middle of the construction, and not in a gap.
    const double length = or_typical(needs->extent).width * view_fitted(&layout, needs->extent).zoom;
    const double rows = (double)layout.rows, width = ceil((length * ROW_SLACK + WALL_ROOM) / rows);
    if (layout_wraps(&layout) &&
        (length < layout.stage.width * (rows - 1) || (needs->fine && width < layout.stage.width)))
        layout.stage = rect_inset(layout.stage, floor((layout.stage.width - width) / 2), 0);
    return layout;
}

double scene_spare_height(const SceneLayout *layout, Extent extent) {
    const double disks = extent.height * view_fitted(layout, extent).zoom;
    const double needed =
        layout_wraps(layout) ? disks + ROW_HEADROOM : cs_max(disks + HEADROOM, LEAST_CROPPED_STAGE);
    const double spare =
        (layout_row_height(layout, layout->rows) - layout_foot(layout) - needed) * (double)layout->rows;
    return layout->bars.height > 0
               ? cs_min(spare, layout->frame.height - height_for_bars(layout->bars.height))
               : spare;
}
