#include "scene/canvas.h"

#include "base/memory.h"
#include "core/geometry.h"
#include "scene/maths.h"

#include <string.h>

// Shapes are cut this many points outside the clip, so that the cut ends never show.
static const double BLEED = 16;
// The height of a capital in Inter, as a share of the font's size.
static const double CAPITAL_HEIGHT = 0.727;
// As shares of a font's size: that of its scripts, how far their middles move, and the room after one.
static const double SCRIPT_SIZE = 0.72, SCRIPT_DROP = 0.32, SCRIPT_RISE = 0.3, SCRIPT_GAP = 0.06;

Rect rect_intersection(Rect one, Rect other) {
    const double x = cs_max(one.x, other.x), y = cs_max(one.y, other.y);
    return (Rect){x, y, cs_max(0, cs_min(rect_right(one), rect_right(other)) - x),
                  cs_max(0, cs_min(rect_bottom(one), rect_bottom(other)) - y)};
}

bool rects_meet(Rect one, Rect other) {
    const Rect shared = rect_intersection(one, other);
    return shared.width > 0 && shared.height > 0;
}

void canvas_begin(Canvas *canvas, Rect bounds, TextRuler *ruler) {
    canvas->count = canvas->characters_used = 0;
    canvas->bounds = canvas->clip = bounds;
    canvas->ruler = ruler;
    canvas->out_of_memory = false;
}

void canvas_free(Canvas *canvas) {
    free(canvas->shapes);
    free(canvas->characters);
    *canvas = (Canvas){0};
}

static void add(Canvas *canvas, Shape shape) {
    Shape *const shapes = GROW_ARRAY(Shape, canvas->shapes, &canvas->capacity, canvas->count + 1);
    if (!shapes) {
        canvas->out_of_memory = true;
        return;
    }
    canvas->shapes = shapes;
    shapes[canvas->count++] = shape;
}

static Rect bleed(const Canvas *canvas) {
    return rect_inset(canvas->clip, -BLEED, -BLEED);
}

void canvas_clip(Canvas *canvas, Rect rect) {
    canvas->clip = rect_intersection(rect, canvas->bounds);
    add(canvas, (Shape){.kind = SHAPE_CLIP, .box.rect = canvas->clip});
}

void canvas_box(Canvas *canvas, Rect rect, double corner, Colour fill, Pen pen) {
    if (!rects_meet(rect, canvas->clip))
        return;
    rect = rect_intersection(rect, bleed(canvas));
    corner = cs_min(corner, cs_min(rect.width, rect.height) / 2);
    add(canvas, (Shape){.kind = SHAPE_BOX, .fill = fill, .pen = pen, .box = {rect, corner}});
}

void canvas_fill(Canvas *canvas, Rect rect, Colour fill) {
    canvas_box(canvas, rect, 0, fill, NO_PEN);
}

void canvas_circle(Canvas *canvas, Point centre, double radius, Colour fill, Pen pen) {
    const Rect clip = canvas->clip;
    const double across = centre.x - cs_clamp(centre.x, clip.x, rect_right(clip));
    const double down = centre.y - cs_clamp(centre.y, clip.y, rect_bottom(clip));
    if (radius > 0 && sqrt(across * across + down * down) < radius + pen.width)
        add(canvas, (Shape){.kind = SHAPE_CIRCLE, .fill = fill, .pen = pen, .circle = {centre, radius}});
}

// Cuts a segment to low ≤ x ≤ high, or says that none of it is there.
static bool cut_across(Point *from, Point *to, double low, double high) {
    if (cs_max(from->x, to->x) < low || cs_min(from->x, to->x) > high)
        return false;
    const Point ends[2] = {*from, *to};
    Point *const cut[2] = {from, to};
    for (int i = 0; i < 2; i++) {
        const Point own = ends[i], other = ends[1 - i];
        const double x = cs_clamp(own.x, low, high);
        if (x != own.x)
            *cut[i] = (Point){x, other.y + (own.y - other.y) * ((x - other.x) / (own.x - other.x))};
    }
    return true;
}

static bool cut_down(Point *from, Point *to, double low, double high) {
    Point one = {from->y, from->x}, other = {to->y, to->x};
    const bool inside = cut_across(&one, &other, low, high);
    *from = (Point){one.y, one.x};
    *to = (Point){other.y, other.x};
    return inside;
}

void canvas_line(Canvas *canvas, Point from, Point to, Pen pen) {
    const Rect limit = bleed(canvas);
    if (cut_across(&from, &to, limit.x, rect_right(limit)) &&
        cut_down(&from, &to, limit.y, rect_bottom(limit)))
        add(canvas, (Shape){.kind = SHAPE_LINE, .pen = pen, .line = {from, to, 0}});
}

