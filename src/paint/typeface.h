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
    FontChooser chooser;
    cairo_font_face_t *system_faces[MOST_SYSTEM_FONTS]; // by number, opened when first needed
} Typeface;

// Close it even if this fails.
bool typeface_open(Typeface *typeface, FontFiles files);
void typeface_close(Typeface *typeface);

// From the context's current point.
void typeface_show(Typeface *typeface, cairo_t *context, Font font, const char *text);

// One character's outline from the origin, for the caller to destroy. NULL if no font has it.
cairo_path_t *typeface_outline(Typeface *typeface, Font font, const char *character, double *advance);

#endif
