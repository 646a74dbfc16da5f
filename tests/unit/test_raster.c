// White shapes on black, against the share of many points in each pixel that lie inside the shape.
#include "base/random.h"
#include "core/geometry.h"
#include "desktop/raster/raster.h"
#include "export/fonts.h"
#include "paint/formats.h"
#include "support/check.h"

// The bitmap lies within a margin that nothing may touch.
enum { WIDTH = 64, HEIGHT = 48, MARGIN = 3, SAMPLES = 10 };

static const Colour WHITE = {255, 255, 255, 255};
static const Rect BOUNDS = {0, 0, WIDTH, HEIGHT};
// Coverage taken from the distance to an edge is out by up to 0.04 on a slant, and the samples by 0.05.
static const double EDGE_TOLERANCE = 0.11;

typedef struct {
    uint32_t pixels[HEIGHT + 2 * MARGIN][WIDTH + 2 * MARGIN];
} Image;

static Canvas canvas_at(double scale) {
    Canvas canvas = {0};
    canvas_begin(&canvas, (Rect){0, 0, WIDTH / scale, HEIGHT / scale}, NULL);
    return canvas;
}

// Frees the canvas.
static Image painted(Canvas *canvas, double scale) {
    Image image = {0};
    Raster raster = {0};
    assert_true(raster_paint(&raster, canvas, NULL, scale,
                             (Bitmap){&image.pixels[MARGIN][MARGIN], WIDTH, HEIGHT, WIDTH + 2 * MARGIN}));
    raster_free(&raster);
    canvas_free(canvas);
    for (int y = -MARGIN; y < HEIGHT + MARGIN; y++)
        for (int x = -MARGIN; x < WIDTH + MARGIN; x++)
            assert_true(rect_contains(BOUNDS, (Point){x, y}) || image.pixels[y + MARGIN][x + MARGIN] == 0);
    return image;
}

static double lightness(const Image *image, int x, int y) {
    return (image->pixels[y + MARGIN][x + MARGIN] & 0xFF) / 255.0;
}

static double total_lightness(const Image *image) {
    double total = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            total += lightness(image, x, y);
    return total;
}

// The points whose distance from a segment is between two limits: a disk, a ring or a stroke.
typedef struct {
    Point from, to;
    double least, most;
} Band;

static double distance_from(Band band, Point point) {
    const Point run = {band.to.x - band.from.x, band.to.y - band.from.y};
    const Point offset = {point.x - band.from.x, point.y - band.from.y};
    const double squared = run.x * run.x + run.y * run.y;
    const double share = squared > 0 ? cs_clamp((offset.x * run.x + offset.y * run.y) / squared, 0, 1) : 0;
    return hypot(offset.x - share * run.x, offset.y - share * run.y);
}

static double coverage(Band band, int x, int y) {
    const double middle = distance_from(band, (Point){x + 0.5, y + 0.5});
    if (fabs(middle - band.least) > 1 && fabs(middle - band.most) > 1)
        return middle > band.least && middle < band.most;
    int inside = 0;
    for (int down = 0; down < SAMPLES; down++) {
        for (int across = 0; across < SAMPLES; across++) {
            const double distance =
                distance_from(band, (Point){x + (across + 0.5) / SAMPLES, y + (down + 0.5) / SAMPLES});
            inside += distance >= band.least && distance <= band.most;
        }
    }
    return (double)inside / (SAMPLES * SAMPLES);
}

static void assert_shows(const Image *image, Band band) {
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            assert_near(lightness(image, x, y), coverage(band, x, y), EDGE_TOLERANCE);
}

static Point point_around(CsRandom *random) {
    const double x = (1.4 * cs_random_unit(random) - 0.2) * WIDTH;
    return (Point){x, (1.4 * cs_random_unit(random) - 0.2) * HEIGHT};
}

static Point in_points(Point pixel, double scale) {
    return (Point){pixel.x / scale, pixel.y / scale};
}

