// The signs on the plot: where the disk hides, where a curve jumps, and where another order becomes the best.
// The plot and its key both draw them from here, so that they look alike.
#ifndef COINSHELF_SCENE_PLOT_MARKS_H
#define COINSHELF_SCENE_PLOT_MARKS_H

#include "core/curves.h"
#include "scene/theme.h"

// The radii at which the disk hides, which end at the band's right edge.
void mark_hiding(Canvas *canvas, const Theme *theme, Rect band);
void mark_jump(Canvas *canvas, Colour colour, Point from, Point to);
void mark_answer(Canvas *canvas, const Theme *theme, Point at);
// A ring; or a tick, if the best curve has so many that rings would cover it.
void mark_overtaking(Canvas *canvas, const Theme *theme, const CsCurve *best, Point at);

static inline bool point_is_marked(const CsCurvePoint *point) {
    return point->event == CS_CURVE_JUMPS || point->event == CS_CURVE_OVERTAKEN;
}

// What the marks on an algorithm's curve stand for: "Greedy jumps".
Phrase mark_meaning(size_t algorithm);

#endif
