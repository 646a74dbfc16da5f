// Figures as their real readers show them, against the window's own painter.
// With --tex, which tests/readers passes, the same for TikZ and Ipe.
#define _POSIX_C_SOURCE 200809L

#include "base/memory.h"
#include "base/random.h"
#include "core/geometry.h"
#include "desktop/raster/raster.h"
#include "export/fonts.h"
#include "paint/figure.h"
#include "support/driver.h"

#include <cairo.h>
#include <errno.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

// Pictures are compared by the mean of each block, as the window moves straight edges to whole pixels.
enum { SCALE = 2, BLOCK = 16 };
static const double BLOCK_TOLERANCE = 0.1;
static const Rect PAGE = {16, 24, 480, 320};
static const Colour WHITE = {255, 255, 255, 255}, BLACK = {0, 0, 0, 255}, BLUE = {20, 60, 220, 255},
                    TINT = {220, 30, 30, 128};

static FigureFormat first_format = FIGURE_PNG, last_format = FIGURE_PDF;

typedef void Draw(Canvas *canvas, size_t page);

// The script has the page's number as $1.
static bool succeeds(const char *script, size_t page) {
    Phrase command = phrase("exec </dev/null; %s", script), number = phrase("%zu", page + 1);
    char *const words[] = {"timeout", "60", "sh", "-ec", command.text, "sh", number.text, NULL};
    pid_t child = 0;
    int status = 0;
    return posix_spawnp(&child, words[0], NULL, NULL, words, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
}

static void write_figure(FigureFormat format, Draw *draw, size_t pages) {
    Phrase error = {""};
    Canvas canvas = {0};
    FILE *const file = fopen(phrase("figure%s", figure_kinds[format].extension).text, "wb");
    assert_non_null(file);
    Figure *const figure = figure_open(file, format, builtin_fonts(), &error);
    assert_non_null(figure);
    for (size_t page = 0; page < pages; page++) {
        canvas_begin(&canvas, PAGE, figure_ruler(figure));
        canvas_fill(&canvas, PAGE, WHITE);
        draw(&canvas, page);
        assert_true(figure_add_page(figure, &canvas, &error));
    }
    canvas_free(&canvas);
    assert_true(figure_close(figure, &error));
    assert_int_equal(fclose(file), 0);
    if (format == FIGURE_TIKZ)
        assert_true(succeeds("pdflatex -halt-on-error figure.tex >log || { tail -n 20 log; false; }", 0));
    if (format == FIGURE_IPE)
        assert_true(succeeds("ipetoipe -pdf figure.ipe figure.pdf >log 2>&1 || { cat log; false; }", 0));
}

static Bitmap bitmap_of(cairo_surface_t *image) {
    return (Bitmap){(uint32_t *)cairo_image_surface_get_data(image), cairo_image_surface_get_width(image),
                    cairo_image_surface_get_height(image), cairo_image_surface_get_stride(image) / 4};
}

static cairo_surface_t *shown(FigureFormat format, size_t page) {
    assert_true(succeeds(format == FIGURE_PNG   ? "cp figure.png shown.png"
                         : format == FIGURE_SVG ? "rsvg-convert -d 144 -p 144 -o shown.png figure.svg"
                                                : "pdftoppm -r 144 -f $1 -singlefile -png figure.pdf shown",
                         page));
    cairo_surface_t *const image = cairo_image_surface_create_from_png("shown.png");
    assert_near(bitmap_of(image).width, PAGE.width * SCALE, 1);
    assert_near(bitmap_of(image).height, PAGE.height * SCALE, 1);
    return image;
}

// Of the colour channel at this shift, from 0 to 1.
static double mean(Bitmap bitmap, Rect pixels, int shift) {
    double total = 0;
    for (int y = (int)pixels.y; y < (int)pixels.y + (int)pixels.height; y++)
        for (int x = (int)pixels.x; x < (int)pixels.x + (int)pixels.width; x++)
            total += bitmap.pixels[y * bitmap.stride + x] >> shift & 0xFF;
    return total / (255 * floor(pixels.width) * floor(pixels.height));
}

static double worst_difference(Bitmap painted, Bitmap reader) {
    double worst = 0;
    for (int y = 0; y + BLOCK <= reader.height; y += BLOCK) {
        for (int x = 0; x + BLOCK <= reader.width; x += BLOCK) {
            const Rect block = {x, y, BLOCK, BLOCK};
            const Rect same = {x + PAGE.x * SCALE, y + PAGE.y * SCALE, BLOCK, BLOCK};
            for (int shift = 0; shift < 24; shift += 8)
                worst = cs_max(worst, fabs(mean(painted, same, shift) - mean(reader, block, shift)));
        }
    }
    return worst;
}

static void compare_with_window(FigureFormat format, Draw *draw, size_t page) {
    cairo_surface_t *const reader = shown(format, page);
    cairo_surface_t *const painted = cairo_image_surface_create(
        CAIRO_FORMAT_RGB24, (int)rect_right(PAGE) * SCALE, (int)rect_bottom(PAGE) * SCALE);
    Canvas canvas = {0};
    canvas_begin(&canvas, PAGE, NULL);
    canvas_fill(&canvas, PAGE, WHITE);
    draw(&canvas, page);
    Raster raster = {0};
    assert_true(raster_paint(&raster, &canvas, NULL, SCALE, bitmap_of(painted)));
    raster_free(&raster);
    const double worst = worst_difference(bitmap_of(painted), bitmap_of(reader));
    canvas_free(&canvas);
    cairo_surface_destroy(painted);
    cairo_surface_destroy(reader);
    if (!(worst <= BLOCK_TOLERANCE))
        fail_msg("%s, page %zu, is out by %g", figure_kinds[format].name, page + 1, worst);
}

static void draw_medley(Canvas *canvas, size_t page) {
    CsRandom random = {page};
    canvas_box(canvas, (Rect){40, 40, 120, 80}, 24, TINT, solid(BLUE, 8));
    canvas_box(canvas, (Rect){180, 40, 60, 80}, 0, NO_COLOUR, solid(BLACK, 6));
    canvas_line(canvas, (Point){280, 50}, (Point){460, 110}, solid(BLACK, 20));
    canvas_line(canvas, (Point){-1e9, 140}, (Point){1e9, 140}, (Pen){BLUE, 10, {20, 12}});
    canvas_circle(canvas, (Point){420, 260}, 60, TINT, (Pen){BLACK, 4, {1, 1}});
    canvas_ramp(canvas, (Point){30, 200}, (Point){120, 260}, 330, TINT);
    canvas_ramp(canvas, (Point){120, 260}, (Point){200, 170}, 330, TINT);
    canvas_clip(canvas, (Rect){210, 160, 130, 160});
    for (int i = 0; i < 8; i++)
        canvas_circle(canvas,
                      (Point){200 + 150 * cs_random_unit(&random), 150 + 180 * cs_random_unit(&random)},
                      5 + 40 * cs_random_unit(&random), faded(BLUE, 0.3), solid(TINT, 5));
    canvas_clip(canvas, PAGE);
    canvas_fill(canvas, (Rect){350, 160, 140, 20}, BLUE);
}

// Edges cross the page from every side, on circles from the page's size to 1e14 points.
static void draw_giants(Canvas *canvas, size_t page) {
    CsRandom random = {page};
    const double radii[] = {300, 430, 450, 600, 2e3, 2e4, 1e7, 1e10, 1e14};
    canvas_circle(canvas, (Point){1e13, 0}, 1e14, faded(TINT, 0.5), solid(BLACK, 3));
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        const double angle = 6.3 * cs_random_unit(&random);
        const double distance = radii[i] + 300 * cs_random_unit(&random) - 150;
        const Point middle = rect_centre(PAGE);
        canvas_circle(canvas, (Point){middle.x + distance * cos(angle), middle.y + distance * sin(angle)},
                      radii[i], faded(BLUE, 0.25), solid(BLACK, 3));
    }
}