static Image disk_image(Point centre, double radius) {
    Canvas canvas = canvas_at(1);
    canvas_circle(&canvas, centre, radius, WHITE, NO_PEN);
    return painted(&canvas, 1);
}

TEST(disks_rings_and_strokes_match_their_samples_at_every_scale) {
    for (uint64_t seed = 0; seed < 90; seed++) {
        CsRandom random = {seed};
        const double scale = (const double[]){1, 1.25, 2}[seed % 3];
        const Point centre = point_around(&random), end = point_around(&random);
        const double radius = 5 + 40 * cs_random_unit(&random), half = 1 + 2 * cs_random_unit(&random);
        const Pen pen = solid(WHITE, 2 * half / scale);
        Canvas disk = canvas_at(scale), ring = canvas_at(scale), stroke = canvas_at(scale);
        canvas_circle(&disk, in_points(centre, scale), radius / scale, WHITE, NO_PEN);
        canvas_circle(&ring, in_points(centre, scale), radius / scale, NO_COLOUR, pen);
        canvas_line(&stroke, in_points(centre, scale), in_points(end, scale), pen);
        const Image images[] = {painted(&disk, scale), painted(&ring, scale), painted(&stroke, scale)};
        assert_shows(&images[0], (Band){centre, centre, -2, radius});
        assert_shows(&images[1], (Band){centre, centre, radius - half, radius + half});
        assert_shows(&images[2], (Band){centre, end, -2, half});
    }
}

// Both stand on one shelf, with footpoints 2√(Rr) apart. The view is centred on points of the small one's
// rim.
TEST(a_giant_and_a_disk_a_millionth_its_radius_are_round_and_touch) {
    const double giant = 1e9, small = 1e3;
    const Point towards_giant = {-2 * sqrt(giant * small) / (giant + small),
                                 (small - giant) / (giant + small)};
    for (int step = 0; step < 12; step++) {
        const double angle = atan2(towards_giant.y, towards_giant.x) + (step < 6 ? step * 0.04 : step);
        const Point centre = {WIDTH / 2.0 - small * cos(angle), HEIGHT / 2.0 - small * sin(angle)};
        const Point giant_centre = {centre.x - 2 * sqrt(giant * small), centre.y + small - giant};
        const Image of_small = disk_image(centre, small), of_giant = disk_image(giant_centre, giant);
        assert_shows(&of_small, (Band){centre, centre, -2, small});
        assert_shows(&of_giant, (Band){giant_centre, giant_centre, -2, giant});
        // At the contact they fill a column of pixels between them, with neither gap nor overlap.
        for (int y = 0; step == 0 && y < HEIGHT; y++)
            assert_near(lightness(&of_small, WIDTH / 2, y) + lightness(&of_giant, WIDTH / 2, y), 1, 0.02);
    }
}

TEST(a_giant_is_round_on_every_side) {
    for (int step = 0; step < 16; step++) {
        const double radius = step % 2 ? 1e9 : 1e12, angle = step * acos(-1) / 7;
        const Point centre = {30.3 + radius * cos(angle), 20.7 + radius * sin(angle)};
        Canvas canvas = canvas_at(1);
        canvas_circle(&canvas, centre, radius, NO_COLOUR, solid(WHITE, 3));
        const Image disk = disk_image(centre, radius), ring = painted(&canvas, 1);
        assert_shows(&disk, (Band){centre, centre, -2, radius});
        assert_shows(&ring, (Band){centre, centre, radius - 1.5, radius + 1.5});
    }
}

