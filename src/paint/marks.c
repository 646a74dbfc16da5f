#include "paint/marks.h"

#include "base/memory.h"
#include "core/geometry.h"

#include <string.h>

// The window paints no box thinner than a pixel. This is a pixel of a dense screen.
static const double THINNEST_BOX = 0.5;
static const double QUARTER_TURN = 1.5707963267948966;
enum { CURVES_IN_ARC = 4 };

Phrase printable_text(const char *text) {
    Phrase result = {""};
    size_t used = 0;
    for (size_t left = strlen(text); left > 0 && used + 4 < PHRASE_BYTES;) {
        unsigned code = 0;
        const size_t length = utf8_decode(text, left, &code), taken = length ? length : 1;
        const bool refused = !length || (code & 0xFFFE) == 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
        const bool control = code < 0x20 || (code >= 0x7F && code < 0xA0);
        const char *const bytes = refused ? "\xEF\xBF\xBD" : control ? " " : text;
        const size_t count = refused ? 3 : control ? 1 : length;
        memcpy(result.text + used, bytes, count);
        used += count;
        text += taken;
        left -= taken;
    }
    return result;
}

static double page_scale(const Marks *marks) {
    return marks->width > 0 ? marks->width / marks->canvas->bounds.width : 1;
}

Rect marks_page(const Marks *marks) {
    const Rect bounds = marks->canvas->bounds;
    return (Rect){0, 0, marks->width > 0 ? marks->width : bounds.width, bounds.height * page_scale(marks)};
}

static Point on_page(const Marks *marks, Point point) {
    const double scale = page_scale(marks);
    return (Point){(point.x - marks->canvas->bounds.x) * scale, (point.y - marks->canvas->bounds.y) * scale};
}

static void add_step(Marks *marks, PathStep step) {
    PathStep *const steps = GROW_ARRAY(PathStep, marks->steps, &marks->step_capacity, marks->step_count + 1);
    if (!steps) {
        marks->out_of_memory = true;
        return;
    }
    marks->steps = steps;
    steps[marks->step_count++] =
        (PathStep){step.verb,
                   on_page(marks, step.to),
                   {on_page(marks, step.controls[0]), on_page(marks, step.controls[1])}};
}

static void go(Marks *marks, PathVerb verb, Point to) {
    add_step(marks, (PathStep){.verb = verb, .to = to});
}

static void close_path(Marks *marks) {
    add_step(marks, (PathStep){.verb = PATH_CLOSE});
}

