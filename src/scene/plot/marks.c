#include "scene/plot/marks.h"

enum { MOST_RINGS = 14 };

void mark_hiding(Canvas *canvas, const Theme *theme, Rect band) {
    canvas_fill(canvas, band, theme->hidden_wash);
    canvas_fill(canvas, (Rect){rect_right(band) - 0.5, band.y, 1, band.height}, theme->hidden_ink);
}

void mark_jump(Canvas *canvas, Colour colour, Point from, Point to) {
    canvas_line(canvas, from, to, (Pen){faded(colour, 0.7), 1, {1, 2.5}});
    canvas_circle(canvas, from, 1.8, colour, NO_PEN);
    canvas_circle(canvas, to, 1.8, colour, NO_PEN);
}

void mark_answer(Canvas *canvas, const Theme *theme, Point at) {
    canvas_circle(canvas, at, 1.7, theme->ink, NO_PEN);
}

void mark_overtaking(Canvas *canvas, const Theme *theme, const CsCurve *best, Point at) {
    const Colour colour = theme->track[COINSHELF_BEST];
    size_t marks = 0;
    for (size_t i = 0; i < best->count; i++)
        marks += point_is_marked(&best->points[i]);
    if (marks <= MOST_RINGS)
        canvas_circle(canvas, at, 2.5, theme->panel, solid(colour, 1.2));
    else
        canvas_line(canvas, (Point){at.x, at.y - 1}, (Point){at.x, at.y + 5}, solid(colour, 0.7));
}

Phrase mark_meaning(size_t algorithm) {
    return phrase("%s %s", cs_algorithms[algorithm].title,
                  algorithm == COINSHELF_BEST ? "order changes" : "jumps");
}