static void check_against_window(Draw *draw) {
    for (FigureFormat format = first_format; format <= last_format; format++) {
        const size_t pages = figure_kinds[format].has_pages ? 3 : 1;
        write_figure(format, draw, pages);
        assert_true(pages == 1 || succeeds("pdfinfo figure.pdf | grep -qx \"Pages: *$1\"", pages - 1));
        for (size_t page = 0; page < pages; page++)
            compare_with_window(format, draw, page);
    }
}

TEST(every_shape_looks_as_in_the_window) {
    check_against_window(draw_medley);
}

TEST(circles_of_any_size_look_as_in_the_window) {
    check_against_window(draw_giants);
}

// The first few can be copied back exactly from TeX's fonts too.
static const char *const LABELS[] = {
    "50% <b> #1_{",
    "\\end{x}$&^~|\"'`]]>",
    "2€中😀",
    "a--b √2 − 1 ≤ ≥ ≈ × · … → ✓ r₁₂ a² “x” ‘y’ ½ 5° £",
    "αβγδεζηθικλμνξοπρςστυφχψω ΓΔΘΛΞΠΣΥΦΨΩ ΑΒΧ άώ",
    "áíŹ àÙ îÛ ïŸ ñÕ čŽ çŢ īŪ őŰ ğĞ żİ ůŮ ßæÅ ąĘ ¢¥",
    "iiiiiiii llllllll ........ ‐‑–—¡¿′ ≠÷±←↑↓↔⇒⇄∞∑∈•✗§µ∆ℓ ₙ⁰ⁿ¾",
    "  tab\there\n\n\x01 \xFF\xC0 \xEF\xBF\xBF",
};
enum { EXACT_IN_TEX = 3, LABEL_PITCH = 36 };
static Rect label_places[COUNT_OF(LABELS)]; // on the page, in pixels

