// A canvas's shapes as the paths and texts that all vector formats share.
//
// Coordinates count from the page's top left corner. None is further from the page than twice its diagonal,
// however large a circle was: cairo's numbers have 24 bits before the point, and TeX's have 14.
#ifndef COINSHELF_PAINT_MARKS_H
#define COINSHELF_PAINT_MARKS_H

#include "scene/canvas.h"

// The longest side of a page, in points, for which that is within TeX's range.
enum { LARGEST_PAGE = 4000 };

typedef enum { PATH_MOVE, PATH_LINE, PATH_CURVE, PATH_CLOSE } PathVerb;

typedef struct {
    PathVerb verb;
    Point to;
    Point controls[2]; // of a cubic curve
} PathStep;

typedef enum { MARK_CLIP, MARK_PATH, MARK_CIRCLE, MARK_TEXT } MarkKind;

// A clip is a path too, and replaces the one before it. The first mark is a clip.
typedef struct {
    MarkKind kind;
    Colour fill;
    Pen pen; // centred on the outline; of width 0 for none
    bool round_ends;
    const PathStep *steps;
    size_t step_count;
    Point at; // a circle's centre or a text's anchor
    double radius;
    Align align;
    Font font;
    double width;
    const char *text; // printable
} Mark;

typedef struct {
    const Canvas *canvas;
    double width; // of the page, to which all is scaled; 0 for that of the canvas
    size_t next_shape;
    Rect clip;
    bool started, out_of_memory;
    PathStep *steps;
    size_t step_count, step_capacity;
    Phrase text;
} Marks;

// Start from (Marks){.canvas = canvas}. The mark is good until the next call. False after the last one.
bool marks_next(Marks *marks, Mark *mark);
Rect marks_page(const Marks *marks);
void marks_free(Marks *marks);

// The text with spaces for control characters, and U+FFFD for what XML or cairo would refuse.
Phrase printable_text(const char *text);

#endif
