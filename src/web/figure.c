// The page's paint/figure.h, for src/export. The browser paints and encodes the one format, which is PNG.
#include "paint/figure.h"

#include "base/memory.h"
#include "export/fonts.h"
#include "system/files.h"
#include "web/host.h"
#include "web/painter.h"

#include <string.h>

// As sharp as a dense screen, like the desktop's.
static const double PIXELS_PER_POINT = 2;

struct Figure {
    FILE *file;
    double scale, width;
};

const FigureKind figure_kinds[FIGURE_FORMAT_COUNT] = {FIGURE_KINDS};

// The browser finds the fonts, and does not say when it lacks a character.
FontFiles builtin_fonts(void) {
    return (FontFiles){0};
}

unsigned figure_missing_character(const Figure *figure) {
    (void)figure;
    return 0;
}

Phrase missing_font_note(unsigned code) {
    return phrase("No font was found for U+%04X.", code);
}

Figure *figure_open(FILE *file, FigureFormat format, FontFiles fonts, Phrase *error) {
    (void)fonts;
    *error = phrase("%s", format == FIGURE_PNG ? "out of memory" : "a page's only kind of picture is PNG");
    Figure *const figure = format == FIGURE_PNG ? NEW_ZEROED(Figure, 1) : NULL;
    if (figure)
        *figure = (Figure){file, PIXELS_PER_POINT, 0};
    return figure;
}

TextRuler *figure_ruler(Figure *figure) {
    (void)figure;
    return &browser_ruler;
}

bool figure_add_page(Figure *figure, const Canvas *canvas, Phrase *error) {
    const double reduction = figure->width > 0 ? figure->width / canvas->bounds.width : 1;
    painter_paint(canvas, figure->scale * reduction, false);
    const size_t size = host_encode_picture();
    unsigned char *const bytes = size ? NEW_ARRAY(unsigned char, size) : NULL;
    if (!bytes) {
        *error = phrase("the browser could not make the picture");
        return false;
    }
    host_take_picture(bytes);
    const bool written = fwrite(bytes, 1, size, figure->file) == size;
    if (!written)
        *error = phrase("%s", strerror(last_error()));
    free(bytes);
    return written;
}

// Only a GIF has a pace.
void figure_set_pace(Figure *figure, double seconds) {
    (void)figure;
    (void)seconds;
}

void figure_set_width(Figure *figure, double width) {
    figure->width = width;
}

void figure_set_scale(Figure *figure, double scale) {
    figure->scale = scale;
}

bool figure_close(Figure *figure, Phrase *error) {
    (void)error;
    free(figure);
    return true;
}
