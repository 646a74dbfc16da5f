#include "base/memory.h"
#include "core/geometry.h"
#include "paint/formats.h"

#include <errno.h>
#include <string.h>

const FigureKind figure_kinds[FIGURE_FORMAT_COUNT] = {FIGURE_KINDS};

static const struct {
    void (*page)(Figure *figure, Marks *marks);
    void (*finish)(Figure *figure); // or NULL
} writers[FIGURE_FORMAT_COUNT] = {
    [FIGURE_PNG] = {png_page, NULL},       [FIGURE_SVG] = {svg_page, NULL},
    [FIGURE_PDF] = {pdf_page, pdf_finish}, [FIGURE_TIKZ] = {tikz_page, tikz_finish},
    [FIGURE_IPE] = {ipe_page, ipe_finish}, [FIGURE_GIF] = {gif_page, gif_finish},
};

static void release(Figure *figure) {
    typeface_close(&figure->typeface);
    draft_free(&figure->head);
    draft_free(&figure->body);
    palette_free(&figure->palette);
    free(figure);
}

Figure *figure_open(FILE *file, FigureFormat format, FontFiles fonts, Phrase *error) {
    Figure *const figure = NEW_ZEROED(Figure, 1);
    if (!figure) {
        *error = phrase("out of memory");
        return NULL;
    }
    figure->file = file;
    figure->format = format;
    if (typeface_open(&figure->typeface, fonts))
        return figure;
    *error = phrase("the fonts could not be loaded");
    release(figure);
    return NULL;
}

TextRuler *figure_ruler(Figure *figure) {
    return &figure->typeface.ruler;
}

void figure_set_pace(Figure *figure, double seconds) {
    figure->page_seconds = seconds;
}

void figure_set_width(Figure *figure, double width) {
    figure->width = width;
}

void figure_set_scale(Figure *figure, double scale) {
    figure->scale = scale;
}

unsigned figure_missing_character(const Figure *figure) {
    return figure->typeface.chooser.missing;
}

static bool is_sound(const Figure *figure, Phrase *error) {
    if (figure->write_error) {
        *error = phrase("%s", strerror(figure->write_error));
        return false;
    }
    cairo_status_t status = figure->status ? figure->status : cairo_status(figure->typeface.measurer);
    if (figure->head.out_of_memory || figure->body.out_of_memory || figure->palette.out_of_memory)
        status = CAIRO_STATUS_NO_MEMORY;
    if (status != CAIRO_STATUS_SUCCESS)
        *error = phrase("%s", cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

bool figure_add_page(Figure *figure, const Canvas *canvas, Phrase *error) {
    Marks marks = {.canvas = canvas, .width = figure->width};
    const Rect page = marks_page(&marks);
    if (figure->page_count > 0 && !figure_kinds[figure->format].has_pages) {
        *error = phrase("%s holds only one page", figure_kinds[figure->format].name);
        return false;
    }
    if (!(page.width >= 1 && page.width <= LARGEST_PAGE && page.height >= 1 && page.height <= LARGEST_PAGE)) {
        *error = phrase("a page's sides must be from 1 to %d points, not %s by %s", LARGEST_PAGE,
                        phrase_number(page.width, 6).text, phrase_number(page.height, 6).text);
        return false;
    }
    writers[figure->format].page(figure, &marks);
    if (canvas->out_of_memory || marks.out_of_memory)
        figure->status = CAIRO_STATUS_NO_MEMORY;
    marks_free(&marks);
    figure->page_count++;
    figure->largest_page =
        (Point){cs_max(figure->largest_page.x, page.width), cs_max(figure->largest_page.y, page.height)};
    return is_sound(figure, error);
}

static bool write_draft(const Draft *draft, FILE *file) {
    return draft->length == 0 || fwrite(draft->bytes, 1, draft->length, file) == draft->length;
}

static bool complete(Figure *figure, Phrase *error) {
    if (figure->page_count == 0) {
        *error = phrase("the figure has no pages");
        return false;
    }
    if (writers[figure->format].finish)
        writers[figure->format].finish(figure);
    if (!is_sound(figure, error))
        return false;
    if (write_draft(&figure->head, figure->file) && write_draft(&figure->body, figure->file) &&
        fflush(figure->file) == 0)
        return true;
    *error = phrase("%s", strerror(errno));
    return false;
}

bool figure_close(Figure *figure, Phrase *error) {
    const bool completed = complete(figure, error);
    release(figure);
    return completed;
}