void canvas_ramp(Canvas *canvas, Point left, Point right, double floor, Colour fill) {
    const Rect limit = bleed(canvas);
    floor = cs_min(floor, rect_bottom(limit));
    if (floor <= limit.y || left.x >= right.x || !cut_across(&left, &right, limit.x, rect_right(limit)))
        return;
    Point from = left, to = right;
    if (!cut_down(&from, &to, limit.y, floor)) {
        if (left.y < limit.y)
            canvas_fill(canvas, (Rect){left.x, limit.y, right.x - left.x, floor - limit.y}, fill);
        return;
    }
    if (left.y < limit.y)
        canvas_fill(canvas, (Rect){left.x, limit.y, from.x - left.x, floor - limit.y}, fill);
    if (right.y < limit.y)
        canvas_fill(canvas, (Rect){to.x, limit.y, right.x - to.x, floor - limit.y}, fill);
    add(canvas, (Shape){.kind = SHAPE_RAMP, .fill = fill, .line = {from, to, floor}});
}

static double add_text(Canvas *canvas, Point at, Align align, Font font, Colour colour, const char *text) {
    const size_t size = strlen(text) + 1, start = canvas->characters_used;
    if (size == 1)
        return 0;
    const double width = canvas->ruler->width(canvas->ruler, font, text);
    if (!rects_meet((Rect){at.x - width * (double)align / 2, at.y - font.size, width, 2 * font.size},
                    canvas->clip))
        return width;
    char *const characters = GROW_ARRAY(char, canvas->characters, &canvas->characters_capacity, start + size);
    if (!characters) {
        canvas->out_of_memory = true;
        return width;
    }
    canvas->characters = characters;
    canvas->characters_used += size;
    memcpy(characters + start, text, size);
    const Point anchor = {at.x, at.y + font.size * CAPITAL_HEIGHT / 2};
    add(canvas, (Shape){.kind = SHAPE_TEXT, .fill = colour, .text = {anchor, align, font, width, start}});
    return width;
}

// Returns where the words end. TeX's fonts are narrower than the ruler's, so each word has its own place, and
// one that carries a script is held by its right end.
static double set_words(Canvas *canvas, TextRuler *ruler, Point at, Font font, Colour colour, Slice run) {
    while (!slice_empty(run)) {
        if (slice_skip(&run, " ")) {
            at.x += ruler->width(ruler, font, " ");
            continue;
        }
        const char *const start = run.start;
        while (!slice_empty(run) && *run.start != ' ')
            run.start++;
        const Phrase word = phrase("%.*s", (int)(run.start - start), start);
        const double width = ruler->width(ruler, font, word.text);
        const bool carries = slice_empty(run) && *run.end && run.end[2] != SCRIPT_END[2];
        if (canvas)
            add_text(canvas, (Point){at.x + (carries ? width : 0), at.y}, carries ? ALIGN_RIGHT : ALIGN_LEFT,
                     font, colour, word.text);
        at.x += width;
    }
    return at.x;
}

// Measures a text from the left, and draws it too if there is a canvas. A script is a text of its own, so no
// painter has to know of mathematics.
static double set_runs(Canvas *canvas, TextRuler *ruler, Point at, Font font, Colour colour,
                       const char *text) {
    // A subscript and a superscript of one letter start at the same place, which is `start`.
    struct {
        double size, y, start, end;
    } levels[MATH_MOST_DEPTH] = {{font.size, at.y, at.x, at.x}};
    size_t depth = 0;
    for (;; text += SCRIPT_SIGN_BYTES) {
        const Slice run = {text, text + math_run_length(text)};
        font.size = levels[depth].size;
        if (!slice_empty(run))
            levels[depth].start = levels[depth].end =
                set_words(canvas, ruler, (Point){levels[depth].end, levels[depth].y}, font, colour, run);
        text = run.end;
        if (!*text)
            return cs_max(levels[0].end, levels[depth].end) - at.x;
        if (text[2] != SCRIPT_END[2] && depth + 1 < MATH_MOST_DEPTH) {
            levels[depth + 1] = levels[depth];
            depth++;
            levels[depth].size = round(2 * font.size * SCRIPT_SIZE) / 2;
            levels[depth].y += font.size * (text[2] == SCRIPT_LOWER[2] ? SCRIPT_DROP : -SCRIPT_RISE);
            levels[depth].end = levels[depth].start;
        } else if (text[2] == SCRIPT_END[2] && depth > 0) {
            depth--;
            levels[depth].end = cs_max(levels[depth].end, levels[depth + 1].end + font.size * SCRIPT_GAP);
        }
    }
}

double canvas_measure(const Canvas *canvas, Font font, const char *text) {
    return text[math_run_length(text)] ? set_runs(NULL, canvas->ruler, (Point){0, 0}, font, NO_COLOUR, text)
                                       : canvas->ruler->width(canvas->ruler, font, text);
}

double canvas_text(Canvas *canvas, Point at, Align align, Font font, Colour colour, const char *text) {
    if (!text[math_run_length(text)])
        return add_text(canvas, at, align, font, colour, text);
    at.x -= canvas_measure(canvas, font, text) * (double)align / 2;
    return set_runs(canvas, canvas->ruler, at, font, colour, text);
}

void canvas_tick(Canvas *canvas, Point centre, Colour colour) {
    const Point corner = {centre.x - 1, centre.y + 3};
    canvas_line(canvas, (Point){centre.x - 4, centre.y}, corner, solid(colour, 1.8));
    canvas_line(canvas, corner, (Point){centre.x + 4, centre.y - 3}, solid(colour, 1.8));
}