TEST(dashes_boxes_ramps_and_tints_have_their_areas) {
    const double pi = acos(-1);
    Canvas canvases[] = {canvas_at(1), canvas_at(1), canvas_at(1), canvas_at(1)};
    const double areas[] = {2 * pi * 20 * 2 * 5 / 8, 40 * 30 - (4 - pi) * 8 * 8, 40 * (30 + 10) / 2.0,
                            40 * 30 * 0.4};
    canvas_circle(&canvases[0], (Point){32, 24}, 20, NO_COLOUR, (Pen){WHITE, 2, {5, 3}});
    canvas_box(&canvases[1], (Rect){5, 6, 40, 30}, 8, WHITE, NO_PEN);
    canvas_ramp(&canvases[2], (Point){10, 10}, (Point){50, 30}, 40, WHITE);
    canvas_fill(&canvases[3], (Rect){5, 6, 40, 30}, faded(WHITE, 0.4));
    for (size_t i = 0; i < sizeof areas / sizeof *areas; i++) {
        const Image image = painted(&canvases[i], 1);
        assert_near(total_lightness(&image), areas[i], areas[i] * 0.015);
    }
}

static Image medley(uint64_t seed, Rect clip) {
    CsRandom random = {seed};
    Canvas canvas = canvas_at(1);
    const Colour tint = faded(WHITE, 0.3);
    canvas_clip(&canvas, clip);
    canvas_circle(&canvas, point_around(&random), 25, tint, (Pen){WHITE, 2, {4, 3}});
    const Point corner = point_around(&random), from = point_around(&random);
    canvas_box(&canvas, (Rect){corner.x - 20, corner.y - 15, 40, 30}, 5, tint, solid(WHITE, 1.5));
    canvas_line(&canvas, from, (Point){from.x + 900, from.y - 700}, solid(WHITE, 2));
    canvas_ramp(&canvas, (Point){-1e6, -2e5}, (Point){corner.x + 70, corner.y}, 1e6, tint);
    return painted(&canvas, 1);
}

TEST(a_clip_hides_what_is_outside_and_changes_nothing_inside) {
    for (uint64_t seed = 0; seed < 100; seed++) {
        const Rect clip = {(double)(seed % 40) - 8, (double)(seed % 31) - 8, (double)(seed % 53), 30};
        const Image whole = medley(seed, BOUNDS), cut = medley(seed, clip);
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; x++)
                assert_near(lightness(&cut, x, y),
                            rect_contains(clip, (Point){x, y}) ? lightness(&whole, x, y) : 0, 0.005);
    }
}

enum { WIDE = 600, HIGH = 200 };

static Colour any_colour(CsRandom *random) {
    const uint64_t bits = cs_random_bits(random);
    return (Colour){(uint8_t)bits, (uint8_t)(bits >> 8), (uint8_t)(bits >> 16),
                    bits >> 24 & 1 ? 0xFF : (uint8_t)(bits >> 32)};
}

static Point any_point(CsRandom *random, double scale) {
    const double x = (1.2 * cs_random_unit(random) - 0.1) * WIDE / scale;
    return (Point){x, (1.2 * cs_random_unit(random) - 0.1) * HIGH / scale};
}

// Boxes and clips lie on whole pixels, since cairo does not snap them.
static Rect any_rect(CsRandom *random, double scale) {
    const Point corner = any_point(random, 1), size = any_point(random, 1);
    return (Rect){round(corner.x - 100) / scale, round(corner.y - 40) / scale,
                  round(fabs(size.x) + 60) / scale, round(fabs(size.y) + 60) / scale};
}

static void draw_at_random(Canvas *canvas, CsRandom *random, double scale) {
    canvas_fill(canvas, canvas->bounds, WHITE);
    for (int i = 0; i < 12; i++) {
        const Colour fill = any_colour(random);
        const Pen pen = solid(any_colour(random), (2 + 6 * cs_random_unit(random)) / scale);
        const Point at = any_point(random, scale);
        const size_t kind = cs_random_below(random, 8);
        if (kind == 0)
            canvas_clip(canvas, rect_intersection(any_rect(random, scale), canvas->bounds));
        else if (kind == 1)
            canvas_box(canvas, any_rect(random, scale), 14 / scale, fill, NO_PEN);
        else if (kind < 4)
            canvas_line(canvas, at, any_point(random, scale), pen);
        else
            canvas_circle(canvas, at, 6 * pow(80, cs_random_unit(random)) / scale,
                          kind == 4 ? NO_COLOUR : fill, kind == 5 ? NO_PEN : pen);
    }
}

