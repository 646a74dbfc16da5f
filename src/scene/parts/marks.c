// The marks of a scene: measured stretches under the shelf, and imaginary disks on it.
#include "scene/parts/parts.h"
#include "scene/text.h"

static Colour ink_of(const Theme *theme, MarkTone tone) {
    const Colour inks[] = {[TONE_PLAIN] = theme->ink,
                           [TONE_IMAGINED] = theme->bound_ink,
                           [TONE_ALARM] = theme->fault,
                           [TONE_POINTED] = theme->accent};
    return inks[tone];
}

// Where its words have no room, the brief ones stand there, or else none.
static void draw_stretch(Canvas *canvas, const Scene *scene, const Lane *lane, const SceneMark *mark) {
    const double from = lane_x(lane, mark->from), to = lane_x(lane, mark->to),
                 y = mark->height > 0 ? lane->floor - mark->height * lane->zoom
                                      : lane->floor + mark_depth(scene, mark->row);
    const Pen pen = solid(ink_of(scene->theme, mark->tone), mark->tone == TONE_PLAIN ? 1.2 : 2.4);
    const double left = cs_max(from, lane->area.x), right = cs_min(to, rect_right(lane->area)),
                 middle = (left + right) / 2;
    const char *const text =
        text_width(canvas, FONT_STRONG, mark->words) < right - left - 14 ? mark->words : mark->brief;
    const double half = text_width(canvas, FONT_STRONG, text) / 2 + 3;
    const bool fits = 2 * half <= right - left;
    canvas_line(canvas, (Point){from, y}, (Point){to, y}, pen);
    for (int end = 0; end < 2; end++) {
        const double x = end ? to : from;
        if (mark->row > 0)
            canvas_line(canvas, (Point){x, lane->floor}, (Point){x, y},
                        (Pen){faded(pen.colour, 0.4), 1, {2, 3}});
        canvas_line(canvas, (Point){x, y - 6}, (Point){x, y + 6}, pen);
    }
    if (left > right || (!fits && !mark->needs_words))
        return;
    canvas_box(canvas, (Rect){middle - half, y - 8, 2 * half, 16}, 4, scene->theme->paper, NO_PEN);
    canvas_text(canvas, (Point){middle, y}, ALIGN_CENTRE, FONT_STRONG, pen.colour, text);
}

// Words that are too wide for the disk stand over it.
static void draw_imagined_disk(Canvas *canvas, const Scene *scene, const Lane *lane, const SceneMark *mark) {
    const Point centre = lane_centre(lane, (mark->from + mark->to) / 2, mark->height);
    const double radius = mark->height * lane->zoom;
    const Colour ink = ink_of(scene->theme, mark->tone);
    canvas_circle(canvas, centre, radius, faded(ink, 0.1), (Pen){ink, 1.8, {5, 4}});
    if (text_width(canvas, FONT_STRONG, mark->words) + 4 < 2 * radius)
        canvas_text(canvas, centre, ALIGN_CENTRE, FONT_STRONG, ink, mark->words);
    else if (mark->words[0] && rect_contains(lane->area, centre))
        draw_tag(canvas, lane->area, (Point){centre.x, centre.y - radius - 14}, mark->words, ink,
                 scene->theme->paper);
}

void draw_marks(Canvas *canvas, const Scene *scene) {
    const MarkList *const list = &scene->marks;
    if (list->track != scene->front || layout_wraps(&scene->layout))
        return;
    const Lane lane = scene_lane(scene, list->track, 0);
    for (const SceneMark *mark = list->all; mark < list->all + list->count; mark++)
        (mark->kind == MARK_GHOST ? draw_imagined_disk : draw_stretch)(canvas, scene, &lane, mark);
}
