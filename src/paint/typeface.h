// The typeface as cairo's fonts, which every figure is measured with.
#ifndef COINSHELF_PAINT_TYPEFACE_H
#define COINSHELF_PAINT_TYPEFACE_H

#include "paint/fonts.h"
#include "scene/canvas.h"

#include <cairo.h>

typedef struct {
    TextRuler ruler;
    cairo_font_face_t *faces[2]; // by Weight
    cairo_t *measurer;
} Typeface;

// Close it even if this fails.
bool typeface_open(Typeface *typeface, FontFiles files);
void typeface_close(Typeface *typeface);

// Without hinting, so that a text has the same width on every surface.
void typeface_select(const Typeface *typeface, cairo_t *context, Font font);

#endif
