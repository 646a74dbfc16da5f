#include "paint/raster.h"

#include "core/geometry.h"

#include <stdlib.h>

typedef struct {
    Bitmap bitmap;
    double scale;
    int band_top, band_bottom;
    int left, top, right, bottom; // the clip; right and bottom lie outside it
} Raster;

static int whole(double value, int low, int high) {
    return (int)cs_clamp(value, low, high);
}

static int column_at(const Raster *raster, double x) {
    return whole(x, raster->left, raster->right);
}

static int row_at(const Raster *raster, double y) {
    return whole(y, raster->top, raster->bottom);
}

static uint32_t *row_of(const Raster *raster, int y) {
    return raster->bitmap.pixels + (ptrdiff_t)y * raster->bitmap.stride;
}

static uint32_t packed(Colour colour) {
    return (uint32_t)colour.red << 16 | (uint32_t)colour.green << 8 | colour.blue;
}

// `share` is out of 256. Red and blue are blended in one multiplication.
static uint32_t blended(uint32_t under, uint32_t over, uint32_t share) {
    const uint32_t red_blue = ((over & 0xFF00FF) * share + (under & 0xFF00FF) * (256 - share)) >> 8;
    const uint32_t green = ((over & 0xFF00) * share + (under & 0xFF00) * (256 - share)) >> 8;
    return 0xFF000000 | (red_blue & 0xFF00FF) | (green & 0xFF00);
}

static void cover(uint32_t *pixel, Colour colour, double coverage) {
    if (coverage > 0)
        *pixel = blended(*pixel, packed(colour),
                         (uint32_t)(cs_min(coverage, 1) * colour.alpha * (256.0 / 255) + 0.5));
}

static void fill_span(uint32_t *row, int from, int to, Colour colour) {
    const uint32_t over = packed(colour), share = colour.alpha;
    if (colour.alpha == 0xFF)
        for (int x = from; x < to; x++)
            row[x] = 0xFF000000 | over;
    else if (colour.alpha)
        for (int x = from; x < to; x++)
            row[x] = blended(row[x], over, share);
}

// How much of a pixel a stroke covers whose middle is this far away.
static double stroke_coverage(double distance, double width) {
    return cs_min(width / 2 + 0.5 - fabs(distance), cs_min(width, 1));
}

static double dash_coverage(double along, double on, double period) {
    const double from_middle = along - period * rint(along / period);
    return cs_clamp(on / 2 + 0.5 - fabs(from_middle), 0, 1);
}

// Shares and distances that are whole numbers are out of 256.
typedef struct {
    double x, radius, on, period;
    uint32_t fill, pen;
    int fill_share, pen_share;
    int stroke_reach, stroke_most; // as in stroke_coverage
} Ring;

static int share_of(Colour colour) {
    return colour.alpha + (colour.alpha >> 7);
}

static int at_most(int value, int most) {
    return value < most ? value : most;
}

// Most of a frame's time goes here, so the coverage is worked out in whole numbers.
static inline void ring_pixels(Ring ring, uint32_t *row, int from, int to, double down) {
    for (int x = from; x < to; x++) {
        const double across = x + 0.5 - ring.x;
        const int outside =
            (int)(256 * cs_clamp(sqrt(across * across + down * down) - ring.radius, -1e6, 1e6));
        int stroke = at_most(ring.stroke_reach - abs(outside), ring.stroke_most);
        if (ring.period > 0 && stroke > 0)
            stroke = (int)(stroke * dash_coverage(atan2(across, down) * ring.radius, ring.on, ring.period));
        const int fill = outside < 128 ? at_most(128 - outside, 256) : 0;
        row[x] = blended(blended(row[x], ring.fill, (uint32_t)(fill * ring.fill_share) >> 8), ring.pen,
                         stroke > 0 ? (uint32_t)(stroke * ring.pen_share) >> 8 : 0);
    }
}

static double half_chord(double radius, double down) {
    return radius > fabs(down) ? sqrt((radius - down) * (radius + down)) : -1;
}

