#include "scene/plot/marks.h"

void mark_hiding(Canvas *canvas, const Theme *theme, Rect band) {
    canvas_fill(canvas, band, theme->hidden_wash);
    canvas_fill(canvas, (Rect){rect_right(band) - 0.5, band.y, 1, band.height}, theme->hidden_ink);
}

void mark_jump(Canvas *canvas, Colour colour, Point from, Point to) {
    canvas_line(canvas, from, to, (Pen){faded(colour, 0.7), 1, {1, 2.5}});
    canvas_circle(canvas, from, 1.8, colour, NO_PEN);
    canvas_circle(canvas, to, 1.8, colour, NO_PEN);
}

void mark_overtaking(Canvas *canvas, const Theme *theme, Point at) {
    canvas_circle(canvas, at, 2.5, theme->panel, solid(theme->track[COINSHELF_BEST], 1.2));
}

Phrase mark_meaning(size_t algorithm) {
    return phrase("%s %s", cs_algorithms[algorithm].title,
                  algorithm == COINSHELF_BEST ? "order changes" : "jumps");
}
