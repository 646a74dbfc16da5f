// Mathematics is set as one would write it by hand, and its scripts are drawn off the line and kept whole.
#include "app/teach/formula.h"
#include "base/memory.h"
#include "scene/maths.h"
#include "scene/text.h"
#include "support/check.h"

#include <string.h>

static const Colour INK = {0, 0, 0, 255};

TEST(is_set_as_by_hand) {
    static const char *const cases[][2] = {
        {"$a_b$ {x} \\le", "$a_b$ {x} \\le"},
        {"So \\(D_{k+1}\\le 2\\sqrt{ab}\\).", "So D_(k+1) ≤ 2√(ab)."},
        {"\\(\\frac{a+b}{c}-\\frac{ab}{2c}\\)", "(a+b)/c − ab/(2c)"},
        {"\\(\\frac12 x \\ge \\frac{4}{13}\\)", "(1/2)x ≥ 4/13"},
        {"\\(a/\\frac{b}{c}\\)", "a/(b/c)"},
        {"\\(\\frac{1}{(a+b)^2}\\)", "1/(a+b)^2"},
        {"\\(\\sqrt{r_i}\\cdot\\sqrt2 x\\)", "√r_i · √(2)x"},
        {"\\(-\\alpha\\Omega, s_i^2 s_j\\)", "−αΩ, s_i^2 s_j"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(math_plain(math_set(cases[i][0]).text).text, cases[i][1]);
        assert_string_equal(math_fault(cases[i][0]).text, "");
    }
}

TEST(faults_are_named) {
    static const char *const cases[][2] = {
        {"\\(\\alp\\)", "\\alp"},      {"\\(a", "lacks"},
        {"\\(a_{b\\)", "braces"},      {"\\(a}\\)", "braces"},
        {"\\(\\frac a\\)", "missing"}, {"\\({{{{{{{{{a}}}}}}}}}\\)", "deeply"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_non_null(strstr(math_fault(cases[i][0]).text, cases[i][1]));
}

TEST(braces_in_mathematics_are_no_formulas) {
    Slice rest = slice_of("\\(a_{i}\\) \\(b^{2}\\) {span} \\(c_{j}\\)"), formula;
    assert_true(caption_next_formula(&rest, &formula) && slice_is(formula, "span"));
    assert_false(caption_next_formula(&rest, &formula));
}

static double em_per_byte(TextRuler *ruler, Font font, const char *text) {
    (void)ruler;
    return font.size * (double)strlen(text);
}

TEST(scripts_leave_the_line_and_never_break) {
    Canvas canvas = {0};
    TextRuler ruler = {em_per_byte};
    const Phrase set = math_set("\\(abQ_{wxyz}^qcd\\)");
    for (int width = 5; width < 150; width += 5) {
        canvas_begin(&canvas, (Rect){0, 0, 1000, 1000}, &ruler);
        paragraph_draw(&canvas, (Rect){.width = width}, ALIGN_LEFT, FONT_BODY, INK, set.text);
        size_t found = 0;
        for (size_t i = 1; i + 1 < canvas.count; i++) {
            const Shape *const shape = &canvas.shapes[i];
            if (strcmp(canvas.characters + shape->text.start, "wxyz") != 0)
                continue;
            found++;
            assert_true(shape->text.anchor.y > shape[-1].text.anchor.y + 2);
            assert_true(shape[1].text.anchor.y < shape[-1].text.anchor.y - 4);
            assert_int_equal(shape[-1].text.align, ALIGN_RIGHT);
            assert_close(shape->text.anchor.x, shape[-1].text.anchor.x);
            assert_close(shape->text.anchor.x, shape[1].text.anchor.x);
        }
        assert_int_equal(found, 1);
    }
    canvas_free(&canvas);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(is_set_as_by_hand),
                                       cmocka_unit_test(faults_are_named),
                                       cmocka_unit_test(braces_in_mathematics_are_no_formulas),
                                       cmocka_unit_test(scripts_leave_the_line_and_never_break)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
