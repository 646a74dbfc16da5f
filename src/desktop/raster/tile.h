// Paints shapes into one tile of the screen, which is small enough to stay in the processor's fastest cache.
// An edge is smoothed by each pixel's distance from it.
#ifndef COINSHELF_DESKTOP_RASTER_TILE_H
#define COINSHELF_DESKTOP_RASTER_TILE_H

#include "desktop/raster/outline.h"
#include "desktop/raster/quads.h"

// Smaller tiles follow a change more closely, but each row of a shape is set up once for each tile.
enum { TILE_WIDTH = 128, TILE_HEIGHT = 32 };

typedef struct {
    PixelBox place;
    // The last quad of a span may hang over the right edge.
    _Alignas(Pixels) uint32_t rows[TILE_HEIGHT][TILE_WIDTH + QUAD];
} Tile;

void tile_fill(Tile *tile, Colour colour);
void tile_paint(Tile *tile, const Outline *outline, Glyphs *glyphs);

#endif