static void draw_labels(Canvas *canvas, size_t page) {
    (void)page;
    for (size_t i = 0; i < COUNT_OF(LABELS); i++) {
        const Align align = (Align)(i % 3);
        const Point at = {20 + 220.0 * (double)align, 30 + LABEL_PITCH * (double)i};
        const double width = canvas_text(canvas, (Point){PAGE.x + at.x, PAGE.y + at.y}, align,
                                         (Font){13, i % 2 ? BOLD : REGULAR}, BLACK, LABELS[i]);
        label_places[i] = (Rect){(at.x - width * (double)align / 2) * SCALE,
                                 (at.y - LABEL_PITCH / 2.0) * SCALE, width * SCALE, LABEL_PITCH * SCALE};
    }
}

TEST(labels_show_within_the_width_they_were_measured_at) {
    for (FigureFormat format = first_format; format <= last_format; format++) {
        write_figure(format, draw_labels, 1);
        cairo_surface_t *const image = shown(format, 0);
        const Bitmap bitmap = bitmap_of(image);
        for (size_t i = 0; i < COUNT_OF(LABELS); i++) {
            const Rect place = rect_inset(label_places[i], -3, 0);
            const double right = rect_right(place);
            assert_at_most(mean(bitmap, place, 0), 0.98);
            assert_close(mean(bitmap, (Rect){2, place.y, place.x - 2, place.height}, 0), 1);
            assert_close(mean(bitmap, (Rect){right, place.y, bitmap.width - 2 - right, place.height}, 0), 1);
        }
        cairo_surface_destroy(image);
    }
}

static Phrase without_spaces(const char *text) {
    Phrase result = {""};
    for (; *text; text++)
        if (*text != ' ')
            phrase_append(&result, "%c", *text);
    return result;
}

