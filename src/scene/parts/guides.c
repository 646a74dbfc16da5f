// What helps to find one's way: the overview, the plot of spans during a drag, a marked run and the hint.
#include "scene/parts/parts.h"
#include "scene/text.h"

// In points. The overview fits into the header's height.
static const double OVERVIEW_HEIGHT = 34, OVERVIEW_PADDING = 4;
// It shares the header with the headline. So it takes at most this share of it and so many points, and is
// left out of a narrow one.
static const double OVERVIEW_SHARE = 0.3, WIDEST_OVERVIEW = 280, LEAST_SHARED_HEADER = 420;
// The hint's arrow rises so many points, and this share of its length, to clear the disks between.
static const double HINT_RISE = 70, HINT_RISE_SHARE = 0.2;
// So many straight pieces look like a curve.
enum { HINT_PIECES = 48 };

Lane scene_overview(const Scene *scene) {
    const Rect header = scene->layout.header;
    const Placement *const placed = scene->tracks[0].placed;
    if (!scene->zoomed || scene->still || scene->step || placed->count == 0 ||
        header.height < OVERVIEW_HEIGHT + 8 || header.width < LEAST_SHARED_HEADER)
        return (Lane){.placed = placed, .zoom = 1};
    const double zoom =
        cs_min((cs_min(WIDEST_OVERVIEW, header.width * OVERVIEW_SHARE) - 2 * OVERVIEW_PADDING) /
                   placement_span(placed),
               (OVERVIEW_HEIGHT - 2 * OVERVIEW_PADDING) / (2 * placed->geometry.largest));
    const double width = ceil(placement_span(placed) * zoom) + 2 * OVERVIEW_PADDING;
    const Rect area = {rect_right(header) - width - 12, rect_bottom(header) - OVERVIEW_HEIGHT - 5, width,
                       OVERVIEW_HEIGHT};
    return (Lane){placed, area, -OVERVIEW_PADDING / zoom, zoom, rect_bottom(area) - OVERVIEW_PADDING};
}

void draw_overview(Canvas *canvas, const Scene *scene, VisibleDisks *visible) {
    const Lane whole = scene_overview(scene);
    if (whole.area.width == 0)
        return;
    canvas_box(canvas, whole.area, 5, scene->theme->panel, solid(scene->theme->rule, 1));
    visible_gather(visible, whole, NULL);
    draw_disks(&(Drawing){canvas, scene, scene->theme, visible, 0});
    const double width =
        cs_max(3, scene->layout.stage.width * (double)scene->view.rows / scene->view.zoom * whole.zoom);
    const Rect shown = {lane_x(&whole, whole.placed->geometry.left + scene->view.start), whole.area.y, width,
                        whole.area.height};
    if (rects_meet(shown, whole.area))
        canvas_box(canvas, rect_intersection(shown, whole.area), 3, faded(scene->theme->ink, 0.1),
                   solid(scene->theme->ink, 1.4));
}

void draw_tag(Canvas *canvas, Rect area, Point at, const char *text, Colour ink, Colour fill) {
    const Phrase fitted = text_fitted(canvas, FONT_STRONG, text, area.width - 24);
    const double half = text_width(canvas, FONT_STRONG, fitted.text) / 2 + 7;
    at = (Point){cs_clamp(at.x, area.x + half + 2, rect_right(area) - half - 2), cs_max(at.y, area.y + 12)};
    canvas_box(canvas, (Rect){at.x - half, at.y - TAG_HEIGHT / 2, 2 * half, TAG_HEIGHT}, 6, fill,
               solid(ink, 1));
    canvas_text(canvas, at, ALIGN_CENTRE, FONT_STRONG, ink, fitted.text);
}

typedef struct {
    const Lift *lift;
    Lane lane;
    Rect area;
} SlotPlot;

// The x at which a slot begins.
static double slot_start(const SlotPlot *plot, size_t slot) {
    const Placement *const placed = plot->lane.placed;
    if (slot == 0 || slot == placed->count)
        return slot ? rect_right(plot->area) : plot->area.x;
    return cs_clamp(lane_x(&plot->lane, plot->lift->boundaries[slot - 1] + placed->geometry.left),
                    plot->area.x, rect_right(plot->area));
}

static size_t slot_at(const SlotPlot *plot, double x) {
    const Placement *const placed = plot->lane.placed;
    return count_below(plot->lift->boundaries, placed->count - 1,
                       lane_position(&plot->lane, x) - placed->geometry.left);
}

// One bar for the slots from `first` to before `end`, as high as the shortest of their spans.
static Rect slot_bar(const SlotPlot *plot, size_t first, size_t end) {
    const Lift *const lift = plot->lift;
    const double best = lift->spans[lift->best_slot];
    double span = INFINITY;
    for (size_t slot = first; slot < end; slot++)
        span = cs_min(span, lift->spans[slot]);
    const double share =
        cs_meets_bound(lift->worst_span, best) ? 0 : (span - best) / (lift->worst_span - best);
    const double height = 3 + (plot->area.height - 3) * share, x = slot_start(plot, first);
    const double width = slot_start(plot, end) - x;
    return (Rect){x, rect_bottom(plot->area) - height, width > 4 ? width - 1 : cs_max(width, 1), height};
}

static SlotPlot plot_under(const Scene *scene, Lane lane) {
    const Rect apron = scene->layout.apron;
    const Rect area = layout_wraps(&scene->layout)
                          ? (Rect){lane.area.x, rect_bottom(lane.area) - 10, lane.area.width, 10}
                          : (Rect){apron.x + 12, apron.y + 12, apron.width - 24, apron.height - 15};
    return (SlotPlot){&scene->lift, lane, area};
}

