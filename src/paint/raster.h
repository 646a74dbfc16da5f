// Paints a canvas into pixels, with exact anti-aliasing.
//
// SDL's renderers have no anti-aliasing, and its software renderer snaps vertices to whole pixels. Working
// out each edge pixel in doubles looks the same on all of them, at any zoom, at a cost that follows the
// pixels.
#ifndef COINSHELF_PAINT_RASTER_H
#define COINSHELF_PAINT_RASTER_H

#include "paint/glyphs.h"

// 0xXXRRGGBB.
typedef struct {
    uint32_t *pixels;
    int width, height, stride; // in pixels
} Bitmap;

void raster_paint(const Canvas *canvas, Glyphs *glyphs, double scale, Bitmap bitmap);

#endif