static Point towards(Point from, Point to, double share) {
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

// How far a cubic curve's controls lie along the tangents of an arc, in radii.
static double control_reach(double angle) {
    return 4 * tan(angle / 4) / 3;
}

static void trace_rect(Marks *marks, Rect rect, double corner) {
    const double right = rect_right(rect), bottom = rect_bottom(rect), reach = control_reach(QUARTER_TURN);
    const Point corners[4] = {{rect.x, rect.y}, {right, rect.y}, {right, bottom}, {rect.x, bottom}};
    const Point onward[4] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (size_t i = 0; i < 4; i++) {
        const Point tip = corners[i], in = onward[(i + 3) % 4], out = onward[i];
        const Point from = {tip.x - corner * in.x, tip.y - corner * in.y};
        const Point to = {tip.x + corner * out.x, tip.y + corner * out.y};
        go(marks, i ? PATH_LINE : PATH_MOVE, from);
        if (corner > 0)
            add_step(marks, (PathStep){PATH_CURVE, to, {towards(from, tip, reach), towards(to, tip, reach)}});
    }
    close_path(marks);
}

// A box's pen is solid and runs inside its edge.
static void trace_box(Marks *marks, const Shape *shape, Mark *mark) {
    Rect rect = shape->box.rect;
    rect.width = cs_max(rect.width, THINNEST_BOX);
    rect.height = cs_max(rect.height, THINNEST_BOX);
    mark->pen = solid(mark->pen.colour, cs_min(mark->pen.width, cs_min(rect.width, rect.height) / 2));
    const double inset = mark->pen.width / 2;
    trace_rect(marks, rect_inset(rect, inset, inset), cs_max(0, shape->box.corner - inset));
}

// A circle seen from one of its points, so that no sum involves its far-off centre.
typedef struct {
    Point origin, outward;
    double radius;
} Arc;

static Point beside_arc(Arc arc, double along, double out) {
    return (Point){arc.origin.x + along * arc.outward.y + out * arc.outward.x,
                   arc.origin.y - along * arc.outward.x + out * arc.outward.y};
}

// The point at an angle from the origin, moved along its tangent by `ahead` radii.
static Point on_arc(Arc arc, double angle, double ahead) {
    const double half_sine = sin(angle / 2);
    return beside_arc(arc, arc.radius * (sin(angle) + ahead * cos(angle)),
                      -arc.radius * (2 * half_sine * half_sine + ahead * sin(angle)));
}

// The part of the disk within `reach` to either side of the origin, cut off at twice that depth.
static void trace_arc(Marks *marks, Arc arc, double reach) {
    const double half = asin(reach / arc.radius), turn = 2 * half / CURVES_IN_ARC,
                 ahead = control_reach(turn);
    go(marks, PATH_MOVE, on_arc(arc, -half, 0));
    for (int i = 0; i < CURVES_IN_ARC; i++) {
        const double from = i * turn - half, to = from + turn;
        add_step(
            marks,
            (PathStep){PATH_CURVE, on_arc(arc, to, 0), {on_arc(arc, from, ahead), on_arc(arc, to, -ahead)}});
    }
    go(marks, PATH_LINE, beside_arc(arc, reach, -2 * reach));
    go(marks, PATH_LINE, beside_arc(arc, -reach, -2 * reach));
    close_path(marks);
}

static void trace_circle(Marks *marks, const Shape *shape, Mark *mark) {
    const Point centre = shape->circle.centre, middle = rect_centre(marks->clip);
    const double radius = shape->circle.radius;
    // Nothing shows that is this far from the middle, not even a pen's edge.
    const double reach = hypot(marks->clip.width, marks->clip.height) / 2 + mark->pen.width + 1;
    if (radius <= 1.5 * reach) {
        mark->kind = MARK_CIRCLE;
        mark->at = on_page(marks, centre);
        mark->radius = radius;
        const Dash dash = mark->pen.dash;
        if (dash.off > 0) {
            // A whole number of dashes goes round.
            const double dashes = 4 * QUARTER_TURN * radius / (dash.on + dash.off);
            const double stretch = dashes / cs_max(4, rint(dashes));
            mark->pen.dash = stretch < 0.05 ? (Dash){0, 0} : (Dash){dash.on * stretch, dash.off * stretch};
        }
        return;
    }
    const double distance = hypot(middle.x - centre.x, middle.y - centre.y), outside = distance - radius;
    if (outside <= -reach) {
        mark->pen = NO_PEN;
        trace_rect(marks, marks->clip, 0);
    } else if (outside < reach) {
        const Point outward = {(middle.x - centre.x) / distance, (middle.y - centre.y) / distance};
        const Point nearest = {middle.x - outside * outward.x, middle.y - outside * outward.y};
        trace_arc(marks, (Arc){nearest, outward, radius}, reach);
    }
}

// Ramps that follow each other become one outline, as readers show a seam between separate ones.
static void trace_ramps(Marks *marks, const Shape *first) {
    const Shape *const end = marks->canvas->shapes + marks->canvas->count, *last = first;
    go(marks, PATH_MOVE, (Point){first->line.from.x, first->line.floor});
    go(marks, PATH_LINE, first->line.from);
    go(marks, PATH_LINE, first->line.to);
    for (const Shape *next = first + 1;
         next < end && next->kind == SHAPE_RAMP && next->line.from.x == last->line.to.x &&
         next->line.floor == first->line.floor && memcmp(&next->fill, &first->fill, sizeof(Colour)) == 0;
         last = next++, marks->next_shape++) {
        if (next->line.from.y != last->line.to.y)
            go(marks, PATH_LINE, next->line.from);
        go(marks, PATH_LINE, next->line.to);
    }
    go(marks, PATH_LINE, (Point){last->line.to.x, first->line.floor});
    close_path(marks);
}

// Says whether anything of the shape shows.
static bool trace(Marks *marks, const Shape *shape, Mark *mark) {
    const bool has_pen = shape->pen.width > 0 && shape->pen.colour.alpha;
    *mark = (Mark){.kind = MARK_PATH, .fill = shape->fill, .pen = has_pen ? shape->pen : NO_PEN};
    marks->step_count = 0;
    switch (shape->kind) {
    case SHAPE_CLIP:
        mark->kind = MARK_CLIP;
        marks->clip = shape->box.rect;
        trace_rect(marks, marks->clip, 0);
        break;
    case SHAPE_BOX:
        trace_box(marks, shape, mark);
        break;
    case SHAPE_CIRCLE:
        trace_circle(marks, shape, mark);
        break;
    case SHAPE_LINE:
        if (shape->line.from.x == shape->line.to.x && shape->line.from.y == shape->line.to.y)
            return false;
        mark->round_ends = shape->pen.dash.off == 0;
        go(marks, PATH_MOVE, shape->line.from);
        go(marks, PATH_LINE, shape->line.to);
        break;
    case SHAPE_RAMP:
        trace_ramps(marks, shape);
        break;
    case SHAPE_TEXT:
        marks->text = printable_text(marks->canvas->characters + shape->text.start);
        *mark = (Mark){.kind = MARK_TEXT,
                       .fill = shape->fill,
                       .at = on_page(marks, shape->text.anchor),
                       .align = shape->text.align,
                       .font = shape->text.font,
                       .width = shape->text.width,
                       .text = marks->text.text};
        break;
    }
    const double scale = page_scale(marks);
    mark->pen.width *= scale;
    mark->pen.dash = (Dash){mark->pen.dash.on * scale, mark->pen.dash.off * scale};
    mark->radius *= scale;
    mark->font.size *= scale;
    mark->width *= scale;
    mark->steps = marks->steps;
    mark->step_count = marks->step_count;
    const bool inked = mark->fill.alpha || mark->pen.width > 0;
    return mark->kind == MARK_CLIP || (inked && (mark->kind != MARK_PATH || mark->step_count > 0));
}

bool marks_next(Marks *marks, Mark *mark) {
    const Canvas *const canvas = marks->canvas;
    bool found = false;
    if (!marks->started && (canvas->count == 0 || canvas->shapes[0].kind != SHAPE_CLIP))
        found = trace(marks, &(Shape){.kind = SHAPE_CLIP, .box.rect = canvas->bounds}, mark);
    marks->started = true;
    while (!found && marks->next_shape < canvas->count)
        found = trace(marks, &canvas->shapes[marks->next_shape++], mark);
    return found && !marks->out_of_memory;
}

void marks_free(Marks *marks) {
    free(marks->steps);
    *marks = (Marks){0};
}