static void paint_circle(const Raster *raster, const Shape *shape) {
    const double scale = raster->scale, centre_y = shape->circle.centre.y * scale;
    const Dash dash = shape->pen.dash;
    const double width = shape->pen.width * scale;
    Ring ring = {.x = shape->circle.centre.x * scale,
                 .radius = shape->circle.radius * scale,
                 .fill = packed(shape->fill),
                 .pen = packed(shape->pen.colour),
                 .fill_share = share_of(shape->fill),
                 .pen_share = share_of(shape->pen.colour),
                 .stroke_reach = (int)(128 * width + 128),
                 .stroke_most = (int)(256 * cs_min(width, 1))};
    if (dash.off > 0) {
        // A whole number of dashes goes round.
        const double round_trip = 6.283185307179586 * ring.radius;
        ring.period = round_trip / cs_max(4, rint(round_trip / ((dash.on + dash.off) * scale)));
        ring.on = ring.period * dash.on / (dash.on + dash.off);
    }
    const double edge = width / 2 + 0.5, outer = ring.radius + edge;
    for (int y = row_at(raster, centre_y - outer), end = row_at(raster, centre_y + outer + 1); y < end; y++) {
        const double down = y + 0.5 - centre_y;
        const double reach = half_chord(outer, down), inside = half_chord(ring.radius - edge, down);
        const int from = column_at(raster, ring.x - reach), to = column_at(raster, ring.x + reach + 1);
        const int fill_from = inside > 1 ? column_at(raster, ring.x - inside + 0.5) : to;
        const int fill_to = inside > 1 ? column_at(raster, ring.x + inside + 0.5) : to;
        uint32_t *const row = row_of(raster, y);
        ring_pixels(ring, row, from, fill_from, down);
        fill_span(row, fill_from, fill_to, shape->fill);
        ring_pixels(ring, row, fill_to, to, down);
    }
}

// Boxes snap to whole pixels, so that their edges are crisp. The pen runs inside the edge.
static void paint_box(const Raster *raster, const Shape *shape) {
    const double scale = raster->scale, corner = shape->box.corner * scale;
    const Rect rect = shape->box.rect;
    const double left = rint(rect.x * scale), right = cs_max(left + 1, rint(rect_right(rect) * scale));
    const double top = rint(rect.y * scale), bottom = cs_max(top + 1, rint(rect_bottom(rect) * scale));
    const double width = shape->pen.width > 0 ? cs_max(1, shape->pen.width * scale) : 0,
                 border = ceil(cs_max(corner, width));
    const int from = column_at(raster, left), to = column_at(raster, right);
    const int plain_from = whole(left + border, from, to), plain_to = whole(right - border, plain_from, to);
    for (int y = row_at(raster, top), end = row_at(raster, bottom); y < end; y++) {
        uint32_t *const row = row_of(raster, y);
        const double depth = cs_min(y + 0.5 - top, bottom - y - 0.5);
        fill_span(row, plain_from, plain_to, shape->fill);
        fill_span(row, plain_from, plain_to, faded(shape->pen.colour, cs_clamp(width + 0.5 - depth, 0, 1)));
        for (int x = from; x < to; x++) {
            if (x == plain_from && (x = plain_to) == to)
                break;
            const double across = corner - cs_min(x + 0.5 - left, right - x - 0.5), down = corner - depth;
            const double outside =
                (across > 0 && down > 0 ? sqrt(across * across + down * down) : cs_max(across, down)) -
                corner;
            cover(row + x, shape->fill, 0.5 - outside);
            cover(row + x, shape->pen.colour, stroke_coverage(outside + width / 2, width));
        }
    }
}

// Moves the middle of a level or upright stroke to where its edges fall between pixels.
static double crisp(double middle, double width) {
    return rint(middle - width / 2) + width / 2;
}

static void paint_line(const Raster *raster, const Shape *shape) {
    const double scale = raster->scale;
    Point from = {shape->line.from.x * scale, shape->line.from.y * scale},
          to = {shape->line.to.x * scale, shape->line.to.y * scale};
    double width = shape->pen.width * scale;
    const double length = hypot(to.x - from.x, to.y - from.y);
    if (!(length > 0))
        return;
    const bool upright = from.x == to.x, level = from.y == to.y;
    if (upright || level)
        width = cs_max(1, rint(width));
    if (upright)
        from.x = to.x = crisp(from.x, width);
    if (level)
        from.y = to.y = crisp(from.y, width);
    const Point unit = {(to.x - from.x) / length, (to.y - from.y) / length};
    const double edge = width / 2 + 1, on = shape->pen.dash.on * scale, off = shape->pen.dash.off * scale;
    const int end = row_at(raster, cs_max(from.y, to.y) + edge + 1);
    for (int y = row_at(raster, cs_min(from.y, to.y) - edge); y < end; y++) {
        const double down = y + 0.5 - from.y;
        double left = cs_min(from.x, to.x) - edge, right = cs_max(from.x, to.x) + edge;
        if (fabs(unit.y) > 1e-6) {
            left = cs_max(left, from.x + down * unit.x / unit.y - edge / fabs(unit.y));
            right = cs_min(right, from.x + down * unit.x / unit.y + edge / fabs(unit.y));
        }
        for (int x = column_at(raster, left), last = column_at(raster, right + 1); x < last; x++) {
            const double across = x + 0.5 - from.x, along = across * unit.x + down * unit.y;
            const double aside = across * unit.y - down * unit.x, beyond = along - cs_clamp(along, 0, length);
            const double dashed = off > 0 ? dash_coverage(along - on / 2, on, on + off) : 1;
            cover(row_of(raster, y) + x, shape->pen.colour,
                  dashed * stroke_coverage(sqrt(aside * aside + beyond * beyond), width));
        }
    }
}

