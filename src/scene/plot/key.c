// The lines under the plot, which give its marks as numbers.
#include "scene/digits.h"
#include "scene/plot/marks.h"
#include "scene/plot/plot.h"
#include "scene/text.h"

// More marks than this would not fit a line of the key.
enum { MOST_LISTED = 5 };
// In points, before the words of each line.
static const double SIGN_WIDTH = 17;

// The few marks that lie nearest to the disk's radius; empty if the curve has none.
static Phrase list_marks(const CsCurve *curve, double radius) {
    double marks[CS_CURVE_MOST_POINTS];
    size_t count = 0, first = 0;
    for (size_t i = 0; i < curve->count; i++)
        if (point_is_marked(&curve->points[i]))
            marks[count++] = curve->points[i].radius;
    while (first + MOST_LISTED < count && marks[first + MOST_LISTED] - radius < radius - marks[first])
        first++;
    Phrase list = {""};
    for (size_t i = first; i < cs_fewer(count, first + MOST_LISTED); i++)
        phrase_append(&list, "%s%s", i > first ? ", " : "", phrase_number(marks[i], GLANCE_DIGITS).text);
    if (count > MOST_LISTED)
        phrase_append(&list, " and %zu more", count - MOST_LISTED);
    return list;
}

// Takes the line from the top of the area, and returns the centre of the place for its sign.
static Point add_line(Canvas *canvas, Rect *area, Colour colour, const char *text) {
    const Point sign = {area->x + 5, area->y + line_height(FONT_SMALL) / 2};
    area->y += 2 + paragraph_draw(canvas, (Rect){area->x + SIGN_WIDTH, area->y, area->width - SIGN_WIDTH, 0},
                                  ALIGN_LEFT, FONT_SMALL, colour, text);
    return sign;
}

static const char *state_note(const CsCurves *curves) {
    if (!curves || !curves->finished)
        return "Working it out…";
    if (!curves->unproved)
        return "";
    return curves->of[COINSHELF_BEST].count ? "Best has gaps where it could not be proved in time."
                                            : "Best is left out: it could not be proved in time.";
}

static void add_marks(Canvas *canvas, const Theme *theme, const Plot *plot, Rect *area) {
    const Colour ink = plot->stale ? theme->faint_ink : theme->ink;
    const double room = plot->curves->hides_up_to;
    if (room > 0) {
        const Phrase text =
            phrase("%s hides up to %s in your order", plot->name, phrase_number(room, GLANCE_DIGITS).text);
        const Point sign = add_line(canvas, area, ink, text.text);
        mark_hiding(canvas, theme, (Rect){sign.x - 5, sign.y - 5, 10, 10});
    }
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++) {
        const Phrase list = list_marks(&plot->curves->of[i], plot->radius);
        if (!list.text[0] || plot->omitted[i])
            continue;
        const Point sign =
            add_line(canvas, area, ink, phrase("%s at %s", mark_meaning(i).text, list.text).text);
        if (i == COINSHELF_BEST)
            mark_overtaking(canvas, theme, &plot->curves->of[i], sign);
        else
            mark_jump(canvas, theme->track[i], (Point){sign.x, sign.y + 4}, (Point){sign.x, sign.y - 4});
    }
}

double plot_draw_key(Canvas *canvas, const Theme *theme, const Plot *plot, Rect area) {
    const double top = area.y;
    if (plot->solver)
        mark_answer(canvas, theme, add_line(canvas, &area, theme->ink, plot->solver_note));
    if (plot->curves)
        add_marks(canvas, theme, plot, &area);
    const char *const note = state_note(plot->curves);
    if (note[0])
        area.y += paragraph_draw(canvas, area, ALIGN_LEFT, FONT_SMALL, theme->soft_ink, note);
    return area.y - top;
}
