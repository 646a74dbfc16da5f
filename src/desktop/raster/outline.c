#include "desktop/raster/outline.h"

#include "base/random.h"
#include "core/geometry.h"

#include <string.h>

PixelBox pixel_box(double left, double top, double right, double bottom, PixelBox within) {
    return (PixelBox){
        (int)cs_clamp(left, within.left, within.right), (int)cs_clamp(top, within.top, within.bottom),
        (int)cs_clamp(right, within.left, within.right), (int)cs_clamp(bottom, within.top, within.bottom)};
}

static uint64_t with_numbers(uint64_t hash, const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint64_t bits;
        memcpy(&bits, &numbers[i], sizeof bits);
        hash = cs_scramble(hash + bits);
    }
    return hash;
}

static Point scaled(Point point, double scale) {
    return (Point){point.x * scale, point.y * scale};
}

static void place_circle(Outline *outline, double scale, PixelBox clip) {
    Shape *const shape = &outline->shape;
    const Point centre = shape->circle.centre = scaled(shape->circle.centre, scale);
    const double radius = shape->circle.radius *= scale, outer = radius + shape->pen.width / 2 + 0.5;
    Dash *const dash = &shape->pen.dash;
    if (dash->off > 0) {
        // A whole number of dashes goes round.
        const double round_trip = 6.283185307179586 * radius, period = dash->on + dash->off;
        const double stretch = round_trip / cs_max(4, rint(round_trip / period)) / period;
        *dash = (Dash){dash->on * stretch, dash->off * stretch};
    }
    if (radius > 0)
        outline->bounds =
            pixel_box(centre.x - outer, centre.y - outer, centre.x + outer + 1, centre.y + outer + 1, clip);
    outline->hash = with_numbers(0, (double[]){centre.x, centre.y, radius}, 3);
}

// Boxes snap to whole pixels, so that their edges are crisp.
static void place_box(Outline *outline, double scale, PixelBox clip) {
    Shape *const shape = &outline->shape;
    const Rect rect = shape->box.rect;
    const double left = rint(rect.x * scale), right = cs_max(left + 1, rint(rect_right(rect) * scale));
    const double top = rint(rect.y * scale), bottom = cs_max(top + 1, rint(rect_bottom(rect) * scale));
    shape->box.rect = (Rect){left, top, right - left, bottom - top};
    shape->box.corner *= scale;
    shape->pen.width = shape->pen.width > 0 ? cs_max(1, shape->pen.width) : 0;
    outline->bounds = pixel_box(left, top, right, bottom, clip);
    outline->hash = with_numbers(0, (double[]){left, top, right, bottom, shape->box.corner}, 5);
}

// Moves the middle of a level or upright stroke to where its edges fall between pixels.
static double crisp(double middle, double width) {
    return rint(middle - width / 2) + width / 2;
}

static void place_line(Outline *outline, double scale, PixelBox clip) {
    Shape *const shape = &outline->shape;
    Point from = scaled(shape->line.from, scale), to = scaled(shape->line.to, scale);
    const double length = outline->length = hypot(to.x - from.x, to.y - from.y);
    const bool upright = from.x == to.x, level = from.y == to.y;
    if (!(length > 0))
        return;
    if (upright || level)
        shape->pen.width = cs_max(1, rint(shape->pen.width));
    if (upright)
        from.x = to.x = crisp(from.x, shape->pen.width);
    if (level)
        from.y = to.y = crisp(from.y, shape->pen.width);
    shape->line.from = from;
    shape->line.to = to;
    outline->direction = (Point){(to.x - from.x) / length, (to.y - from.y) / length};
    const double edge = shape->pen.width / 2 + 0.5;
    outline->bounds =
        pixel_box(cs_min(from.x, to.x) - edge + 0.5, cs_min(from.y, to.y) - edge + 0.5,
                  ceil(cs_max(from.x, to.x) + edge - 0.5), ceil(cs_max(from.y, to.y) + edge - 0.5), clip);
    outline->hash = with_numbers(0, (double[]){from.x, from.y, to.x, to.y}, 4);
}

static void place_ramp(Outline *outline, double scale, PixelBox clip) {
    Shape *const shape = &outline->shape;
    const Point left = shape->line.from = scaled(shape->line.from, scale),
                right = shape->line.to = scaled(shape->line.to, scale);
    const double floor = shape->line.floor *= scale;
    outline->bounds =
        pixel_box(left.x + 0.5, cs_min(left.y, right.y) + 0.5, right.x + 0.5, floor + 0.5, clip);
    outline->hash = with_numbers(0, (double[]){left.x, left.y, right.x, right.y}, 4);
}

// The anchor becomes the top left corner of the text's image.
static void place_text(Outline *outline, Glyphs *glyphs, double scale, PixelBox clip) {
    Shape *const shape = &outline->shape;
    const TextImage *const image = glyphs_render(glyphs, shape->text.font, outline->text);
    if (!image)
        return;
    const double left =
        rint((shape->text.anchor.x - shape->text.width * (double)shape->text.align / 2) * scale);
    const double top = rint(shape->text.anchor.y * scale) - image->ascent;
    shape->text.anchor = (Point){left, top};
    outline->bounds = pixel_box(left, top, left + image->width, top + image->height, clip);
    outline->hash = with_numbers(
        0, (double[]){left, top, shape->text.font.size, shape->text.font.weight, image->partial}, 5);
    for (const char *at = outline->text; *at; at++)
        outline->hash = cs_scramble(outline->hash + (unsigned char)*at);
}

