// Figures that explain: the triangle of two touching disks, and an algorithm's step.
#include "base/memory.h"
#include "scene/parts/parts.h"
#include "scene/text.h"

// The slots of the selected disk and one that it touches, or else of the first two that touch.
static bool touching_pair(const Placement *placed, size_t selected, size_t *left, size_t *right) {
    const size_t start = selected < placed->count ? selected : 0;
    for (size_t step = 0; step < cs_fewer(placed->count, 64); step++) {
        const size_t slot = (start + step) % placed->count;
        const bool after = placed->marks[slot] & CS_TOUCHES_AFTER && placed->links[slot].after != CS_NONE;
        if (after || (placed->marks[slot] & CS_TOUCHES_BEFORE && placed->links[slot].before != CS_NONE)) {
            *left = after ? slot : placed->links[slot].before;
            *right = after ? placed->links[slot].after : slot;
            return true;
        }
    }
    return false;
}

static void tag_side(const Drawing *drawing, Point at, const char *formula, double value) {
    draw_tag(drawing->canvas, drawing->visible->lane.area, at,
             phrase("%s = %s", formula, phrase_number(value, 4).text).text, drawing->theme->ink,
             drawing->theme->panel);
}

void draw_triangle(const Drawing *drawing) {
    const Placement *const placed = drawing->visible->lane.placed;
    size_t left, right;
    if (drawing->track != 0 || !touching_pair(placed, drawing->scene->selected_slot, &left, &right))
        return;
    const size_t large_slot = placed->radius[left] > placed->radius[right] ? left : right,
                 small_slot = left + right - large_slot;
    const Point large = screen_disk(drawing->visible, large_slot).centre,
                small = screen_disk(drawing->visible, small_slot).centre;
    const Point corner = {large.x, small.y}, ends[] = {large, small, corner, large};
    const double inwards = copysign(1, small.x - large.x), big = placed->radius[large_slot],
                 little = placed->radius[small_slot];
    const Colour ink = drawing->theme->track[COINSHELF_GREEDY];
    canvas_ramp(drawing->canvas, inwards > 0 ? large : small, inwards > 0 ? small : large, small.y,
                faded(ink, 0.2));
    for (size_t i = 0; i < 3; i++)
        canvas_line(drawing->canvas, ends[i], ends[i + 1], solid(ink, 2.6));
    const double middle = (large.x + small.x) / 2, height = corner.y - large.y;
    const Rect area = drawing->visible->lane.area;
    if (fabs(small.x - large.x) < 70 || middle < area.x || middle >= rect_right(area))
        return;
    tag_side(drawing, (Point){middle + inwards * 34, corner.y - height / 2 - 24}, "R + r", big + little);
    tag_side(drawing, (Point){middle, corner.y + 17}, "2√(rR)", cs_reach(big, little));
    if (height < 24)
        return;
    canvas_box(drawing->canvas, (Rect){corner.x - (inwards < 0 ? 11 : 0), corner.y - 11, 11, 11}, 0,
               NO_COLOUR, solid(ink, 1.4));
    tag_side(drawing, (Point){corner.x - inwards * 54, corner.y - height / 2 + 8}, "R − r", big - little);
}

// In one row the tags are spread out, so that they keep clear of each other.
static void draw_candidate(const Drawing *drawing, coinshelf_disk disk, Colour ink, const char *text,
                           double tag_x) {
    const Lane lane = scene_lane_holding(drawing->scene, 0, disk.x);
    const Point centre = lane_centre(&lane, disk.x, disk.radius);
    const Point tag = {drawing->scene->view.rows > 1 ? centre.x : tag_x, lane.floor + 40};
    canvas_circle(drawing->canvas, centre, disk.radius * lane.zoom, NO_COLOUR, (Pen){ink, 2, {5, 4}});
    canvas_line(drawing->canvas, (Point){centre.x, lane.floor}, (Point){tag.x, tag.y - 10}, solid(ink, 1));
    draw_tag(drawing->canvas, drawing->scene->layout.frame, tag, text, ink, drawing->theme->panel);
}

