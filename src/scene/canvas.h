// A picture as a list of shapes, which the window and every export paint. Code that draws appends boxes,
// circles, lines and text, and knows nothing of pixels or file formats. Shapes outside the clip are dropped
// as they come. Running out of memory sets a flag, so no call has to be checked.
//
// Units are points of the interface, with y downwards; a painter scales them to its surface.
#ifndef COINSHELF_SCENE_CANVAS_H
#define COINSHELF_SCENE_CANVAS_H

#include "base/phrase.h"

#include <stdint.h>

typedef struct {
    uint8_t red, green, blue, alpha;
} Colour;

typedef struct {
    double x, y;
} Point;

typedef struct {
    double x, y, width, height;
} Rect;

// Solid when `off` is 0.
typedef struct {
    double on, off;
} Dash;

typedef struct {
    Colour colour;
    double width;
    Dash dash;
} Pen;

typedef enum { REGULAR, BOLD } Weight;
typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct {
    double size;
    Weight weight;
} Font;

typedef enum { SHAPE_CLIP, SHAPE_BOX, SHAPE_CIRCLE, SHAPE_LINE, SHAPE_RAMP, SHAPE_TEXT } ShapeKind;

// Lines, ramps and boxes arrive cut to about the current clip. A circle may be of any size.
typedef struct {
    ShapeKind kind;
    Colour fill;
    Pen pen;
    union {
        struct {
            Rect rect;
            double corner;
        } box; // and SHAPE_CLIP, which holds until the next one
        struct {
            Point centre;
            double radius;
        } circle;
        struct {
            Point from, to;
            double floor; // a ramp fills from the line down to here
        } line;
        struct {
            Point anchor; // on the baseline
            Align align;
            Font font;
            double width;
            size_t start; // in the canvas's characters
        } text;
    };
} Shape;

// Each painter measures text with its own fonts, and puts this first in a struct of its own.
typedef struct TextRuler TextRuler;
struct TextRuler {
    double (*width)(TextRuler *ruler, Font font, const char *text);
};

typedef struct {
    Shape *shapes;
    size_t count, capacity;
    char *characters;
    size_t characters_used, characters_capacity;
    Rect bounds, clip;
    TextRuler *ruler;
    bool out_of_memory; // some shapes are missing
} Canvas;

#define NO_COLOUR ((Colour){0, 0, 0, 0})
#define NO_PEN ((Pen){.width = 0})

// Empties the list and keeps its memory.
void canvas_begin(Canvas *canvas, Rect bounds, TextRuler *ruler);
void canvas_free(Canvas *canvas);

void canvas_clip(Canvas *canvas, Rect rect);
void canvas_box(Canvas *canvas, Rect rect, double corner, Colour fill, Pen pen);
void canvas_fill(Canvas *canvas, Rect rect, Colour fill);
void canvas_circle(Canvas *canvas, Point centre, double radius, Colour fill, Pen pen);
void canvas_tick(Canvas *canvas, Point centre, Colour colour);
void canvas_line(Canvas *canvas, Point from, Point to, Pen pen);
void canvas_ramp(Canvas *canvas, Point left, Point right, double floor, Colour fill);

// One line of text whose capitals are centred on at.y. Returns its width. It may come from math_set.
double canvas_text(Canvas *canvas, Point at, Align align, Font font, Colour colour, const char *text);
// The width that canvas_text would return, for a text that is not empty.
double canvas_measure(const Canvas *canvas, Font font, const char *text);

static inline Pen solid(Colour colour, double width) {
    return (Pen){.colour = colour, .width = width};
}

static inline Colour faded(Colour colour, double opacity) {
    colour.alpha = (uint8_t)(colour.alpha * opacity);
    return colour;
}

static inline double rect_right(Rect rect) {
    return rect.x + rect.width;
}

static inline double rect_bottom(Rect rect) {
    return rect.y + rect.height;
}

static inline Point rect_centre(Rect rect) {
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static inline Rect rect_inset(Rect rect, double across, double down) {
    return (Rect){rect.x + across, rect.y + down, rect.width - 2 * across, rect.height - 2 * down};
}

static inline bool rect_contains(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect_right(rect) && point.y >= rect.y &&
           point.y < rect_bottom(rect);
}

Rect rect_intersection(Rect one, Rect other);
bool rects_meet(Rect one, Rect other);

#endif
