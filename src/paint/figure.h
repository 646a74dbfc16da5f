// Canvases as the pages of a file: PNG, SVG, PDF, TikZ, Ipe or GIF.
#ifndef COINSHELF_PAINT_FIGURE_H
#define COINSHELF_PAINT_FIGURE_H

#include "paint/fonts.h"
#include "scene/canvas.h"
#include "scene/figure_style.h"

#include <stdio.h>

typedef enum {
    FIGURE_PNG,
    FIGURE_SVG,
    FIGURE_PDF,
    FIGURE_TIKZ,
    FIGURE_IPE,
    FIGURE_GIF,
    FIGURE_FORMAT_COUNT
} FigureFormat;

// A list of the formats, and perhaps more, begins with these.
#define FIGURE_KINDS                                                                                         \
    [FIGURE_PNG] = {".png", "PNG", false, false}, [FIGURE_SVG] = {".svg", "SVG", false, false},              \
    [FIGURE_PDF] = {".pdf", "PDF", true, false}, [FIGURE_TIKZ] = {".tex", "TikZ", true, false},              \
    [FIGURE_IPE] = {".ipe", "Ipe", true, false}, [FIGURE_GIF] = {".gif", "GIF", true, true}

extern const FigureKind figure_kinds[FIGURE_FORMAT_COUNT];

typedef struct Figure Figure;

// Each failure sets *error. The file stays the caller's to flush and close.
Figure *figure_open(FILE *file, FigureFormat format, FontFiles fonts, Phrase *error);
// For the canvases that will be added.
TextRuler *figure_ruler(Figure *figure);
// The page is the canvas's bounds, which need not start at 0.
bool figure_add_page(Figure *figure, const Canvas *canvas, Phrase *error);
// How long a GIF shows each page that is added from now on. Its pages must all be of one size.
void figure_set_pace(Figure *figure, double seconds);
// Each page is drawn to scale, so that it is this many points wide.
void figure_set_width(Figure *figure, double width);
// The pixels for each point in a PNG or a GIF.
void figure_set_scale(Figure *figure, double scale);
// The first character so far that no font has, or 0.
unsigned figure_missing_character(const Figure *figure);
// Completes the file, and frees the figure whether or not that succeeds.
bool figure_close(Figure *figure, Phrase *error);

#endif
