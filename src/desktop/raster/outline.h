// A canvas's shape in pixels, and how much of a tile of the screen it reaches.
#ifndef COINSHELF_DESKTOP_RASTER_OUTLINE_H
#define COINSHELF_DESKTOP_RASTER_OUTLINE_H

#include "desktop/glyphs.h"

// Right and bottom lie outside it.
typedef struct {
    int left, top, right, bottom;
} PixelBox;

typedef struct {
    Shape shape;     // scaled, with boxes, text, and level and upright lines snapped to whole pixels
    PixelBox bounds; // within its clip
    Point direction; // of a line, one pixel long
    double length;
    uint64_t hash;    // of all that decides its pixels
    const char *text; // or NULL
} Outline;

// `clip` is in pixels. The bounds are empty if there is nothing to paint.
Outline outline_of(const Canvas *canvas, const Shape *shape, Glyphs *glyphs, double scale, PixelBox clip);

typedef enum {
    REACH_NONE,
    REACH_PART,
    REACH_FILL // Its fill covers the whole tile, and no edge comes near.
} Reach;

Reach outline_reach(const Outline *outline, PixelBox tile);

// The pixels of `within` whose left or top edge lies between these, with the fractions cut off.
PixelBox pixel_box(double left, double top, double right, double bottom, PixelBox within);

static inline bool pixel_box_empty(PixelBox box) {
    return box.left >= box.right || box.top >= box.bottom;
}

static inline PixelBox pixel_boxes_meet(PixelBox a, PixelBox b) {
    return (PixelBox){a.left > b.left ? a.left : b.left, a.top > b.top ? a.top : b.top,
                      a.right < b.right ? a.right : b.right, a.bottom < b.bottom ? a.bottom : b.bottom};
}

#endif
