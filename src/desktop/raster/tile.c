#include "desktop/raster/tile.h"

#include "core/geometry.h"

// Columns count from the tile's left edge here, and so stay small enough for single precision.
typedef struct {
    uint32_t *pixels;
    int from, to;
} Span;

static inline Span span_of(Tile *tile, PixelBox box, int y) {
    return (Span){tile->rows[y - tile->place.top], box.left - tile->place.left, box.right - tile->place.left};
}

static inline int column_in(Span span, double x) {
    return (int)cs_clamp(x, span.from, span.to);
}

static inline Span span_part(Span span, int from, int to) {
    return (Span){span.pixels, from, to};
}

// The pixels of a quad that lie beyond the span get no coverage.
static inline Floats up_to_end(Span span, int x, Floats coverage) {
    return (Floats)((Ints)coverage & ((Ints){0, 1, 2, 3} < span.to - x));
}

static inline void cover(Span span, int x, const Ink *ink, Floats coverage) {
    pixels_store(span.pixels + x, ink_over(ink, up_to_end(span, x, coverage), pixels_load(span.pixels + x)));
}

static inline void fill_span(Span span, const Ink *ink) {
    const Ink own = *ink;
    int x = span.from;
    if (own.clear)
        return;
    if (own.opaque && span.to - x >= QUAD) {
        pixels_store(span.pixels + span.to - QUAD, own.pixels);
        for (; x + 2 * QUAD <= span.to; x += 2 * QUAD) {
            pixels_store(span.pixels + x, own.pixels);
            pixels_store(span.pixels + x + QUAD, own.pixels);
        }
        if (x + QUAD <= span.to)
            pixels_store(span.pixels + x, own.pixels);
        return;
    }
    for (; x + QUAD <= span.to; x += QUAD)
        pixels_store(span.pixels + x, ink_over(&own, floats_of(1), pixels_load(span.pixels + x)));
    if (x < span.to)
        cover(span, x, &own, floats_of(1));
}

void tile_fill(Tile *tile, Colour colour) {
    const Ink ink = ink_of(colour);
    for (int y = tile->place.top; y < tile->place.bottom; y++)
        fill_span(span_of(tile, tile->place, y), &ink);
}

typedef struct {
    Ink fill, pen;
    Floats reach, most;      // how far from its middle the stroke covers anything, and how much at most
    Floats dash_reach;       // the same for a dash
    float period, frequency; // of the dashes; 0 for a solid pen
} Brush;

static Brush brush_of(const Shape *shape) {
    const Pen pen = shape->pen;
    const double period = pen.dash.off > 0 ? pen.dash.on + pen.dash.off : 0;
    return (Brush){ink_of(shape->fill),
                   ink_of(pen.width > 0 ? pen.colour : NO_COLOUR),
                   floats_of(pen.width / 2 + 0.5),
                   floats_of(cs_min(pen.width, 1)),
                   floats_of(pen.dash.on / 2 + 0.5),
                   (float)period,
                   period > 1e-3 ? (float)(1 / period) : 0};
}

static inline Floats stroke_coverage(const Brush *brush, Floats distance) {
    return floats_within(brush->reach - floats_abs(distance), brush->most);
}

// `along` counts from the middle of a dash.
static inline Floats dash_coverage(const Brush *brush, Floats along) {
    const Floats from_middle = along - brush->period * floats_round(along * brush->frequency);
    return floats_within(brush->dash_reach - floats_abs(from_middle), floats_of(1));
}

// The fill and then the stroke, for pixels that lie this far outside the fill.
static inline void cover_edge(Span span, int x, const Brush *brush, Floats outside, Floats stroke) {
    Pixels pixels = pixels_load(span.pixels + x);
    if (!brush->fill.clear)
        pixels =
            ink_over(&brush->fill, up_to_end(span, x, floats_within(0.5F - outside, floats_of(1))), pixels);
    if (!brush->pen.clear)
        pixels = ink_over(&brush->pen, up_to_end(span, x, stroke), pixels);
    pixels_store(span.pixels + x, pixels);
}

// A circle may be a billion pixels across, so all is measured from the tile's first pixel. A pixel's excess
// is (d² − r²) / 2r, for its distance d from the centre, which near the rim is about d − r.
typedef struct {
    Brush brush;
    float slope, curvature; // of the excess along a row
    float inverse_radius;
    // For dashes: the direction from the centre to that first pixel, its distance, and its place in the
    // pattern.
    Point outwards;
    float distance, radius, phase;
} Ring;

