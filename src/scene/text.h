// The fonts of the interface, and text that has to fit somewhere. It is measured with the canvas's ruler, and
// then shortened with an ellipsis or broken into lines. All sizes are in points.
#ifndef COINSHELF_SCENE_TEXT_H
#define COINSHELF_SCENE_TEXT_H

#include "scene/canvas.h"

#define FONT_SMALL ((Font){12, REGULAR})
#define FONT_BODY ((Font){13, REGULAR})
#define FONT_STRONG ((Font){13, BOLD})
#define FONT_HEADING ((Font){11, BOLD})
#define FONT_TITLE ((Font){19, BOLD})

double text_width(const Canvas *canvas, Font font, const char *text);

// The text on one line, shortened with an ellipsis if need be; empty if not even that fits.
Phrase text_fitted(const Canvas *canvas, Font font, const char *text, double room);

// Draws text_fitted, and returns its width.
double text_within(Canvas *canvas, Point at, Align align, Font font, Colour colour, const char *text,
                   double room);

double line_height(Font font);

// Breaks the text into lines at spaces, at newlines and between Chinese or Japanese characters.
// Returns the size they take.
Point paragraph_size(Canvas *canvas, Font font, const char *text, double width);
// Draws those lines from the top of the area, and returns their height.
double paragraph_draw(Canvas *canvas, Rect area, Align align, Font font, Colour colour, const char *text);

#endif
