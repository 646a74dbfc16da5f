// A document for the Ipe drawing editor. Its y runs upwards, so each page needs its height.
#include "paint/formats.h"
#include "paint/tex.h"

static void put_point(Draft *draft, Point point, double height) {
    draft_print(draft, "%s %s ", decimal(point.x).text, decimal(height - point.y).text);
}

static void put_outline(Draft *draft, const Mark *mark, double height) {
    static const char *const operators[] = {"m\n", "l\n", "c\n", "h\n"}; // by PathVerb
    if (mark->kind == MARK_CIRCLE) {
        const Decimal radius = decimal(mark->radius + (mark->radius < 0.001 ? 0.001 : 0));
        draft_print(draft, "%s 0 0 %s ", radius.text, radius.text);
        put_point(draft, mark->at, height);
        draft_put(draft, "e\n");
    }
    for (size_t i = 0; i < mark->step_count; i++) {
        const PathStep *const step = &mark->steps[i];
        if (step->verb == PATH_CURVE) {
            put_point(draft, step->controls[0], height);
            put_point(draft, step->controls[1], height);
        }
        if (step->verb != PATH_CLOSE)
            put_point(draft, step->to, height);
        draft_put(draft, operators[step->verb]);
    }
}

static void put_colour(Figure *figure, const char *key, const char *opacity_key, Colour colour) {
    draft_print(&figure->body, " %s=\"%s\"", key, palette_name(&figure->palette, colour).text);
    const int percent = palette_opacity(&figure->palette, colour);
    // Unless it is stated, a pen takes the opacity of the fill.
    if (percent < 100)
        draft_print(&figure->body, " %s=\"%d%%\"", opacity_key, percent);
    else
        draft_print(&figure->body, " %s=\"opaque\"", opacity_key);
}

static void put_path(Figure *figure, const Mark *mark, double height) {
    Draft *const body = &figure->body;
    const Pen pen = mark->pen;
    draft_put(body, "<path");
    if (mark->fill.alpha)
        put_colour(figure, "fill", "opacity", mark->fill);
    if (pen.width > 0) {
        put_colour(figure, "stroke", "stroke-opacity", pen.colour);
        draft_print(body, " pen=\"%s\" cap=\"%d\" join=\"0\"", decimal(pen.width).text, mark->round_ends);
        if (pen.dash.off > 0)
            draft_print(body, " dash=\"[%s %s] 0\"", decimal(pen.dash.on).text, decimal(pen.dash.off).text);
    }
    draft_put(body, ">\n");
    put_outline(body, mark, height);
    draft_put(body, "</path>\n");
}

static void put_label(Figure *figure, const Mark *mark, double height) {
    static const char *const alignments[] = {"left", "center", "right"}; // by Align
    Draft *const body = &figure->body, latex = {0};
    const Point anchor = tex_anchor(mark);
    draft_print(body, "<text type=\"label\" pos=\"%s %s\" halign=\"%s\" valign=\"baseline\"",
                decimal(anchor.x).text, decimal(height - anchor.y).text, alignments[mark->align]);
    put_colour(figure, "stroke", "opacity", mark->fill);
    draft_put(body, " transformations=\"affine\">");
    tex_put_text(&latex, &figure->typeface, mark);
    draft_append(&latex, "", 1);
    if (latex.out_of_memory)
        body->out_of_memory = true;
    else
        draft_put_xml(body, latex.bytes);
    draft_free(&latex);
    draft_put(body, "</text>\n");
}

void ipe_page(Figure *figure, Marks *marks) {
    Draft *const body = &figure->body;
    const double height = marks_page(marks).height;
    draft_put(body, "<page>\n<layer name=\"shelf\"/>\n<view layers=\"shelf\" active=\"shelf\"/>\n");
    const char *closing = "";
    for (Mark mark; marks_next(marks, &mark);) {
        if (mark.kind == MARK_CLIP) {
            draft_print(body, "%s<group layer=\"shelf\" clip=\"", closing);
            put_outline(body, &mark, height);
            draft_put(body, "\">\n");
            closing = "</group>\n";
        } else if (mark.kind == MARK_TEXT) {
            put_label(figure, &mark, height);
        } else {
            put_path(figure, &mark, height);
        }
    }
    draft_print(body, "%s</page>\n", closing);
}

void ipe_finish(Figure *figure) {
    Draft *const head = &figure->head;
    const Decimal width = decimal(figure->largest_page.x), height = decimal(figure->largest_page.y);
    draft_put(head, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
                    "<ipe version=\"70218\" creator=\"Coinshelf\">\n<preamble>");
    draft_put_xml(head, tex_preamble);
    draft_print(head,
                "</preamble>\n<ipestyle name=\"coinshelf\">\n"
                "<layout paper=\"%s %s\" origin=\"0 0\" frame=\"%s %s\" crop=\"no\"/>\n",
                width.text, height.text, width.text, height.text);
    for (size_t i = 0; i < figure->palette.count; i++) {
        const Swatch *const swatch = &figure->palette.swatches[i];
        draft_print(head, "<color name=\"%s\" value=\"%s %s %s\"/>\n", swatch->name.text,
                    decimal(swatch->colour.red / 255.0).text, decimal(swatch->colour.green / 255.0).text,
                    decimal(swatch->colour.blue / 255.0).text);
    }
    for (int percent = 0; percent < 100; percent++)
        if (figure->palette.opacities[percent])
            draft_print(head, "<opacity name=\"%d%%\" value=\"0.%02d\"/>\n", percent, percent);
    draft_put(head, "</ipestyle>\n");
    draft_put(&figure->body, "</ipe>\n");
}