static inline void paint_rim(Span span, const Ring *ring, float first_excess, float row) {
    for (int x = span.from; x < span.to; x += QUAD) {
        const Floats column = (float)x + QUAD_STEPS;
        const Floats twice = 2 * (first_excess + column * (ring->slope + column * ring->curvature));
        const Floats outside =
            twice / (1 + floats_sqrt(floats_max(1 + twice * ring->inverse_radius, floats_of(0))));
        Floats stroke = stroke_coverage(&ring->brush, outside);
        if (ring->brush.frequency > 0) {
            const float out_x = (float)ring->outwards.x, out_y = (float)ring->outwards.y;
            const Floats angle =
                floats_atan2(column * out_y - row * out_x, ring->distance + column * out_x + row * out_y);
            stroke *= dash_coverage(&ring->brush, ring->phase + angle * ring->radius);
        }
        cover_edge(span, x, &ring->brush, outside, stroke);
    }
}

static inline double half_chord(double radius, double down) {
    return radius > fabs(down) ? sqrt((radius - down) * (radius + down)) : -1;
}

static void paint_circle(Tile *tile, const Shape *shape, PixelBox box) {
    const double radius = shape->circle.radius, edge = shape->pen.width / 2 + 0.5,
                 half_inverse = 0.5 / radius;
    const Point first = {tile->place.left + 0.5 - shape->circle.centre.x,
                         tile->place.top + 0.5 - shape->circle.centre.y};
    Ring ring = {brush_of(shape), (float)(2 * first.x * half_inverse), (float)half_inverse,
                 (float)(2 * half_inverse), .radius = (float)radius};
    if (ring.brush.frequency > 0) {
        const double angle = atan2(first.x, first.y);
        ring.outwards = (Point){sin(angle), cos(angle)};
        ring.distance = (float)hypot(first.x, first.y);
        ring.phase = (float)fmod(angle * radius, shape->pen.dash.on + shape->pen.dash.off);
    }
    for (int y = box.top; y < box.bottom; y++) {
        const double row = y - tile->place.top, down = first.y + row;
        const double reach = half_chord(radius + edge, down), inside = half_chord(radius - edge, down);
        const float excess = (float)((first.x * first.x + (down - radius) * (down + radius)) * half_inverse);
        const Span span = span_of(tile, box, y);
        const int from = column_in(span, 1 - first.x - reach), to = column_in(span, 1 - first.x + reach);
        const int fill_from = inside > 1 ? column_in(span, 1 - first.x - inside) : to;
        const int fill_to = inside > 1 ? column_in(span, 1 - first.x + inside) : to;
        paint_rim(span_part(span, from, fill_from), &ring, excess, (float)row);
        paint_rim(span_part(span, fill_to, to), &ring, excess, (float)row);
        fill_span(span_part(span, fill_from, fill_to), &ring.brush.fill);
    }
}

// The pen runs inside the edge.
static void paint_box(Tile *tile, const Shape *shape, PixelBox box) {
    const Brush brush = brush_of(shape);
    const Rect rect = shape->box.rect;
    const double width = shape->pen.width, corner = shape->box.corner;
    const double left = rect.x - tile->place.left, right = left + rect.width;
    for (int y = box.top; y < box.bottom; y++) {
        const Span span = span_of(tile, box, y);
        const double depth = cs_min(y + 0.5 - rect.y, rect_bottom(rect) - y - 0.5);
        const double border = ceil(depth < corner ? cs_max(corner, width) : width);
        const int plain_from = column_in(span, left + border);
        const Span plain = span_part(span, plain_from, (int)cs_clamp(right - border, plain_from, span.to));
        fill_span(plain, &brush.fill);
        if (depth < width + 0.5 && !brush.pen.clear) {
            const Ink pen = ink_of(faded(shape->pen.colour, cs_min(width + 0.5 - depth, 1)));
            fill_span(plain, &pen);
        }
        const Span ends[] = {span_part(span, span.from, plain.from), span_part(span, plain.to, span.to)};
        for (const Span *end = ends; end < ends + 2; end++) {
            for (int x = end->from; x < end->to; x += QUAD) {
                const Floats column = (float)x + 0.5F + QUAD_STEPS, down = floats_of(corner - depth);
                const Floats across = (float)corner - floats_min(column - (float)left, (float)right - column);
                const Floats outside =
                    floats_pick((across > 0) & (down > 0), floats_sqrt(across * across + down * down),
                                floats_max(across, down)) -
                    (float)corner;
                cover_edge(*end, x, &brush, outside, stroke_coverage(&brush, outside + (float)(width / 2)));
            }
        }
    }
}