// The sloping edge is not smoothed: it always lies under disks or under a line.
static void paint_ramp(const Raster *raster, const Shape *shape) {
    const double scale = raster->scale;
    const Point left = {shape->line.from.x * scale, shape->line.from.y * scale},
                right = {shape->line.to.x * scale, shape->line.to.y * scale};
    const int end = row_at(raster, shape->line.floor * scale + 0.5);
    for (int y = row_at(raster, cs_min(left.y, right.y) + 0.5); y < end; y++) {
        double from = left.x, to = right.x;
        if (y + 0.5 < cs_max(left.y, right.y) && left.y != right.y)
            *(left.y < right.y ? &to : &from) =
                left.x + (right.x - left.x) * (y + 0.5 - left.y) / (right.y - left.y);
        fill_span(row_of(raster, y), column_at(raster, from + 0.5), column_at(raster, to + 0.5), shape->fill);
    }
}

static void paint_text(const Raster *raster, const Shape *shape, Glyphs *glyphs, const char *text) {
    const TextImage *const image = glyphs_render(glyphs, shape->text.font, text);
    if (!image)
        return;
    const double left =
        rint((shape->text.anchor.x - shape->text.width * (double)shape->text.align / 2) * raster->scale);
    const double top = rint(shape->text.anchor.y * raster->scale) - image->ascent;
    const int from = column_at(raster, left), to = column_at(raster, left + image->width);
    if (from == to)
        return;
    const int first = (int)left;
    const uint32_t ink = packed(shape->fill), share = shape->fill.alpha + 1U;
    for (int y = row_at(raster, top), end = row_at(raster, top + image->height); y < end; y++) {
        const uint8_t *const coverage = image->coverage + (ptrdiff_t)(y - (int)top) * image->width;
        uint32_t *const row = row_of(raster, y);
        for (int x = from; x < to; x++)
            if (coverage[x - first])
                row[x] = blended(row[x], ink, coverage[x - first] * share / 255);
    }
}

static void set_clip(Raster *raster, Rect rect) {
    raster->left = whole(rint(rect.x * raster->scale), 0, raster->bitmap.width);
    raster->top = whole(rint(rect.y * raster->scale), raster->band_top, raster->band_bottom);
    raster->right = whole(rint(rect_right(rect) * raster->scale), raster->left, raster->bitmap.width);
    raster->bottom = whole(rint(rect_bottom(rect) * raster->scale), raster->top, raster->band_bottom);
}

// Boxes, lines and ramps are not looked at: they find out as quickly themselves.
static bool misses_clip(const Raster *raster, const Shape *shape) {
    if (shape->kind != SHAPE_CIRCLE && shape->kind != SHAPE_TEXT)
        return raster->top == raster->bottom && shape->kind != SHAPE_CLIP;
    const bool circle = shape->kind == SHAPE_CIRCLE;
    const double y = (circle ? shape->circle.centre.y : shape->text.anchor.y) * raster->scale;
    const double reach =
        (circle ? shape->circle.radius + shape->pen.width : 2 * shape->text.font.size) * raster->scale + 2;
    return y + reach < raster->top || y - reach > raster->bottom;
}

static void paint_band(Raster raster, const Canvas *canvas, Glyphs *glyphs) {
    set_clip(&raster, canvas->bounds);
    for (size_t i = 0; i < canvas->count; i++) {
        const Shape *const shape = &canvas->shapes[i];
        if (misses_clip(&raster, shape))
            continue;
        switch (shape->kind) {
        case SHAPE_CLIP:
            set_clip(&raster, shape->box.rect);
            break;
        case SHAPE_BOX:
            paint_box(&raster, shape);
            break;
        case SHAPE_CIRCLE:
            paint_circle(&raster, shape);
            break;
        case SHAPE_LINE:
            paint_line(&raster, shape);
            break;
        case SHAPE_RAMP:
            paint_ramp(&raster, shape);
            break;
        case SHAPE_TEXT:
            paint_text(&raster, shape, glyphs, canvas->characters + shape->text.start);
            break;
        }
    }
}

// A band stays in the processor's cache from its background to its last label.
void raster_paint(const Canvas *canvas, Glyphs *glyphs, double scale, Bitmap bitmap) {
    enum { BAND_ROWS = 64 };
    for (int top = 0; top < bitmap.height; top += BAND_ROWS)
        paint_band((Raster){bitmap, scale, top, at_most(top + BAND_ROWS, bitmap.height), 0, 0, 0, 0}, canvas,
                   glyphs);
}
