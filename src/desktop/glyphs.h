// Text measured and rendered by SDL_ttf, and remembered from frame to frame.
#ifndef COINSHELF_DESKTOP_GLYPHS_H
#define COINSHELF_DESKTOP_GLYPHS_H

#include "paint/fonts.h"
#include "scene/canvas.h"

typedef struct {
    uint8_t *coverage; // A few bytes past its end may be read too.
    int width, height, ascent;
    bool partial; // Some characters were waiting for their font.
} TextImage;

typedef struct Glyphs Glyphs;

// NULL on failure, with the cause in SDL_GetError().
Glyphs *glyphs_open(FontFiles files);
void glyphs_close(Glyphs *glyphs);

// Measures in points of the interface, for text that will be painted at this many pixels to the point.
TextRuler *glyphs_ruler(Glyphs *glyphs, double scale);

// Tells which characters could not be drawn.
FontChooser *glyphs_chooser(Glyphs *glyphs);

// Good until the next call. NULL if there is nothing to draw.
const TextImage *glyphs_render(Glyphs *glyphs, Font font, const char *text);

#endif
