// The pieces of the proof of Theorem 14, and the marks that draw them and other figures.
#include "app/teach/page_setup.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "base/random.h"
#include "core/bound/coverage.h"
#include "support/driver.h"

#include <string.h>

enum { MOST = 24 };

// The length of a stretch that lies within the supports of the disks up to the unit, by the definition.
static double supported(const CsInstance *instance, const CsSolution *greedy, const CsCoverage *coverage,
                        const CsPiece *piece) {
    const double unit = instance->radius[greedy->order[coverage->unit_slot]];
    double length = 0;
    for (size_t slot = 0; slot < instance->count; slot++) {
        const double reach = 2 * sqrt(instance->radius[greedy->order[slot]] * unit) - unit;
        if (!coverage->later[slot])
            length += fmax(0, fmin(piece->to, greedy->x[slot] + reach) -
                                  fmax(piece->from, greedy->x[slot] - reach));
    }
    return length;
}

static void check_pieces(const double *radius, size_t count, size_t *kinds) {
    CsInstance instance;
    CsSolution greedy;
    CsCoverage coverage;
    assert_true(cs_instance_init(&instance, radius, count));
    assert_true(cs_solve(COINSHELF_GREEDY, &instance, NULL, &greedy));
    assert_true(cs_find_coverage(&instance, &greedy, &coverage));
    const CsPiece *const first = coverage.pieces, *const last = first + coverage.count - 1;
    assert_true(first->from == 0 && last->to == greedy.span);
    for (const CsPiece *piece = first; piece <= last; piece++) {
        const CsPiece *const twin = piece == first ? last : piece == last ? first : piece;
        const double covered =
            supported(&instance, &greedy, &coverage, piece) + supported(&instance, &greedy, &coverage, twin);
        assert_true(piece == first || piece->from == piece[-1].to);
        assert_true(fabs(piece->share - covered / (piece->to - piece->from + twin->to - twin->from)) < 1e-9);
        assert_true(piece->share >= (piece->kind == CS_PIECE_UNDER_TWO ? 7.0 / 9 : 0.75) - 1e-9);
        assert_true(piece->share >= coverage.pieces[coverage.weakest].share);
        kinds[piece->kind]++;
    }
    cs_coverage_free(&coverage);
    cs_solution_free(&greedy);
    cs_instance_free(&instance);
}

static void pieces_fill_the_span_once_and_reach_three_quarters(void **state) {
    (void)state;
    CsRandom random = {31};
    size_t kinds[CS_PIECE_KIND_COUNT] = {0};
    for (int trial = 0; trial < 20000; trial++) {
        const size_t count = 1 + cs_random_below(&random, MOST), sizes = 2 + cs_random_below(&random, 9);
        const double scale = trial % 3 ? 1 : trial % 2 ? 1e9 : 1e-9;
        double radius[MOST];
        // Whole and half sizes make exact fits and equal neighbours.
        for (size_t i = 0; i < count; i++)
            radius[i] = scale * (trial % 4 ? pow(1 + (double)cs_random_below(&random, sizes) / 2, 2)
                                           : pow(3 * (double)sizes, cs_random_unit(&random)));
        check_pieces(radius, count, kinds);
    }
    for (size_t kind = 0; kind < CS_PIECE_KIND_COUNT; kind++)
        assert_true(kinds[kind] > 100);
}

static Scene shown_scene(void) {
    Scene scene;
    app_compose(app, &ui->canvas, (Rect){0, 36, 1000, 700}, &scene);
    return scene;
}

static void the_coverage_follows_a_resize_and_the_pointer(void **state) {
    (void)state;
    open_text("88 60 52 16 13 11");
    press('v');
    settle();
    assert_true(on_screen("ends 86 %") && on_screen("84 %") && on_screen("90 %") &&
                on_screen("at least 80 % of every piece"));
    const Rect apron = viewport_layout(app->shown).apron;
    point_at((Point){apron.x + 0.3 * apron.width, apron.y + 30});
    assert_true(on_screen("Under two touching disks"));
    point_at((Point){0, 0});
    select_slot(app->shown, 5);
    press(KEY_ENTER);
    enter("52");
    settle();
    assert_false(on_screen("84 %"));
    assert_true(on_screen("of every piece"));
}

static void marks_follow_their_disks_and_are_recorded(void **state) {
    (void)state;
    open_text("{\"show\":\"measure A to B as \\\"x, y\\\", ghost wall to A\",\"disks\":[36,9,16]}");
    assert_true(on_screen("x, y"));
    const Scene before = shown_scene();
    assert_close(before.marks.all[0].to - before.marks.all[0].from, 2 * 6 * 3);
    assert_close(before.marks.all[1].height, 36 * pow(sqrt(2) - 1, 2));
    select_slot(app->shown, 1);
    press(WITH_SHIFT | KEY_RIGHT);
    const Scene after = shown_scene();
    assert_close(after.marks.all[0].to - after.marks.all[0].from, 2 * 6 * 4 + 2 * 4 * 3);
    press(WITH_CTRL | KEY_LEFT);
    run(COMMAND_MEASURE);
    press(WITH_CTRL | 'u');
    assert_non_null(strstr(workspace_page(app->shown)->text[PAGE_SHOW],
                           "measure A to B as \"x, y\", ghost wall to A, measure C to B"));
    select_slot(app->shown, 0);
    press(KEY_F2);
    enter("Big");
    assert_non_null(strstr(workspace_page(app->shown)->text[PAGE_SHOW],
                           "measure Big to B as \"x, y\", ghost wall to Big"));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(pieces_fill_the_span_once_and_reach_three_quarters),
                                       UI_TEST(the_coverage_follows_a_resize_and_the_pointer),
                                       UI_TEST(marks_follow_their_disks_and_are_recorded)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