static void draw_plot_row(Canvas *canvas, const Theme *theme, const SlotPlot *plot) {
    const Lift *const lift = plot->lift;
    canvas_fill(canvas, plot->area, faded(theme->paper, 0.92));
    const size_t last = slot_at(plot, rect_right(plot->area));
    for (size_t first = slot_at(plot, plot->area.x); first <= last;) {
        const size_t next = slot_at(plot, slot_start(plot, first) + 2), end = next > first ? next : first + 1;
        canvas_fill(canvas, slot_bar(plot, first, end), faded(theme->accent, 0.22));
        first = end;
    }
    const size_t marked[] = {lift->slot, lift->best_slot};
    for (size_t i = 0; i < 2; i++)
        if (marked[i] >= slot_at(plot, plot->area.x) && marked[i] <= last)
            canvas_fill(canvas, slot_bar(plot, marked[i], marked[i] + 1), i ? theme->good : theme->accent);
}

void draw_slot_plot(Canvas *canvas, const Scene *scene) {
    const Lift *const lift = &scene->lift;
    const Placement *const placed = scene->tracks[0].placed;
    if (!lift->spans || placed->count < 2 || scene->layout.frame.width <= 24)
        return;
    for (size_t row = 0; row < scene->view.rows; row++) {
        const SlotPlot plot = plot_under(scene, scene_lane(scene, 0, row));
        draw_plot_row(canvas, scene->theme, &plot);
    }
    const double near_best = lift->boundaries[cs_fewer(lift->best_slot, placed->count - 2)];
    const SlotPlot plot = plot_under(scene, scene_lane_holding(scene, 0, placed->geometry.left + near_best));
    const Rect best = slot_bar(&plot, lift->best_slot, lift->best_slot + 1);
    const Phrase text =
        phrase("best slot: %s", span_text_beside(lift->spans[lift->best_slot], placement_span(placed)).text);
    const Point at = {rect_centre(best).x,
                      layout_wraps(&scene->layout)
                          ? cs_min(rect_bottom(best) + 14, rect_bottom(scene->layout.apron) - 8)
                          : best.y - 13};
    canvas_line(canvas, at, (Point){at.x, best.y}, solid(scene->theme->good, 1.5));
    draw_tag(canvas, scene->layout.frame, at, text.text, scene->theme->good, scene->theme->good_wash);
}

void draw_run(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const DiskRun run = drawing->scene->run;
    if (drawing->track != 0 || run.last <= run.first)
        return;
    const Colour ink = drawing->theme->accent;
    for (size_t i = 0; i < visible->count; i++)
        if (visible->disks[i].slot >= run.first && visible->disks[i].slot <= run.last)
            canvas_circle(drawing->canvas, visible->disks[i].centre, visible->disks[i].radius,
                          faded(ink, 0.12), solid(ink, 2.6));
    const double left = screen_disk(visible, run.first).centre.x,
                 right = screen_disk(visible, run.last).centre.x;
    canvas_box(drawing->canvas, (Rect){left, visible->lane.floor + 1, right - left, 7}, 0, ink, NO_PEN);
}

static Point along_arc(Point from, Point to, double top, double share) {
    const double rest = 1 - share;
    return (Point){from.x + (to.x - from.x) * share * share * (3 - 2 * share),
                   rest * rest * rest * from.y + 3 * share * rest * top + share * share * share * to.y};
}

// Where the two disks around a slot come closest, or the wall at an end.
static Point seam(const Scene *scene, size_t slot) {
    const Placement *const placed = scene->tracks[0].placed;
    if (slot == 0 || slot == placed->count) {
        const double wall = slot ? placed->geometry.right : placed->geometry.left;
        const Lane lane = scene_lane_holding(scene, 0, wall);
        return (Point){lane_x(&lane, wall), lane.floor - 4};
    }
    const double left = placed->radius[slot - 1], right = placed->radius[slot], share = left / (left + right);
    const double x = placed->x[slot - 1] + (placed->x[slot] - placed->x[slot - 1]) * share;
    const Lane lane = scene_lane_holding(scene, 0, x);
    return lane_centre(&lane, x, left + (right - left) * share);
}

void draw_hint(Canvas *canvas, const Scene *scene) {
    const Move move = scene->hint;
    canvas_clip(canvas, scene->layout.frame);
    if (scene->front != 0 || !move_exists(move))
        return;
    const Lane lane = scene_lane_holding(scene, 0, scene->tracks[0].placed->x[move.from]);
    const ScreenDisk disk = lane_disk(&lane, scene->glide, move.from);
    const ScreenDisk other = lane_disk(&lane, scene->glide, move.to);
    const Point from = {disk.centre.x, disk.centre.y - disk.radius},
                to = move.swaps ? (Point){other.centre.x, other.centre.y - other.radius}
                                : seam(scene, move.to + (move.to > move.from));
    const double top = cs_max(scene->layout.stage.y - 10,
                              cs_min(from.y, to.y) - HINT_RISE - fabs(to.x - from.x) * HINT_RISE_SHARE);
    const Pen pens[] = {solid(scene->theme->paper, 7), solid(scene->theme->good, 3)};
    for (size_t pen = 0; pen < 2; pen++) {
        for (int i = 0; i < HINT_PIECES; i++)
            canvas_line(canvas, along_arc(from, to, top, (double)i / HINT_PIECES),
                        along_arc(from, to, top, (i + 1.0) / HINT_PIECES), pens[pen]);
        for (int side = -1; side <= 1; side += 2)
            canvas_line(canvas, to, (Point){to.x + side * 7, to.y - 12}, pens[pen]);
    }
}
