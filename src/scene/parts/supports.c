// The supports: under their disks, or end to end from the wall, where they show a length that every order
// needs.
#include "scene/parts/parts.h"
#include "scene/text.h"

// More supports than this slide as one line.
enum { MOST_SLID = 2000 };
// In points. The drops are from the shelf to the top of a line of supports.
static const double THICKNESS = 6, DROP = 15, BEST_DROP = 28, CAPTION_WIDTH = 66;

// In points.
static double support_length(const Lane *lane, size_t slot, double unit) {
    return 2 * coinshelf_support_reach(lane->placed->radius[slot], unit) * lane->zoom;
}

// A sliver is taken off each end, so that supports that meet can be told apart.
static void draw_support(Canvas *canvas, Rect rect, Colour fill) {
    if (rect.width > 0)
        canvas_box(canvas, rect_inset(rect, cs_min(0.7, rect.width / 2 - 0.5), 0), rect.height > 3 ? 2 : 0,
                   fill, NO_PEN);
}

static void draw_stroke(Canvas *canvas, const Scene *scene, Rect rect, uint32_t id, double opacity) {
    const bool marked = id == scene->hovered;
    draw_support(canvas, rect_inset(rect, 0, marked ? -1.5 : 0),
                 faded(mixed(scene->theme->support, scene->theme->ink, marked ? 0.5 : 0), opacity));
}

void draw_supports(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Lane *const lane = &visible->lane;
    const bool thin = layout_wraps(&drawing->scene->layout);
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        const double length = is_later(drawing->scene, disk.slot)
                                  ? 0
                                  : support_length(lane, disk.slot, drawing->scene->supports.drawn.unit);
        draw_stroke(
            drawing->canvas, drawing->scene,
            (Rect){disk.centre.x - length / 2, lane->floor + (thin ? 7 : DROP), length, thin ? 3 : THICKNESS},
            lane->placed->id[disk.slot], 1);
    }
}

static void draw_sliding(Canvas *canvas, const Scene *scene, SupportSum sum, double y, double opacity) {
    const Lane lane = scene_lane(scene, scene->front, 0);
    double end = bar_x(scene, 0);
    if (lane.placed->count > MOST_SLID) {
        draw_support(canvas, (Rect){end, y, sum.total * lane.zoom, THICKNESS},
                     faded(scene->theme->support, scene->supports.slid));
        return;
    }
    for (size_t slot = 0; slot < lane.placed->count; slot++) {
        const double length = support_length(&lane, slot, sum.unit);
        const double home = lane_x(&lane, lane.placed->x[slot]) - length / 2;
        draw_stroke(canvas, scene, (Rect){home + (end - home) * scene->supports.slid, y, length, THICKNESS},
                    lane.placed->id[slot], opacity);
        end += length;
    }
}

// Before the wall, if there is room.
static void draw_caption(Canvas *canvas, const Scene *scene, Font font, const char *text, double y) {
    const double right = bar_x(scene, 0) - 10;
    if (right - text_width(canvas, font, text) >= scene->layout.frame.x + 2)
        canvas_text(canvas, (Point){right, y}, ALIGN_RIGHT, font, scene->theme->soft_ink, text);
}

// The unit stands before the line and the total after it, on a patch that keeps the walls out of it.
static void measure_line(Canvas *canvas, const Scene *scene, SupportSum sum, double y) {
    const Phrase total = rounded_text(sum.total, scene->digits);
    const double x = bar_x(scene, sum.total) + 6;
    Phrase text = phrase("%s, the support bound", total.text);
    if (!cs_meets_bound(scene->supports.best.total, sum.total) || scene->supports.best.total == 0 ||
        x + text_width(canvas, FONT_HEADING, text.text) > rect_right(scene->layout.frame))
        text = total;
    draw_caption(canvas, scene, (Font){11, REGULAR},
                 phrase("unit r = %s", phrase_number(sum.unit, GLANCE_DIGITS).text).text, y);
    canvas_fill(canvas, (Rect){x - 3, y - 6.5, text_width(canvas, FONT_HEADING, text.text) + 6, 13},
                scene->theme->paper);
    canvas_text(canvas, (Point){x, y}, ALIGN_LEFT, FONT_HEADING, scene->theme->bound_ink, text.text);
}

void draw_slid_supports(Canvas *canvas, const Scene *scene) {
    const SupportPicture *const supports = &scene->supports;
    const double floor = scene_lane(scene, 0, 0).floor;
    if (!scene->layers[LAYER_SUPPORTS] || scene->zoomed || scene->lift.active ||
        layout_wraps(&scene->layout) || scene->tracks[0].placed->count == 0)
        return;
    if (supports->slid < 1)
        draw_caption(canvas, scene, FONT_SMALL, "Supports", floor + DROP + THICKNESS / 2);
    if (supports->slid == 0)
        return;
    // A second line shows the unit that gives the support bound, where that is another one.
    const SupportSum sums[] = {supports->drawn, supports->best};
    const size_t lines = cs_meets_bound(supports->best.total, supports->drawn.total) ? 1 : 2;
    for (size_t i = 0; i < lines; i++) {
        const double y = floor + (i ? BEST_DROP : DROP);
        draw_sliding(canvas, scene, sums[i], y, i ? supports->slid : 1);
        if (supports->slid == 1)
            measure_line(canvas, scene, sums[i], y + THICKNESS / 2);
    }
}

Rect scene_support_band(const SceneLayout *layout, const Lane *lane) {
    const double left = lane_x(lane, lane->placed->geometry.left) - CAPTION_WIDTH;
    const bool thin = layout_wraps(layout);
    const double top = thin ? 5 : DROP - 5,
                 bottom = thin ? 13 : cs_min(BEST_DROP + THICKNESS + 2, layout->apron.height);
    return rect_intersection(
        layout->frame,
        (Rect){left, lane->floor + top, lane_x(lane, lane->placed->geometry.right) - left, bottom - top});
}

size_t scene_support_at(const Scene *scene, Point point) {
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[scene->front].placed, point.y);
    const Placement *const placed = lane.placed;
    const double unit = scene->supports.drawn.unit;
    if (point.y > lane.floor + BEST_DROP - 3)
        return SIZE_MAX;
    if (scene->supports.slid > 0) {
        double end = bar_x(scene, 0);
        for (size_t slot = 0; point.x >= end && slot < placed->count && placed->count <= MOST_SLID; slot++) {
            end += support_length(&lane, slot, unit);
            if (point.x < end)
                return slot;
        }
        return SIZE_MAX;
    }
    // Supports do not overlap, so only the nearest footpoint on each side can have one here.
    const size_t after = count_below(placed->x, placed->count, lane_position(&lane, point.x));
    for (size_t slot = after ? after - 1 : 0; slot <= after && slot < placed->count; slot++)
        if (2 * fabs(lane_x(&lane, placed->x[slot]) - point.x) < support_length(&lane, slot, unit))
            return slot;
    return SIZE_MAX;
}
