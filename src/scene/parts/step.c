// An algorithm's step: its rules, the disks that wait, and the places that the next one could take.
#include "scene/parts/parts.h"
#include "scene/text.h"

const char *const greedy_rules[GREEDY_RULES] = {
    "Into the roomiest gap, if the disk fits.", "Otherwise try both ends.",
    "Take one that does not widen the span.",
    "Otherwise left if the first disk is larger than the last, else right."};

// In points, from the edge of the queue's area to its first disk.
static const double QUEUE_INDENT = 60;
// In points. The tags of the places stand this far under the shelf, and far enough apart for the longest.
static const double TAG_DEPTH = 40, TAG_PITCH = 150;
// In points. A wider card has room for its rule in larger type.
static const double WIDE_CARD = 260;

// The places that a step shows: the two ends, and then the roomiest gap.
enum { GAP_PLACE = 2, PLACES };

static coinshelf_disk place_of(const StepPicture *step, size_t place) {
    return place == GAP_PLACE ? step->gap : step->ends[place];
}

static double tag_pitch(const Scene *scene) {
    return cs_min(TAG_PITCH, scene->layout.frame.width / 3);
}

// In one row the tags are spread out, so that they keep clear of each other.
static Point tag_centre(const Scene *scene, size_t place) {
    const StepPicture *const step = scene->step;
    const Lane lane = scene_lane_holding(scene, 0, place_of(step, place).x);
    const Rect frame = scene->layout.frame;
    const double pitch = tag_pitch(scene), own = lane_x(&lane, place_of(step, place).x);
    if (scene->view.rows > 1 || step->ends[0].radius == 0)
        return (Point){own, lane.floor + TAG_DEPTH};
    const double middle = (lane_x(&lane, step->ends[0].x) + lane_x(&lane, step->ends[1].x)) / 2;
    const double half = cs_max(middle - lane_x(&lane, step->ends[0].x), pitch);
    const double left = cs_clamp(middle - half, frame.x + pitch / 2, rect_right(frame) - 2.5 * pitch);
    const double right = cs_clamp(middle + half, left + 2 * pitch, rect_right(frame) - pitch / 2);
    const double x[PLACES] = {left, right, cs_clamp(own, left + pitch, right - pitch)};
    return (Point){x[place], lane.floor + TAG_DEPTH};
}

// A gap reaches from one footpoint to the next, so that a finger can hit it however small it is drawn.
size_t scene_place_at(const Scene *scene, Point point) {
    const Placement *const placed = scene->tracks[0].placed;
    for (size_t place = 0; place < PLACES; place++) {
        const coinshelf_disk disk = place_of(scene->step, place);
        const Point tag = tag_centre(scene, place);
        if (disk.radius > 0 && fabs(point.x - tag.x) <= tag_pitch(scene) / 2 &&
            fabs(point.y - tag.y) <= TAG_HEIGHT)
            return count_below(placed->x, placed->count, disk.x);
    }
    const Lane lane = lane_at(&scene->layout, scene->view, placed, point.y);
    return rect_contains(scene->layout.frame, point) && point.y <= lane.floor + TAG_DEPTH
               ? count_below(placed->x, placed->count, lane_position(&lane, point.x))
               : SIZE_MAX;
}

static void draw_candidate(const Drawing *drawing, size_t place, Colour ink, const char *text) {
    const coinshelf_disk disk = place_of(drawing->scene->step, place);
    const Lane lane = scene_lane_holding(drawing->scene, 0, disk.x);
    const Point centre = lane_centre(&lane, disk.x, disk.radius), tag = tag_centre(drawing->scene, place);
    canvas_circle(drawing->canvas, centre, disk.radius * lane.zoom, NO_COLOUR, (Pen){ink, 2, {5, 4}});
    canvas_line(drawing->canvas, (Point){centre.x, lane.floor}, (Point){tag.x, tag.y - TAG_HEIGHT / 2},
                solid(ink, 1));
    draw_tag(drawing->canvas, drawing->scene->layout.frame, tag, text, ink, drawing->theme->panel);
}

// The rules that this step used are picked out.
static void draw_rules(const Drawing *drawing, const StepPicture *step) {
    const bool used[] = {step->rule == COINSHELF_RULE_GAP, step->rule > COINSHELF_RULE_GAP,
                         step->rule == COINSHELF_RULE_FREE_END, step->rule > COINSHELF_RULE_FREE_END};
    const Theme *const theme = drawing->theme;
    const Rect area = rect_inset(drawing->scene->rules_area, 16, 0);
    const bool stacked = drawing->scene->layout.stacked;
    const double pitch = (stacked ? area.height - 4 : area.width) / GREEDY_RULES;
    const Font font = pitch > WIDE_CARD ? (Font){15, REGULAR} : FONT_SMALL;
    for (size_t i = 0; i < GREEDY_RULES && area.height > 0; i++) {
        const bool lit = used[i] && !step->asking;
        const Rect card =
            stacked
                ? (Rect){area.x, area.y + 6 + pitch * (double)i, area.width, pitch - 2}
                : rect_inset((Rect){area.x + pitch * (double)i, area.y + 4, pitch, area.height - 4}, 4, 4);
        const double width = card.width - 36, middle = rect_centre(card).y;
        const double height = paragraph_size(drawing->canvas, font, greedy_rules[i], width).y;
        canvas_box(drawing->canvas, card, 7, lit ? theme->accent_wash : theme->paper,
                   lit ? solid(theme->accent, 1.6) : solid(theme->rule, 1));
        canvas_text(drawing->canvas, (Point){card.x + 16, middle}, ALIGN_CENTRE, FONT_TITLE,
                    lit ? theme->accent : theme->soft_ink, phrase("%zu", i + 1).text);
        paragraph_draw(drawing->canvas, (Rect){card.x + 30, middle - height / 2, width, height}, ALIGN_LEFT,
                       font, lit || step->asking ? theme->ink : theme->soft_ink, greedy_rules[i]);
    }
}