TEST(labels_stay_text) {
    for (FigureFormat format = first_format; format <= last_format; format++) {
        if (format == FIGURE_PNG)
            continue;
        write_figure(format, draw_labels, 1);
        assert_true(succeeds(format == FIGURE_SVG
                                 ? "sed -n 's/^<text[^>]*>\\([^<]*\\)<.text>$/\\1/p' figure.svg |"
                                   "sed 's/&lt;/</g; s/&gt;/>/g; s/&amp;/\\&/g' >text"
                                 : "pdftotext -raw figure.pdf text",
                             0));
        const Phrase text = without_spaces(file_text("text").text);
        for (size_t i = 0; i < (format <= FIGURE_PDF ? COUNT_OF(LABELS) - 1 : EXACT_IN_TEX); i++)
            if (!strstr(text.text, without_spaces(LABELS[i]).text))
                fail_msg("%s has lost %s from %s", figure_kinds[format].name, LABELS[i], text.text);
    }
}

static void draw_endless_label(Canvas *canvas, size_t page) {
    Phrase label = {""};
    memset(label.text, 'W', sizeof label.text - 1);
    canvas_text(canvas, rect_centre(PAGE), (Align)page, (Font){40, BOLD}, BLACK, label.text);
}

TEST(a_label_far_wider_than_the_page_can_still_be_read_in) {
    for (FigureFormat format = first_format; format <= last_format; format++) {
        write_figure(format, draw_endless_label, figure_kinds[format].has_pages ? 3 : 1);
        cairo_surface_t *const image = shown(format, 0);
        assert_at_most(mean(bitmap_of(image), (Rect){0, 0, PAGE.width * SCALE, PAGE.height * SCALE}, 0),
                       0.995);
        cairo_surface_destroy(image);
    }
}

// Says whether a figure with these pages could be written.
static bool attempt(const char *path, FigureFormat format, Rect bounds, size_t pages, Phrase *error) {
    FILE *const file = fopen(path, "wb");
    assert_non_null(file);
    Figure *const figure = figure_open(file, format, builtin_fonts(), error);
    assert_non_null(figure);
    const Canvas canvas = {.bounds = bounds};
    bool added = true;
    for (size_t page = 0; page < pages && added; page++)
        added = figure_add_page(figure, &canvas, error);
    Phrase later;
    const bool closed = figure_close(figure, added ? error : &later);
    (void)fclose(file);
    return added && closed;
}

TEST(failures_name_their_cause) {
    for (FigureFormat format = 0; format < FIGURE_FORMAT_COUNT; format++) {
        Phrase error = {""};
        assert_false(attempt("/dev/full", format, PAGE, 1, &error));
        assert_string_equal(error.text, strerror(ENOSPC));
        assert_false(attempt("figure", format, PAGE, 0, &error));
        assert_non_null(strstr(error.text, "no pages"));
        assert_false(attempt("figure", format, (Rect){0, 0, 1e6, 100}, 1, &error));
        assert_non_null(strstr(error.text, "sides"));
        assert_int_equal(attempt("figure", format, PAGE, 2, &error), figure_kinds[format].has_pages);
    }
    Phrase error = {""};
    static const unsigned char rubbish[] = "no font";
    assert_null(figure_open(stdout, FIGURE_PDF, (FontFiles){{rubbish, rubbish}, {7, 7}, NULL}, &error));
    assert_non_null(strstr(error.text, "fonts"));
}

int main(int count, char **arguments) {
    setenv("FONTCONFIG_FILE", TEST_DATA "/fonts.conf", 1);
    if (count > 1 && strcmp(arguments[1], "--tex") == 0) {
        first_format = FIGURE_TIKZ;
        last_format = FIGURE_IPE;
    }
    const struct CMUnitTest tests[] = {
        UI_TEST(every_shape_looks_as_in_the_window),
        UI_TEST(circles_of_any_size_look_as_in_the_window),
        UI_TEST(labels_show_within_the_width_they_were_measured_at),
        UI_TEST(labels_stay_text),
        UI_TEST(a_label_far_wider_than_the_page_can_still_be_read_in),
        UI_TEST(failures_name_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