static void paint_line(Tile *tile, const Outline *outline, PixelBox box) {
    const Shape *const shape = &outline->shape;
    const Brush brush = brush_of(shape);
    const Point unit = outline->direction;
    const double across = tile->place.left + 0.5 - shape->line.from.x, edge = shape->pen.width / 2 + 0.5;
    const bool steep = fabs(unit.y) > 1e-6;
    const double run = steep ? unit.x / unit.y : 0, reach = steep ? edge / fabs(unit.y) : INFINITY;
    for (int y = box.top; y < box.bottom; y++) {
        const double down = y + 0.5 - shape->line.from.y, middle = down * run - across + 1;
        Span span = span_of(tile, box, y);
        span = span_part(span, column_in(span, middle - reach), column_in(span, middle + reach));
        const float first_along = (float)(across * unit.x + down * unit.y),
                    first_aside = (float)(across * unit.y - down * unit.x);
        for (int x = span.from; x < span.to; x += QUAD) {
            const Floats column = (float)x + QUAD_STEPS;
            const Floats along = first_along + column * (float)unit.x,
                         aside = first_aside + column * (float)unit.y;
            const Floats beyond = along - floats_within(along, floats_of(outline->length));
            Floats stroke = stroke_coverage(&brush, floats_sqrt(aside * aside + beyond * beyond));
            if (brush.frequency > 0)
                stroke *= dash_coverage(&brush, along - (float)(shape->pen.dash.on / 2));
            cover(span, x, &brush.pen, stroke);
        }
    }
}

// The sloping edge is not smoothed: it always lies under disks or under a line.
static void paint_ramp(Tile *tile, const Shape *shape, PixelBox box) {
    const Ink ink = ink_of(shape->fill);
    const Point left = shape->line.from, right = shape->line.to;
    for (int y = box.top; y < box.bottom; y++) {
        Span span = span_of(tile, box, y);
        if (y + 0.5 < cs_max(left.y, right.y) && left.y != right.y) {
            const double crossing = left.x + (right.x - left.x) * (y + 0.5 - left.y) / (right.y - left.y);
            *(left.y < right.y ? &span.to : &span.from) = column_in(span, crossing + 0.5 - tile->place.left);
        }
        fill_span(span, &ink);
    }
}

static void paint_text(Tile *tile, const Outline *outline, PixelBox box, Glyphs *glyphs) {
    const Shape *const shape = &outline->shape;
    const TextImage *const image = glyphs_render(glyphs, shape->text.font, outline->text);
    if (!image)
        return;
    const Ink ink = ink_of(shape->fill);
    // A font may have arrived since the bounds were taken.
    const int left = (int)shape->text.anchor.x, top = (int)shape->text.anchor.y;
    box = pixel_boxes_meet(box, (PixelBox){left, top, left + image->width, top + image->height});
    for (int y = box.top; y < box.bottom; y++) {
        const Span span = span_of(tile, box, y);
        const uint8_t *at = image->coverage + (ptrdiff_t)(y - top) * image->width + (box.left - left);
        for (int x = span.from; x < span.to; x += QUAD, at += QUAD) {
            uint32_t any;
            memcpy(&any, at, sizeof any);
            if (any)
                cover(span, x, &ink,
                      __builtin_convertvector((Ints){at[0], at[1], at[2], at[3]}, Floats) * (1.0F / 255));
        }
    }
}

void tile_paint(Tile *tile, const Outline *outline, Glyphs *glyphs) {
    const PixelBox box = pixel_boxes_meet(tile->place, outline->bounds);
    switch (outline->shape.kind) {
    case SHAPE_CLIP:
        break;
    case SHAPE_BOX:
        paint_box(tile, &outline->shape, box);
        break;
    case SHAPE_CIRCLE:
        paint_circle(tile, &outline->shape, box);
        break;
    case SHAPE_LINE:
        paint_line(tile, outline, box);
        break;
    case SHAPE_RAMP:
        paint_ramp(tile, &outline->shape, box);
        break;
    case SHAPE_TEXT:
        paint_text(tile, outline, box, glyphs);
        break;
    }
}
