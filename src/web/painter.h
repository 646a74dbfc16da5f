// Paints a canvas of shapes, and measures text, with the browser's own 2D drawing.
#ifndef COINSHELF_WEB_PAINTER_H
#define COINSHELF_WEB_PAINTER_H

#include "scene/canvas.h"

extern TextRuler browser_ruler;

// On the screen, `scale` is in CSS pixels to the point. Otherwise it is in the pixels of a new image.
void painter_paint(const Canvas *canvas, double scale, bool on_screen);

#endif
