// What figure.c shares with the writer of each format.
#ifndef COINSHELF_PAINT_FORMATS_H
#define COINSHELF_PAINT_FORMATS_H

#include "paint/draft.h"
#include "paint/figure.h"
#include "paint/marks.h"
#include "paint/palette.h"
#include "paint/typeface.h"

struct Figure {
    FILE *file;
    FigureFormat format;
    Typeface typeface;
    size_t page_count;
    Point largest_page;
    Draft head, body; // the head is drafted last, when the colours and sizes are known
    Palette palette;
    cairo_surface_t *pdf;
    cairo_status_t status; // the first failure
};

void png_page(Figure *figure, Marks *marks);
void svg_page(Figure *figure, Marks *marks);
void pdf_page(Figure *figure, Marks *marks);
void pdf_finish(Figure *figure);
void tikz_page(Figure *figure, Marks *marks);
void tikz_finish(Figure *figure);
void ipe_page(Figure *figure, Marks *marks);
void ipe_finish(Figure *figure);

#endif