// From the right, with those that this step used picked out. Returns the width taken.
static double draw_rules(const Drawing *drawing, const StepPicture *step, Rect area) {
    static const char *const rules[] = {"1 Roomiest gap", "2 Try both ends", "3 Free end", "4 Larger end"};
    const bool used[] = {step->rule == COINSHELF_RULE_GAP, step->rule > COINSHELF_RULE_GAP,
                         step->rule == COINSHELF_RULE_FREE_END, step->rule > COINSHELF_RULE_FREE_END};
    const Theme *const theme = drawing->theme;
    double x = rect_right(area);
    for (size_t i = COUNT_OF(rules); step->of_greedy && area.width > 640 && i-- > 0;) {
        const double width = text_width(drawing->canvas, FONT_STRONG, rules[i]) + 14;
        draw_tag(drawing->canvas, drawing->scene->queue_area, (Point){x - width / 2, rect_centre(area).y},
                 rules[i], used[i] ? theme->accent : theme->faint_ink,
                 used[i] ? theme->accent_wash : theme->paper);
        x -= width + 5;
    }
    return rect_right(area) - x;
}

// The waiting disks are drawn smaller, at a scale of their own that holds for every step.
static void draw_waiting(const Drawing *drawing, const StepPicture *step, Rect area) {
    const Theme *const theme = drawing->theme;
    double x = area.x + 40;
    x += 14 +
         canvas_text(drawing->canvas, (Point){x, rect_centre(area).y}, ALIGN_LEFT, FONT_BODY, theme->soft_ink,
                     phrase("%s waiting", phrase_count(step->waiting_to - step->waiting_from).text).text);
    for (size_t rank = step->waiting_from; rank < step->waiting_to; rank++) {
        const double radius = cs_max(2, area.height / 2 * step->radius[rank] / step->radius[1]);
        const Phrase name = text_fitted(drawing->canvas, FONT_STRONG,
                                        labels_get(drawing->scene->labels, step->id[rank]).text, 48);
        const double width = text_width(drawing->canvas, FONT_STRONG, name.text);
        const bool inside = width + 6 < 2 * radius && radius > 9;
        const double next = x + 2 * radius + 10 + (inside ? 0 : width + 3);
        if (next + (rank + 1 < step->waiting_to ? 12 : -10) > rect_right(area)) {
            canvas_text(drawing->canvas, (Point){x, rect_centre(area).y}, ALIGN_LEFT, FONT_STRONG,
                        theme->soft_ink, "…");
            return;
        }
        canvas_circle(drawing->canvas, (Point){x + radius, rect_centre(area).y}, radius, theme->raised,
                      solid(theme->soft_ink, 1));
        canvas_text(drawing->canvas,
                    (Point){inside ? x + radius - width / 2 : x + 2 * radius + 3, rect_centre(area).y},
                    ALIGN_LEFT, FONT_STRONG, theme->ink, name.text);
        x = next;
    }
}

static void draw_queue(const Drawing *drawing, const StepPicture *step) {
    Rect area = rect_inset(drawing->scene->queue_area, 20, 5);
    if (area.height < 20)
        return;
    canvas_clip(drawing->canvas, drawing->scene->queue_area);
    canvas_fill(drawing->canvas, drawing->scene->queue_area, drawing->theme->paper);
    area.width -= draw_rules(drawing, step, area);
    draw_waiting(drawing, step, area);
}

void draw_step(Canvas *canvas, const Scene *scene) {
    const Drawing *const drawing = &(Drawing){canvas, scene, scene->theme, NULL, 0};
    const StepPicture *const step = scene->step;
    const Lane first_row = scene_lane(scene, 0, 0), *const lane = &first_row;
    const double pitch = 150;
    double left = -INFINITY, right = INFINITY;
    if (step->ends[0].radius > 0) {
        const double middle = (lane_x(lane, step->ends[0].x) + lane_x(lane, step->ends[1].x)) / 2;
        const double half = cs_max(middle - lane_x(lane, step->ends[0].x), pitch);
        left = middle - half;
        right = middle + half;
        for (size_t side = 0; side < 2; side++)
            draw_candidate(
                drawing, step->ends[side], drawing->theme->accent,
                phrase("%s end: +%s", side ? "right" : "left", phrase_number(step->growth[side], 4).text)
                    .text,
                side ? right : left);
    }
    if (step->gap.radius > 0)
        draw_candidate(drawing, step->gap, drawing->theme->good,
                       phrase("roomiest gap: %s", phrase_number(step->gap.radius, 4).text).text,
                       cs_clamp(lane_x(lane, step->gap.x), left + pitch, right - pitch));
    draw_queue(drawing, step);
    canvas_clip(drawing->canvas, drawing->scene->layout.frame);
}
