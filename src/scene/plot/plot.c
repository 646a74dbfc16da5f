#include "scene/plot/plot.h"

#include "scene/digits.h"
#include "scene/plot/marks.h"
#include "scene/text.h"

#define FONT_AXIS ((Font){11, REGULAR})

// In points: the room for the curves' names above, and for the numbers of the two axes.
static const double NAMES_HEIGHT = 22, SPANS_WIDTH = 32, RADII_HEIGHT = 18;
// In points: ticks stand far enough apart for their numbers, and the pointer finds a mark from this near.
static const double TICK_SPACING = 48, MARK_REACH = 3;
// The share of the curves' height that is left free above and below them.
static const double FREE_SHARE = 0.06;
// A drag gives a round radius, a tip says more than the plot, and a tick, being round already, loses nothing.
enum { DRAGGED_DIGITS = 3, TIP_DIGITS = 7, TICK_DIGITS = 10 };

// The rectangle of the curves, and what its edges stand for.
typedef struct {
    Rect field;
    double most, lowest, highest;
} Axes;

// The least of 1, 2, 5, 10, 20 and so on that is at least this.
static double round_step(double least) {
    const double unit = pow(10, floor(log10(least))), leading = least / unit;
    return unit * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
}

double plot_range_for(double radius, double hides_up_to) {
    const double wanted = cs_max(2 * radius, 1.5 * hides_up_to), step = round_step(wanted / 6);
    return cs_min(ceil(wanted / step) * step, COINSHELF_MAX_RADIUS);
}

static Axes axes_of(const Plot *plot, Rect area) {
    double lowest = INFINITY, highest = 0;
    for (size_t i = 0; plot->curves && i < CS_ALGORITHM_COUNT; i++) {
        const CsCurve *const curve = &plot->curves->of[i];
        for (size_t j = 0; j < curve->count && !plot->omitted[i]; j++) {
            lowest = cs_min(lowest, curve->points[j].span);
            highest = cs_max(highest, curve->points[j].span);
        }
    }
    for (size_t i = 0; plot->solver && i < plot->solver->count; i++) {
        lowest = cs_min(lowest, plot->solver->points[i].span);
        highest = cs_max(highest, plot->solver->points[i].span);
    }
    // Level curves have no height to scale by, and rounding must not be blown up into one.
    const double margin = cs_max(FREE_SHARE * (highest - lowest), 1e-5 * highest);
    const Rect field = {area.x + SPANS_WIDTH, area.y + NAMES_HEIGHT, cs_max(1, area.width - SPANS_WIDTH),
                        cs_max(1, area.height - NAMES_HEIGHT - RADII_HEIGHT)};
    return (Axes){field, plot->most, lowest - margin, highest + margin};
}

static double x_of(const Axes *axes, double radius) {
    return axes->field.x + axes->field.width * radius / axes->most;
}

static double y_of(const Axes *axes, double span) {
    return rect_bottom(axes->field) -
           axes->field.height * (span - axes->lowest) / (axes->highest - axes->lowest);
}

static Point place_of(const Axes *axes, const CsCurvePoint *point) {
    return (Point){x_of(axes, point->radius), y_of(axes, point->span)};
}

static void draw_names(Canvas *canvas, const Theme *theme, const Plot *plot, Rect area) {
    Point at = {rect_right(area), area.y + 8};
    for (size_t i = CS_ALGORITHM_COUNT; i-- > 0;) {
        if (plot->omitted[i])
            continue;
        const bool drawn = plot->curves && plot->curves->of[i].count > 0;
        at.x -= 8 + canvas_text(canvas, at, ALIGN_RIGHT, FONT_AXIS,
                                drawn ? theme->track[i] : theme->faint_ink, cs_algorithms[i].title);
    }
    text_within(canvas, (Point){area.x, at.y}, ALIGN_LEFT, FONT_AXIS, theme->soft_ink, "span", at.x - area.x);
}

static void draw_spans(Canvas *canvas, const Theme *theme, const Axes *axes) {
    const Rect field = axes->field;
    const double step =
        round_step((axes->highest - axes->lowest) / cs_max(3, 2 * field.height / TICK_SPACING));
    const double first = ceil(axes->lowest / step);
    for (int i = 0; (first + i) * step <= axes->highest; i++) {
        const double span = (first + i) * step, y = round(y_of(axes, span));
        canvas_fill(canvas, (Rect){field.x, y, field.width, 1}, faded(theme->rule, 0.6));
        // A long number reaches out to the left, into the margin.
        text_within(canvas, (Point){field.x - 5, y}, ALIGN_RIGHT, FONT_AXIS, theme->soft_ink,
                    phrase_number(span, TICK_DIGITS).text, SPANS_WIDTH + 9);
    }
}

// Centred under its radius, but within the axis.
static Rect label_place(const Canvas *canvas, const Axes *axes, double radius, Font font, const char *text) {
    const double width = text_width(canvas, font, text);
    return (Rect){cs_min(x_of(axes, radius) - width / 2, rect_right(axes->field) - width),
                  rect_bottom(axes->field) + 5, width, RADII_HEIGHT - 5};
}

