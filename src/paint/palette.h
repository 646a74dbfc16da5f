// Names for the colours of a figure, so that whoever edits it changes each in one place.
#ifndef COINSHELF_PAINT_PALETTE_H
#define COINSHELF_PAINT_PALETTE_H

#include "scene/canvas.h"

typedef struct {
    char text[40];
} ColourName;

typedef struct {
    Colour colour;
    const char *hue;
    ColourName name;
} Swatch;

typedef struct {
    Swatch *swatches;
    size_t count, capacity;
    bool opacities[101]; // which percentages are in use
    bool out_of_memory;
} Palette;

// "shelfBlue", then "shelfBlue2" for another blue. Alpha plays no part.
ColourName palette_name(Palette *palette, Colour colour);
// In percent.
int palette_opacity(Palette *palette, Colour colour);
void palette_free(Palette *palette);

#endif