// Cairo samples an edge on a grid, and the painter goes by distance, so single pixels differ a little.
TEST(random_canvases_look_as_cairo_paints_them) {
    enum { MOST_DIFFERENCE = 40 };
    static uint32_t own[HIGH][WIDE], theirs[HIGH][WIDE];
    Phrase error;
    Figure *const figure = figure_open(stdout, FIGURE_PNG, builtin_fonts(), &error);
    cairo_surface_t *const surface = cairo_image_surface_create_for_data(
        (unsigned char *)theirs, CAIRO_FORMAT_RGB24, WIDE, HIGH, sizeof theirs[0]);
    Raster raster = {0};
    Canvas canvas = {0};
    assert_non_null(figure);
    for (uint64_t seed = 0; seed < 60; seed++) {
        CsRandom random = {seed};
        const double scale = seed < 30 ? 1 : 2.5;
        canvas_begin(&canvas, (Rect){0, 0, WIDE / scale, HIGH / scale}, NULL);
        draw_at_random(&canvas, &random, scale);
        Marks marks = {.canvas = &canvas};
        paint_marks(figure, &marks, surface, scale);
        marks_free(&marks);
        cairo_surface_flush(surface);
        assert_true(raster_paint(&raster, &canvas, NULL, scale, (Bitmap){own[0], WIDE, HIGH, WIDE}));
        double total = 0, worst = 0;
        for (int i = 0; i < HIGH * WIDE * 3; i++) {
            const int y = i / 3 / WIDE, x = i / 3 % WIDE, shift = i % 3 * 8;
            const double difference =
                fabs((double)(own[y][x] >> shift & 0xFF) - (theirs[y][x] >> shift & 0xFF));
            total += difference;
            worst = cs_max(worst, difference);
        }
        assert_at_most(worst, MOST_DIFFERENCE);
        assert_at_most(total / (HIGH * WIDE * 3), 1);
    }
    canvas_free(&canvas);
    raster_free(&raster);
    cairo_surface_destroy(surface);
    (void)figure_close(figure, &error);
}

TEST(only_what_changed_is_painted_again) {
    static uint32_t pixels[HIGH][WIDE];
    Raster raster = {0};
    Canvas canvas = {0};
    for (int frame = 0; frame < 3; frame++) {
        canvas_begin(&canvas, (Rect){0, 0, WIDE, HIGH}, NULL);
        canvas_fill(&canvas, canvas.bounds, WHITE);
        canvas_circle(&canvas, (Point){frame ? 42 : 40, 40}, 10, (Colour){255, 0, 0, 255}, NO_PEN);
        pixels[HIGH - 1][WIDE - 1] = 1;
        assert_true(raster_paint(&raster, &canvas, NULL, 1, (Bitmap){pixels[0], WIDE, HIGH, WIDE}));
        assert_int_equal(pixels[HIGH - 1][WIDE - 1] == 1, frame > 0);
        assert_int_equal(pixels[40][50] & 0xFFFFFF, frame ? 0xFF0000 : 0xFFFFFF);
        assert_int_equal(pixel_box_empty(raster.changed), frame == 2);
    }
    canvas_free(&canvas);
    raster_free(&raster);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(disks_rings_and_strokes_match_their_samples_at_every_scale),
        cmocka_unit_test(a_giant_and_a_disk_a_millionth_its_radius_are_round_and_touch),
        cmocka_unit_test(a_giant_is_round_on_every_side),
        cmocka_unit_test(dashes_boxes_ramps_and_tints_have_their_areas),
        cmocka_unit_test(a_clip_hides_what_is_outside_and_changes_nothing_inside),
        cmocka_unit_test(random_canvases_look_as_cairo_paints_them),
        cmocka_unit_test(only_what_changed_is_painted_again),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
