// The plot that shows how each algorithm's span would change with one disk's radius. `core/curves.h` works
// out the curves; this draws them with axes and a key, and maps the pointer back to a radius. It takes plain
// data and a rectangle, so it can stand in the panel, beside the shelf or in a figure.
#ifndef COINSHELF_SCENE_PLOT_PLOT_H
#define COINSHELF_SCENE_PLOT_PLOT_H

#include "core/curves.h"
#include "scene/theme.h"

typedef struct {
    const CsCurves *curves;           // NULL while there are none yet
    double most;                      // the radius at the right edge; the left is 0
    double radius;                    // that the disk has now
    const char *name;                 // of the disk
    bool stale;                       // the curves belong to a shelf that has since changed
    bool omitted[CS_ALGORITHM_COUNT]; // curves that are beside the point
    const CsCurve *solver;            // the answers of an attached solver; or NULL
    const char *solver_note;          // how far they have come
} Plot;

// plot.c

// A round radius for the right edge, which leaves room to both sides of these two.
double plot_range_for(double radius, double hides_up_to);
// The curves with their axes, and their names above them.
void plot_draw(Canvas *canvas, const Theme *theme, const Plot *plot, Rect area);
// The radius that is drawn at x: rounded, or that at which the disk fills its gap if that is near.
double plot_radius_at(const Plot *plot, Rect area, double x);
// The marks near x in words, with more digits than the key has; or nothing.
Phrase plot_describe_at(const Plot *plot, Rect area, double x);

// key.c

// Says what the marks mean and where they are, from the top of the area. Returns the height that this takes.
double plot_draw_key(Canvas *canvas, const Theme *theme, const Plot *plot, Rect area);

#endif
