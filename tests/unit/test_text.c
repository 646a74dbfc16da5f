// Chinese, Japanese and Korean: where lines break, and how the window paints them.
#include "desktop/glyphs.h"
#include "export/fonts.h"
#include "scene/text.h"
#include "support/check.h"

static double count_characters(TextRuler *ruler, Font font, const char *text) {
    (void)ruler, (void)font;
    double count = 0;
    for (; *text; text++)
        count += !utf8_continues(*text);
    return count;
}

static void assert_lines(const char *text, double room, const char *expected) {
    TextRuler ruler = {count_characters};
    Canvas canvas = {0};
    canvas_begin(&canvas, (Rect){0, 0, 1000, 1000}, &ruler);
    paragraph_draw(&canvas, (Rect){0, 0, room, 1000}, ALIGN_LEFT, FONT_BODY, (Colour){0, 0, 0, 255}, text);
    Phrase lines = {""};
    for (size_t i = 0; i < canvas.count; i++)
        if (canvas.shapes[i].kind == SHAPE_TEXT)
            phrase_append(&lines, "%s|", canvas.characters + canvas.shapes[i].text.start);
    canvas_free(&canvas);
    assert_string_equal(lines.text, expected);
}

TEST(lines_without_spaces_are_filled) {
    assert_lines("A 把最大的圆放在左边", 5, "A 把最大|的圆放在左|边|");
    assert_lines("半径为12.75的圆", 6, "半径为|12.75的|圆|");
    assert_lines("가장 큰 원반을 놓는다", 7, "가장 큰|원반을 놓는다|");
}

TEST(punctuation_stays_with_its_word) {
    assert_lines("円を置く。次の円", 4, "円を置|く。次の|円|");
    assert_lines("大きな「円」だ", 4, "大きな|「円」だ|");
    assert_lines("。。。。。", 3, "。。。|。。|");
}

// The first and last rows and columns that have ink, from this column on.
static Rect ink_of(const TextImage *image, int from) {
    int left = image->width, right = 0, top = image->height, bottom = 0;
    for (int y = 0; y < image->height; y++)
        for (int x = from; x < image->width; x++)
            if (image->coverage[y * image->width + x] > 127) {
                left = x < left ? x : left, right = x > right ? x : right;
                top = y < top ? y : top, bottom = y;
            }
    return (Rect){left, top - image->ascent, right + 1 - left, bottom + 1 - top};
}

// An ideograph is an em wide. That for "one" is a single level stroke, which no box resembles.
TEST(the_window_paints_what_it_measured) {
    const Font font = {40, REGULAR};
    Glyphs *const glyphs = glyphs_open(builtin_fonts());
    TextRuler *const ruler = glyphs_ruler(glyphs, 1);
    const double latin = ruler->width(ruler, font, "H"), mixed = ruler->width(ruler, font, "H一一");
    assert_near(mixed, latin + 80, 2);
    const TextImage *const image = glyphs_render(glyphs, font, "H一一");
    assert_near(rect_bottom(ink_of(image, 0)), 0, 1);
    const Rect strokes = ink_of(image, (int)latin);
    assert_near(strokes.x, latin + 2, 3);
    assert_near(rect_right(strokes), mixed - 2, 3);
    assert_at_most(strokes.height, 8);
    assert_near(rect_centre(strokes).y, -15, 5);
    assert_int_equal(glyphs_chooser(glyphs)->missing, 0);
    ruler->width(ruler, font, "\U000DFFF0");
    assert_int_equal(glyphs_chooser(glyphs)->missing, 0xDFFF0);
    glyphs_close(glyphs);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_without_spaces_are_filled),
        cmocka_unit_test(punctuation_stays_with_its_word),
        cmocka_unit_test(the_window_paints_what_it_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