// The waiting disks are drawn smaller, at a scale of their own that holds for every step.
static double queued_radius(const Scene *scene, double radius) {
    return cs_max(2, (scene->queue_area.height / 2 - 5) * radius / scene->step->radius[1]);
}

// Returns where the next may begin, or INFINITY if this one had no room.
static double draw_queued(const Drawing *drawing, double x, uint32_t id, double true_radius, Look look) {
    const Rect area = drawing->scene->queue_area;
    const double radius = queued_radius(drawing->scene, true_radius), y = rect_centre(area).y;
    const Phrase name =
        text_fitted(drawing->canvas, FONT_STRONG, labels_get(drawing->scene->labels, id).text, 48);
    const double width = text_width(drawing->canvas, FONT_STRONG, name.text);
    const bool inside = width + 6 < 2 * radius && radius > 9;
    const double next = x + 2 * radius + 10 + (inside ? 0 : width + 3);
    if (next + 24 > rect_right(area)) {
        canvas_text(drawing->canvas, (Point){x, y}, ALIGN_LEFT, FONT_STRONG, drawing->theme->soft_ink, "…");
        return INFINITY;
    }
    canvas_circle(drawing->canvas, (Point){x + radius, y}, radius, look.fill, look.rim);
    canvas_text(drawing->canvas, (Point){inside ? x + radius - width / 2 : x + 2 * radius + 3, y}, ALIGN_LEFT,
                FONT_STRONG, drawing->theme->ink, name.text);
    return next;
}

static void draw_queue(const Drawing *drawing, const StepPicture *step) {
    const Theme *const theme = drawing->theme;
    const Rect area = drawing->scene->queue_area;
    double x = area.x + QUEUE_INDENT;
    if (step->asking)
        x = 14 + draw_queued(drawing, x, step->placed, step->placed_radius,
                             (Look){theme->accent_wash, solid(theme->accent, 2.4)});
    if (isfinite(x))
        x += 14 +
             canvas_text(drawing->canvas, (Point){x, rect_centre(area).y}, ALIGN_LEFT, FONT_BODY,
                         theme->soft_ink,
                         phrase("%s waiting", phrase_count(step->waiting_to - step->waiting_from).text).text);
    for (size_t rank = step->waiting_from; rank < step->waiting_to && isfinite(x); rank++)
        x = draw_queued(drawing, x, step->id[rank], step->radius[rank],
                        (Look){theme->raised, solid(theme->soft_ink, 1)});
}

void draw_step_heading(Canvas *canvas, const Scene *scene) {
    const Drawing drawing = {canvas, scene, scene->theme, NULL, 0};
    Rect area = scene->rules_area;
    area.height += scene->queue_area.height;
    canvas_clip(canvas, area);
    canvas_fill(canvas, area, scene->theme->paper);
    draw_rules(&drawing, scene->step);
    // Until the first step arrives, it is not known which disks wait.
    if (scene->queue_area.height > 0 && scene->step->radius)
        draw_queue(&drawing, scene->step);
}

bool move_arriving_disk(const Scene *scene, VisibleDisks *visible) {
    const double left = scene->glide && !scene->zoomed ? scene->glide->remaining : 0;
    for (size_t i = 0; i < visible->count && left > 0; i++) {
        ScreenDisk *const disk = &visible->disks[i];
        if (visible->lane.placed->id[disk->slot] != scene->step->placed)
            continue;
        const double radius = queued_radius(scene, scene->step->placed_radius);
        // It comes down last, so that it passes over the disks that stand.
        disk->centre.x += (scene->queue_area.x + QUEUE_INDENT + radius - disk->centre.x) * left;
        disk->centre.y += (rect_centre(scene->queue_area).y - disk->centre.y) * cbrt(left);
        disk->radius += (radius - disk->radius) * cbrt(left);
        return true;
    }
    return false;
}

// The linear order does not go by what an end adds to the span.
static Phrase end_tag(const StepPicture *step, size_t side) {
    Phrase text = phrase("%s end", side ? "right" : "left");
    if (step->of_greedy)
        phrase_append(&text, ": +%s", phrase_number(step->growth[side], GLANCE_DIGITS).text);
    return text;
}

void draw_step(Canvas *canvas, const Scene *scene) {
    const Drawing *const drawing = &(Drawing){canvas, scene, scene->theme, NULL, 0};
    const StepPicture *const step = scene->step;
    for (size_t side = 0; side < 2 && step->ends[0].radius > 0; side++)
        draw_candidate(drawing, side, drawing->theme->accent, end_tag(step, side).text);
    if (step->gap.radius > 0)
        draw_candidate(drawing, GAP_PLACE, drawing->theme->good,
                       phrase("roomiest gap: %s", phrase_number(step->gap.radius, GLANCE_DIGITS).text).text);
}
