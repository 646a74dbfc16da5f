// PNG, SVG, PDF and the frames of a GIF, which cairo paints.
#include "paint/formats.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

static const double PIXELS_PER_POINT = 2;

static void note_status(Figure *figure, cairo_status_t status) {
    if (figure->status == CAIRO_STATUS_SUCCESS)
        figure->status = status;
}

static cairo_status_t gather(void *closure, const unsigned char *bytes, unsigned length) {
    Draft *const draft = closure;
    draft_append(draft, (const char *)bytes, length);
    return draft->out_of_memory ? CAIRO_STATUS_NO_MEMORY : CAIRO_STATUS_SUCCESS;
}

static void set_colour(cairo_t *context, Colour colour) {
    cairo_set_source_rgba(context, colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0,
                          colour.alpha / 255.0);
}

static void follow_steps(cairo_t *context, const Mark *mark) {
    for (size_t i = 0; i < mark->step_count; i++) {
        const Point to = mark->steps[i].to, *const controls = mark->steps[i].controls;
        switch (mark->steps[i].verb) {
        case PATH_MOVE:
            cairo_move_to(context, to.x, to.y);
            break;
        case PATH_LINE:
            cairo_line_to(context, to.x, to.y);
            break;
        case PATH_CURVE:
            cairo_curve_to(context, controls[0].x, controls[0].y, controls[1].x, controls[1].y, to.x, to.y);
            break;
        case PATH_CLOSE:
            cairo_close_path(context);
            break;
        }
    }
}

static void ink(cairo_t *context, const Mark *mark) {
    if (mark->fill.alpha) {
        set_colour(context, mark->fill);
        cairo_fill_preserve(context);
    }
    if (mark->pen.width > 0) {
        const Dash dash = mark->pen.dash;
        set_colour(context, mark->pen.colour);
        cairo_set_line_width(context, mark->pen.width);
        cairo_set_line_cap(context, mark->round_ends ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
        cairo_set_dash(context, (const double[]){dash.on, dash.off}, dash.off > 0 ? 2 : 0, 0);
        cairo_stroke(context);
    }
}

static double text_left(const Mark *mark) {
    return mark->at.x - mark->width * (double)mark->align / 2;
}

// Cairo writes an SVG's letters as outlines, which look right without the font. Clear text lies over them,
// to be selected, searched and read aloud.
static void add_svg_text(Draft *texts, const Mark *mark) {
    draft_print(texts, "<text x=\"%s\" y=\"%s\" font-size=\"%s\"%s textLength=\"%s\" xml:space=\"preserve\">",
                decimal(text_left(mark)).text, decimal(mark->at.y).text, decimal(mark->font.size).text,
                mark->font.weight == BOLD ? " font-weight=\"600\"" : "", decimal(mark->width).text);
    draft_put_xml(texts, mark->text);
    draft_put(texts, "</text>\n");
}

void paint_marks(Figure *figure, Marks *marks, cairo_surface_t *surface, double scale) {
    cairo_t *const context = cairo_create(surface);
    cairo_scale(context, scale, scale);
    cairo_set_tolerance(context, 0.02);
    for (Mark mark; marks_next(marks, &mark);) {
        cairo_new_path(context);
        follow_steps(context, &mark);
        switch (mark.kind) {
        case MARK_CLIP:
            cairo_reset_clip(context);
            cairo_clip(context);
            break;
        case MARK_CIRCLE:
            cairo_arc(context, mark.at.x, mark.at.y, mark.radius, 0, 6.283185307179586);
            cairo_close_path(context);
            ink(context, &mark);
            break;
        case MARK_PATH:
            ink(context, &mark);
            break;
        case MARK_TEXT:
            set_colour(context, mark.fill);
            cairo_move_to(context, text_left(&mark), mark.at.y);
            typeface_show(&figure->typeface, context, mark.font, mark.text);
            if (figure->format == FIGURE_SVG)
                add_svg_text(&figure->body, &mark);
            break;
        }
    }
    note_status(figure, cairo_status(context));
    cairo_destroy(context);
}

static void finish_surface(Figure *figure, cairo_surface_t *surface) {
    cairo_surface_finish(surface);
    note_status(figure, cairo_surface_status(surface));
    cairo_surface_destroy(surface);
}

cairo_surface_t *paint_image(Figure *figure, Marks *marks, double pixels_per_point) {
    const Rect page = marks_page(marks);
    // Rounded down, as a pixel that the page half covers would be half clear.
    cairo_surface_t *const surface = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)(page.width * pixels_per_point), (int)(page.height * pixels_per_point));
    paint_marks(figure, marks, surface, pixels_per_point);
    cairo_surface_flush(surface);
    return surface;
}

void png_page(Figure *figure, Marks *marks) {
    cairo_surface_t *const surface =
        paint_image(figure, marks, figure->scale > 0 ? figure->scale : PIXELS_PER_POINT);
    note_status(figure, cairo_surface_write_to_png_stream(surface, gather, &figure->body));
    finish_surface(figure, surface);
}

// Cairo's document is the head, without its closing tag. The texts are the body.
void svg_page(Figure *figure, Marks *marks) {
    static const char closing[] = "</svg>\n";
    const Rect page = marks_page(marks);
    Draft *const head = &figure->head;
    cairo_surface_t *const surface =
        cairo_svg_surface_create_for_stream(gather, head, page.width, page.height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    draft_put(&figure->body, "<g font-family=\"Inter, sans-serif\" fill-opacity=\"0\">\n");
    paint_marks(figure, marks, surface, 1);
    draft_print(&figure->body, "</g>\n%s", closing);
    finish_surface(figure, surface);
    const size_t length = strlen(closing);
    if (head->length >= length && memcmp(head->bytes + head->length - length, closing, length) == 0)
        head->length -= length;
    else
        note_status(figure, CAIRO_STATUS_WRITE_ERROR);
}

void pdf_page(Figure *figure, Marks *marks) {
    const Rect page = marks_page(marks);
    if (!figure->pdf) {
        figure->pdf = cairo_pdf_surface_create_for_stream(gather, &figure->body, page.width, page.height);
        cairo_pdf_surface_set_metadata(figure->pdf, CAIRO_PDF_METADATA_CREATOR, "Coinshelf");
        // With no date, the same pages give the same bytes.
        cairo_pdf_surface_set_metadata(figure->pdf, CAIRO_PDF_METADATA_CREATE_DATE, "");
    }
    cairo_pdf_surface_set_size(figure->pdf, page.width, page.height);
    paint_marks(figure, marks, figure->pdf, 1);
    cairo_surface_show_page(figure->pdf);
    note_status(figure, cairo_surface_status(figure->pdf));
}

void pdf_finish(Figure *figure) {
    finish_surface(figure, figure->pdf);
}