// The disk's own radius has the right of way.
static void draw_radii(Canvas *canvas, const Theme *theme, const Axes *axes, double own) {
    const Rect field = axes->field;
    const Phrase own_text = phrase_number(own, GLANCE_DIGITS);
    const Rect own_place = label_place(canvas, axes, own, FONT_HEADING, own_text.text);
    canvas_fill(canvas, (Rect){field.x, rect_bottom(field), field.width, 1}, theme->faint_ink);
    canvas_text(canvas, rect_centre(own_place), ALIGN_CENTRE, FONT_HEADING, theme->ink, own_text.text);
    const double step = round_step(axes->most / cs_max(2, 1.5 * field.width / TICK_SPACING));
    Rect before = {0};
    for (int i = 0; cs_meets_bound(i * step, axes->most); i++) {
        const Phrase text = phrase_number(i * step, TICK_DIGITS);
        const Rect place = label_place(canvas, axes, i * step, FONT_AXIS, text.text);
        canvas_fill(canvas, (Rect){x_of(axes, i * step) - 0.5, rect_bottom(field), 1, 3}, theme->faint_ink);
        if (rects_meet(rect_inset(place, -5, 0), own_place) || rects_meet(rect_inset(place, -5, 0), before))
            continue;
        canvas_text(canvas, rect_centre(place), ALIGN_CENTRE, FONT_AXIS, theme->soft_ink, text.text);
        before = place;
    }
}

static void draw_curve(Canvas *canvas, const Axes *axes, const CsCurve *curve, Pen pen) {
    for (size_t i = 0; i < curve->count; i++) {
        const Point here = place_of(axes, &curve->points[i]);
        if (curve->points[i].event == CS_CURVE_BREAKS)
            canvas_circle(canvas, here, pen.width / 2, pen.colour, NO_PEN);
        else if (curve->points[i].event == CS_CURVE_JUMPS)
            mark_jump(canvas, pen.colour, place_of(axes, &curve->points[i - 1]), here);
        else
            canvas_line(canvas, place_of(axes, &curve->points[i - 1]), here, pen);
    }
}

// A dash would read as a jump. Each curve is thinner than the one under it, so those that coincide all show.
static void draw_curves(Canvas *canvas, const Theme *theme, const Axes *axes, const Plot *plot) {
    const CsCurves *const curves = plot->curves;
    static const double WIDEST = 3.4, THINNEST = 1.1, THINNING = 0.68;
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        if (!plot->omitted[i])
            draw_curve(canvas, axes, &curves->of[i],
                       solid(theme->track[i], cs_max(THINNEST, WIDEST * pow(THINNING, (double)i))));
    if (plot->solver)
        draw_curve(canvas, axes, plot->solver, solid(theme->ink, 0.7));
    for (size_t i = 0; plot->solver && i < plot->solver->count; i++)
        mark_answer(canvas, theme, place_of(axes, &plot->solver->points[i]));
    const CsCurve *const best = &curves->of[COINSHELF_BEST];
    for (size_t i = 0; i < best->count && !plot->omitted[COINSHELF_BEST]; i++)
        if (best->points[i].event == CS_CURVE_OVERTAKEN)
            mark_overtaking(canvas, theme, best, place_of(axes, &best->points[i]));
}

void plot_draw(Canvas *canvas, const Theme *theme, const Plot *plot, Rect area) {
    const Axes axes = axes_of(plot, area);
    const Rect field = axes.field;
    draw_names(canvas, theme, plot, area);
    if (plot->curves) {
        const double hiding = x_of(&axes, cs_min(plot->curves->hides_up_to, plot->most)) - field.x;
        if (hiding > 0)
            mark_hiding(canvas, theme, (Rect){field.x, field.y, hiding, field.height});
        draw_spans(canvas, theme, &axes);
        draw_curves(canvas, theme, &axes, plot);
    }
    if (plot->stale)
        canvas_fill(canvas, rect_inset(field, -3, -3), faded(theme->panel, 0.7));
    draw_radii(canvas, theme, &axes, plot->radius);
    if (plot->radius > plot->most)
        return;
    const double x = x_of(&axes, plot->radius);
    canvas_line(canvas, (Point){x, field.y}, (Point){x, rect_bottom(field)}, solid(theme->soft_ink, 1));
    // It looks like the handle on the disk, since it does the same.
    canvas_box(canvas, (Rect){x - 3.5, rect_bottom(field) - 3.5, 7, 7}, 1.5, theme->panel,
               solid(theme->accent, 1.5));
}

static bool is_near(const Axes *axes, double radius, double x) {
    return radius > 0 && fabs(x_of(axes, radius) - x) <= MARK_REACH;
}

double plot_radius_at(const Plot *plot, Rect area, double x) {
    const Axes axes = axes_of(plot, area);
    if (plot->curves && is_near(&axes, plot->curves->hides_up_to, x))
        return plot->curves->hides_up_to;
    const double radius = plot->most * cs_clamp(x - axes.field.x, 1, axes.field.width) / axes.field.width;
    const double per_unit = pow(10, DRAGGED_DIGITS - 1 - floor(log10(radius)));
    return cs_clamp(round(radius * per_unit) / per_unit, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
}

Phrase plot_describe_at(const Plot *plot, Rect area, double x) {
    const Axes axes = axes_of(plot, area);
    Phrase text = {""};
    if (!plot->curves || plot->stale)
        return text;
    if (is_near(&axes, plot->curves->hides_up_to, x))
        text = phrase("In your order, %s hides up to %s", plot->name,
                      phrase_number(plot->curves->hides_up_to, TIP_DIGITS).text);
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++) {
        const CsCurve *const curve = &plot->curves->of[i];
        for (const CsCurvePoint *point = curve->points; point < curve->points + curve->count; point++)
            if (point_is_marked(point) && is_near(&axes, point->radius, x))
                phrase_append(&text, "%s%s at %s", text.text[0] ? "\n" : "", mark_meaning(i).text,
                              phrase_number(point->radius, TIP_DIGITS).text);
    }
    return text;
}
