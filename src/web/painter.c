#include "web/painter.h"

#include "web/host.h"

static double measure(TextRuler *ruler, Font font, const char *text) {
    (void)ruler;
    return host_measure(text, font.size, font.weight == BOLD);
}

TextRuler browser_ruler = {measure};

static uint32_t packed(Colour colour) {
    return (uint32_t)colour.red << 24 | (uint32_t)colour.green << 16 | (uint32_t)colour.blue << 8 |
           colour.alpha;
}

static void paint_text(const Canvas *canvas, const Shape *shape) {
    static const double share_before_anchor[] = {[ALIGN_LEFT] = 0, [ALIGN_CENTRE] = 0.5, [ALIGN_RIGHT] = 1};
    host_text(canvas->characters + shape->text.start,
              shape->text.anchor.x - share_before_anchor[shape->text.align] * shape->text.width,
              shape->text.anchor.y, shape->text.font.size, shape->text.font.weight == BOLD,
              packed(shape->fill));
}

static void paint_shape(const Canvas *canvas, const Shape *shape) {
    const Rect *const rect = &shape->box.rect;
    const Point *const from = &shape->line.from, *const to = &shape->line.to;
    switch (shape->kind) {
    case SHAPE_CLIP:
        host_clip(rect->x, rect->y, rect->width, rect->height);
        return;
    case SHAPE_TEXT:
        paint_text(canvas, shape);
        return;
    case SHAPE_BOX:
        host_box(rect->x, rect->y, rect->width, rect->height, shape->box.corner);
        break;
    case SHAPE_CIRCLE:
        host_circle(shape->circle.centre.x, shape->circle.centre.y, shape->circle.radius);
        break;
    case SHAPE_LINE:
        host_line(from->x, from->y, to->x, to->y);
        break;
    case SHAPE_RAMP:
        host_ramp(from->x, from->y, to->x, to->y, shape->line.floor);
        break;
    }
    if (shape->fill.alpha)
        host_fill(packed(shape->fill));
    if (shape->pen.width > 0)
        host_stroke(packed(shape->pen.colour), shape->pen.width, shape->pen.dash.on, shape->pen.dash.off);
}

void painter_paint(const Canvas *canvas, double scale, bool on_screen) {
    host_begin(canvas->bounds.width, canvas->bounds.height, scale, on_screen);
    for (size_t i = 0; i < canvas->count; i++)
        paint_shape(canvas, &canvas->shapes[i]);
}
