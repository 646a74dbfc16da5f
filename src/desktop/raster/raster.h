// Paints a canvas into pixels, with smooth edges, and paints again only what has changed.
//
// SDL's renderers have no anti-aliasing, and its software renderer snaps vertices to whole pixels. Working
// out each edge pixel here looks the same on all of them, at any zoom.
//
// The screen is cut into tiles. Each gets the list of shapes that reach it, less those that a later one
// hides. A tile whose list is as in the last frame is left alone. Any other is painted in the cache and
// copied out, so that each pixel of the screen is written once at most.
#ifndef COINSHELF_DESKTOP_RASTER_RASTER_H
#define COINSHELF_DESKTOP_RASTER_RASTER_H

#include "desktop/raster/outline.h"

// 0xXXRRGGBB.
typedef struct {
    uint32_t *pixels;
    int width, height, stride; // in pixels
} Bitmap;

typedef struct TileList TileList;
typedef struct TileEntry TileEntry;

// What was painted last, and working memory. Start from {0}.
typedef struct {
    Bitmap bitmap;
    double scale;
    PixelBox changed; // holds all that the last painting wrote
    TileList *lists;
    Outline *outlines;
    TileEntry *entries;
    size_t list_capacity, outline_capacity, entry_capacity, entry_count;
} Raster;

// What no shape covers is black. Returns false when out of memory, and then paints nothing.
bool raster_paint(Raster *raster, const Canvas *canvas, Glyphs *glyphs, double scale, Bitmap bitmap);
// For when something else has touched the bitmap's pixels.
void raster_forget(Raster *raster);
void raster_free(Raster *raster);

#endif