static double colour_number(Colour colour) {
    return (uint32_t)colour.red << 24 | (uint32_t)colour.green << 16 | (uint32_t)colour.blue << 8 |
           colour.alpha;
}

Outline outline_of(const Canvas *canvas, const Shape *shape, Glyphs *glyphs, double scale, PixelBox clip) {
    Outline outline = {.shape = *shape};
    Pen *const pen = &outline.shape.pen;
    *pen = (Pen){pen->colour, pen->width * scale, {pen->dash.on * scale, pen->dash.off * scale}};
    switch (shape->kind) {
    case SHAPE_CLIP:
        break;
    case SHAPE_BOX:
        place_box(&outline, scale, clip);
        break;
    case SHAPE_CIRCLE:
        place_circle(&outline, scale, clip);
        break;
    case SHAPE_LINE:
        place_line(&outline, scale, clip);
        break;
    case SHAPE_RAMP:
        place_ramp(&outline, scale, clip);
        break;
    case SHAPE_TEXT:
        outline.text = canvas->characters + shape->text.start;
        place_text(&outline, glyphs, scale, clip);
        break;
    }
    const PixelBox box = outline.bounds;
    outline.hash = with_numbers(outline.hash,
                                (double[]){shape->kind, colour_number(shape->fill),
                                           colour_number(pen->colour), pen->width, pen->dash.on,
                                           pen->dash.off, box.left, box.top, box.right, box.bottom},
                                10);
    return outline;
}

static Reach circle_reach(const Shape *shape, PixelBox tile) {
    const Point centre = shape->circle.centre;
    const double near_x = centre.x - cs_clamp(centre.x, tile.left, tile.right),
                 near_y = centre.y - cs_clamp(centre.y, tile.top, tile.bottom);
    const double far_x = cs_max(centre.x - tile.left, tile.right - centre.x),
                 far_y = cs_max(centre.y - tile.top, tile.bottom - centre.y);
    const double edge = shape->pen.width / 2 + 0.5, outer = shape->circle.radius + edge,
                 inner = shape->circle.radius - edge;
    if (near_x * near_x + near_y * near_y > outer * outer)
        return REACH_NONE;
    return inner > 0 && far_x * far_x + far_y * far_y < inner * inner ? REACH_FILL : REACH_PART;
}

// A tile is clear of the corners if it is clear of the sides, or of the top and the bottom.
static Reach box_reach(const Shape *shape, PixelBox tile) {
    const Rect rect = shape->box.rect;
    const double across = cs_min(tile.left - rect.x, rect_right(rect) - tile.right),
                 down = cs_min(tile.top - rect.y, rect_bottom(rect) - tile.bottom);
    return cs_min(across, down) >= shape->pen.width && cs_max(across, down) >= shape->box.corner ? REACH_FILL
                                                                                                 : REACH_PART;
}

static Reach line_reach(const Outline *outline, PixelBox tile) {
    const Point direction = outline->direction, from = outline->shape.line.from;
    const double half_width = (tile.right - tile.left) / 2.0, half_height = (tile.bottom - tile.top) / 2.0;
    const double aside =
        (tile.left + half_width - from.x) * direction.y - (tile.top + half_height - from.y) * direction.x;
    const double reach =
        half_width * fabs(direction.y) + half_height * fabs(direction.x) + outline->shape.pen.width / 2 + 0.5;
    return fabs(aside) > reach ? REACH_NONE : REACH_PART;
}

static Reach ramp_reach(const Shape *shape, PixelBox tile) {
    const Point left = shape->line.from, right = shape->line.to;
    const double slope = (right.y - left.y) / (right.x - left.x);
    const double one = left.y + slope * (tile.left - left.x), other = left.y + slope * (tile.right - left.x);
    return cs_min(one, other) > tile.bottom ? REACH_NONE
           : cs_max(one, other) < tile.top  ? REACH_FILL
                                            : REACH_PART;
}

Reach outline_reach(const Outline *outline, PixelBox tile) {
    const Shape *const shape = &outline->shape;
    const PixelBox part = pixel_boxes_meet(tile, outline->bounds);
    const Reach reach = shape->kind == SHAPE_CIRCLE ? circle_reach(shape, part)
                        : shape->kind == SHAPE_BOX  ? box_reach(shape, part)
                        : shape->kind == SHAPE_LINE ? line_reach(outline, part)
                        : shape->kind == SHAPE_RAMP ? ramp_reach(shape, part)
                                                    : REACH_PART;
    if (reach != REACH_FILL)
        return reach;
    return shape->fill.alpha == 0                   ? REACH_NONE
           : memcmp(&part, &tile, sizeof tile) == 0 ? REACH_FILL
                                                    : REACH_PART;
}
