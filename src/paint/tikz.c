// A LaTeX document with a TikZ picture on each page.
#include "paint/formats.h"
#include "paint/tex.h"

enum { STEPS_IN_LINE = 4 };

static void put_point(Draft *draft, const char *before, Point point) {
    draft_print(draft, "%s(%s,%s)", before, decimal(point.x).text, decimal(point.y).text);
}

static void put_outline(Draft *draft, const Mark *mark) {
    if (mark->kind == MARK_CIRCLE) {
        put_point(draft, " ", mark->at);
        draft_print(draft, " circle[radius=%sbp]", decimal(mark->radius).text);
    }
    for (size_t i = 0; i < mark->step_count; i++) {
        const PathStep *const step = &mark->steps[i];
        if (step->verb == PATH_CLOSE) {
            draft_put(draft, " -- cycle");
            continue;
        }
        if (i > 0 && i % STEPS_IN_LINE == 0)
            draft_put(draft, "\n ");
        if (step->verb == PATH_CURVE) {
            put_point(draft, " .. controls ", step->controls[0]);
            put_point(draft, " and ", step->controls[1]);
        }
        put_point(draft,
                  step->verb == PATH_CURVE  ? " .. "
                  : step->verb == PATH_LINE ? " -- "
                                            : " ",
                  step->to);
    }
    draft_put(draft, ";\n");
}

// `key` is fill, draw or text.
static void put_colour(Figure *figure, const char *key, Colour colour) {
    draft_print(&figure->body, "%s=%s", key, palette_name(&figure->palette, colour).text);
    const int percent = palette_opacity(&figure->palette, colour);
    if (percent < 100)
        draft_print(&figure->body, ", %s opacity=0.%02d", key, percent);
}

static void put_path(Figure *figure, const Mark *mark) {
    Draft *const body = &figure->body;
    const Pen pen = mark->pen;
    draft_put(body, "\\path[");
    if (mark->fill.alpha)
        put_colour(figure, "fill", mark->fill);
    if (pen.width > 0) {
        draft_put(body, mark->fill.alpha ? ", " : "");
        put_colour(figure, "draw", pen.colour);
        draft_print(body, ", line width=%sbp%s", decimal(pen.width).text,
                    mark->round_ends ? ", line cap=round" : "");
        if (pen.dash.off > 0)
            draft_print(body, ", dash pattern=on %sbp off %sbp", decimal(pen.dash.on).text,
                        decimal(pen.dash.off).text);
    }
    draft_put(body, "]");
    put_outline(body, mark);
}

static void put_node(Figure *figure, const Mark *mark) {
    static const char *const anchors[] = {"base west", "base", "base east"}; // by Align
    draft_print(&figure->body, "\\node[anchor=%s, ", anchors[mark->align]);
    put_colour(figure, "text", mark->fill);
    put_point(&figure->body, "] at ", tex_anchor(mark));
    draft_put(&figure->body, " {");
    tex_put_text(&figure->body, &figure->typeface, mark);
    draft_put(&figure->body, "};\n");
}

void tikz_page(Figure *figure, Marks *marks) {
    Draft *const body = &figure->body;
    const Rect page = marks_page(marks);
    draft_put(body, "\n\\begin{shelfpage}\n\\begin{tikzpicture}[x=1bp, y=-1bp, inner sep=0, outer sep=0]\n");
    put_point(body, "\\useasboundingbox (0,0) rectangle ", (Point){page.width, page.height});
    draft_put(body, ";\n");
    const char *closing = "";
    for (Mark mark; marks_next(marks, &mark);) {
        if (mark.kind == MARK_CLIP) {
            draft_print(body, "%s\\begin{scope}\n\\clip", closing);
            put_outline(body, &mark);
            closing = "\\end{scope}\n";
        } else if (mark.kind == MARK_TEXT) {
            put_node(figure, &mark);
        } else {
            put_path(figure, &mark);
        }
    }
    draft_print(body, "%s\\end{tikzpicture}\n\\end{shelfpage}\n", closing);
}

void tikz_finish(Figure *figure) {
    Draft *const head = &figure->head;
    draft_put(head,
              "% Drawn by Coinshelf. Compile with pdflatex.\n"
              "% For slides, copy the lines between the two rules to your preamble, and a picture into\n"
              "% \\resizebox{\\linewidth}{!}{...}.\n"
              "\\documentclass{article}\n"
              "% ----------\n"
              "\\usepackage{tikz}\n");
    draft_put(head, tex_preamble);
    for (size_t i = 0; i < figure->palette.count; i++) {
        const Swatch *const swatch = &figure->palette.swatches[i];
        draft_print(head, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", swatch->name.text, swatch->colour.red,
                    swatch->colour.green, swatch->colour.blue);
    }
    draft_put(head,
              "% ----------\n"
              "% Each page takes the size of its picture.\n"
              "\\hoffset=-1in \\voffset=-1in\n"
              "\\newsavebox\\shelfsheet\n"
              "\\newenvironment{shelfpage}{\\global\\setbox\\shelfsheet=\\hbox\\bgroup\\ignorespaces}%\n"
              "  {\\unskip\\egroup\\pdfpagewidth=\\wd\\shelfsheet \\pdfpageheight=\\ht\\shelfsheet\n"
              "   \\shipout\\box\\shelfsheet}\n"
              "\\begin{document}\n");
    draft_put(&figure->body, "\n\\end{document}\n");
}
