// What figure.c shares with the writer of each format.
#ifndef COINSHELF_PAINT_FORMATS_H
#define COINSHELF_PAINT_FORMATS_H

#include "paint/draft.h"
#include "paint/figure.h"
#include "paint/marks.h"
#include "paint/palette.h"
#include "paint/typeface.h"

typedef struct Gif Gif;

struct Figure {
    FILE *file;
    FigureFormat format;
    Typeface typeface;
    size_t page_count;
    Point largest_page;
    Draft head, body; // the head is drafted last, when the colours and sizes are known
    Palette palette;
    cairo_surface_t *pdf;
    Gif *gif;
    double page_seconds;
    double width;          // of each page; 0 for that of its canvas
    double scale;          // of a PNG or a GIF; 0 for the default
    cairo_status_t status; // the first failure
    int write_error;       // an errno
};

void paint_marks(Figure *figure, Marks *marks, cairo_surface_t *surface, double scale);
// The page as pixels, for the caller to destroy.
cairo_surface_t *paint_image(Figure *figure, Marks *marks, double pixels_per_point);

void png_page(Figure *figure, Marks *marks);
void svg_page(Figure *figure, Marks *marks);
void pdf_page(Figure *figure, Marks *marks);
void pdf_finish(Figure *figure);
void tikz_page(Figure *figure, Marks *marks);
void tikz_finish(Figure *figure);
void ipe_page(Figure *figure, Marks *marks);
void ipe_finish(Figure *figure);
void gif_page(Figure *figure, Marks *marks);
void gif_finish(Figure *figure);

#endif
