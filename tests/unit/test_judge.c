// Verdicts and diagnoses, against solvers written here from the definitions.
#include "base/memory.h"
#include "base/random.h"
#include "judge/judge.h"
#include "judge/page.h"
#include "support/check.h"
#include "support/reference.h"

#include <string.h>

enum { MOST = 7, ROUNDS = 300, GREEDY_ROUNDS = 3000 };

static const JudgeOptions BEST = {.task = COINSHELF_BEST, .tolerance = -1, .search.threads = 1};

#define RADII(...) (const double[]){__VA_ARGS__}, COUNT_OF(((const double[]){__VA_ARGS__}))

static Shelf shelf_of(const double *radius, size_t count) {
    Shelf shelf = {0};
    for (size_t i = 0; i < count; i++)
        assert_true(shelf_append(&shelf, radius[i]));
    return shelf;
}

static Answer printing(double span, double rounding) {
    return (Answer){.has_span = true, .span = span, .span_rounding = rounding};
}

static Answer to_three_decimals(double span) {
    return printing(round(span * 1000) / 1000, 0.0005);
}

static JudgeOptions task_of(coinshelf_algorithm task) {
    JudgeOptions options = BEST;
    options.task = task;
    return options;
}

static Judgement judge(const double *radius, size_t count, Answer answer, JudgeOptions options) {
    Shelf shelf = shelf_of(radius, count);
    Judgement judgement;
    assert_true(judge_answer(&shelf, &answer, &options, &judgement));
    judgement_free(&judgement);
    shelf_free(&shelf);
    return judgement;
}

#define assert_verdict(expected, ...) assert_string_equal(verdict_name(judge(__VA_ARGS__).verdict), expected)

static bool includes(Mistakes mistakes, const char *name) {
    for (; mistakes; mistakes &= mistakes - 1)
        if (strcmp(mistake_name(mistakes), name) == 0)
            return true;
    return false;
}

static size_t draw(CsRandom *random, double *radius) {
    static const double few[] = {1, 4, 9, 16, 36, 100};
    const size_t count = 1 + cs_random_below(random, MOST), kind = cs_random_below(random, 3);
    for (size_t i = 0; i < count; i++)
        radius[i] =
            kind ? round(pow(100, cs_random_unit(random))) : few[cs_random_below(random, COUNT_OF(few))];
    return count;
}

typedef struct {
    bool neighbours, left_wall, right_wall;
    const char *name;
} Solver;

static double span_by(Solver solver, const double *radius, const uint32_t *order, size_t count) {
    double x[MOST], right = 0;
    for (size_t i = 0; i < count; i++) {
        const double own = radius[order[i]];
        x[i] = i == 0 || solver.left_wall ? own : 0;
        for (size_t j = solver.neighbours && i ? i - 1 : 0; j < i; j++)
            x[i] = fmax(x[i], x[j] + reference_reach(radius[order[j]], own));
        right = solver.right_wall ? fmax(right, x[i] + own) : x[i] + own;
    }
    return right;
}

static double solve_by(Solver solver, const double *radius, size_t count, uint32_t *best) {
    size_t orders = 1;
    for (size_t i = 2; i <= count; i++)
        orders *= i;
    double least = INFINITY;
    for (size_t number = 0; number < orders; number++) {
        uint32_t order[MOST] = {0};
        size_t rest = number;
        for (uint32_t i = 0; i < count; rest /= ++i) {
            order[i] = order[rest % (i + 1)];
            order[rest % (i + 1)] = i;
        }
        const double span = span_by(solver, radius, order, count);
        if (span < least) {
            least = span;
            memcpy(best, order, sizeof order);
        }
    }
    return least;
}

TEST(faulty_solvers_are_diagnosed) {
    static const Solver solvers[] = {
        {true, false, false, "neighbours_only"}, {true, true, true, "neighbours_only"},
        {true, true, false, "neighbours_only"},  {false, false, false, "walls_ignored"},
        {false, true, false, "walls_ignored"},   {false, false, true, "walls_ignored"}};
    CsRandom random = {1};
    size_t failures = 0;
    for (size_t round = 0; round < ROUNDS; round++) {
        const Solver solver = solvers[round % COUNT_OF(solvers)];
        double radius[MOST];
        uint32_t order[MOST];
        const size_t count = draw(&random, radius);
        const double optimum = reference_optimum(radius, count);
        Answer answer = to_three_decimals(solve_by(solver, radius, count, order));
        const Judgement judgement = judge(radius, count, answer, BEST);
        assert_near(judgement.expected, optimum, 1e-9 * optimum);
        assert_true(includes(judgement.mistakes, solver.name));
        if (answer.span < optimum - 0.002) {
            assert_int_equal(judgement.verdict, VERDICT_TOO_SHORT);
            failures++;
        }
        answer.order = order;
        assert_true(includes(judge(radius, count, answer, BEST).mistakes, solver.name));
        assert_verdict("right", radius, count, to_three_decimals(optimum), BEST);
        assert_verdict("right", radius, count, printing((float)optimum, 5e-10), BEST);
        assert_verdict("too_long", radius, count, to_three_decimals(optimum + 0.003), BEST);
    }
    assert_true(failures > ROUNDS / 4);
}

TEST(each_mistake_is_named) {
    assert_string_equal(mistake_name(judge(RADII(5, 1, 5), printing(18.944, 5e-4), BEST).mistakes),
                        "neighbours_only");
    assert_string_equal(mistake_name(judge(RADII(1, 100), printing(121, 5e-4), BEST).mistakes),
                        "walls_ignored");
    assert_string_equal(mistake_name(judge(RADII(1, 4), printing(10, 5e-4), BEST).mistakes),
                        "diameters_summed");
    assert_string_equal(mistake_name(judge(RADII(4, 4, 1), printing(17, 5e-4), BEST).mistakes),
                        "order_not_searched");
    assert_string_equal(
        mistake_name(judge(RADII(100, 1, 1, 100), printing(400, 5e-4), task_of(COINSHELF_GIVEN)).mistakes),
        "walls_ignored");
    const double linear = reference_span(RADII(16, 100, 1, 81));
    assert_true(includes(judge(RADII(1, 16, 81, 100), to_three_decimals(linear), BEST).mistakes,
                         "linear_order_assumed"));
    assert_int_equal(judge(RADII(5, 1, 5), printing(19.5, 5e-4), BEST).mistakes, 0);
}

TEST(a_starting_value_is_named_only_if_it_is_usual_and_too_short) {
    assert_string_equal(mistake_name(judge(RADII(300, 400), printing(1000, 5e-4), BEST).mistakes),
                        "starting_value_kept");
    assert_true(
        includes(judge(RADII(3000, 4000), printing(9999, 5e-4), BEST).mistakes, "starting_value_kept"));
    assert_int_equal(judge(RADII(300, 400), printing(1001, 5e-4), BEST).mistakes, 0);
    assert_int_equal(judge(RADII(30, 40), printing(1000, 5e-4), BEST).mistakes, 0);
    assert_int_equal(judge(RADII(30, 40), printing(100, 5e-4), BEST).mistakes, 0);
}

TEST(an_unsearched_order_is_named_with_another_mistake) {
    assert_string_equal(mistake_name(judge(RADII(25, 1, 36, 49), printing(180, 5e-4), BEST).mistakes),
                        "order_not_searched_and_neighbours_only");
    assert_string_equal(mistake_name(judge(RADII(1, 81, 100), printing(299, 5e-4), BEST).mistakes),
                        "order_not_searched_and_walls_ignored");
}

TEST(digits_and_tolerance) {
    assert_verdict("right", RADII(2, 1, 2), printing(9.65, 0.005), BEST);
    assert_verdict("too_short", RADII(2, 1, 2), printing(9.64, 0.005), BEST);
    assert_verdict("right", RADII(2, 1, 2), printing(9.656, 0.0005), BEST);
    assert_verdict("too_short", RADII(2, 1, 2), printing(9.655, 0.0005), BEST);
    assert_verdict("too_long", RADII(2, 1, 2), printing(9.658, 0.0005), BEST);
    assert_verdict("right", RADII(30000, 20000), printing(98989.797, 0.0005), BEST);
    JudgeOptions options = BEST;
    options.tolerance = 0.001;
    assert_verdict("too_long", RADII(30000, 20000), printing(98989.797, 0.0005), options);
    assert_verdict("right", RADII(2, 1, 2), printing(9.656, 0.0005), options);
    options = BEST;
    options.within = 4.0 / 3;
    assert_verdict("right", RADII(3, 3), printing(16, 0.0005), options);
    assert_verdict("too_long", RADII(3, 3), printing(16.01, 0.0005), options);
    assert_verdict("too_short", RADII(3, 3), printing(11, 0.0005), options);
}

TEST(orders_and_positions) {
    Answer answer = printing(20, 0.0005);
    answer.order = (uint32_t[]){0, 2, 1};
    assert_verdict("wrong_span", RADII(5, 1, 5), answer, BEST);
    answer.has_span = false;
    assert_verdict("too_long", RADII(5, 1, 5), answer, BEST);
    answer = (Answer){.x = (double[]){5, 9.472, 13.944}, .x_rounding = 0.0005};
    assert_verdict("overlap", RADII(5, 1, 5), answer, BEST);
    assert_string_equal(mistake_name(judge(RADII(5, 1, 5), answer, BEST).mistakes), "neighbours_only");
    answer.x[2] = 15;
    assert_verdict("right", RADII(5, 1, 5), answer, BEST);
    assert_verdict("wrong_disks", RADII(5, 1, 5), (Answer){.wrong_disks = true}, BEST);
    assert_verdict("no_answer", RADII(5, 1, 5), (Answer){0}, BEST);
}

TEST(bounds_decide_or_leave_undecided) {
    double radius[60];
    CsRandom random = {2};
    for (size_t i = 0; i < COUNT_OF(radius); i++)
        radius[i] = pow(100, cs_random_unit(&random));
    JudgeOptions options = BEST;
    options.search.work_limit = 1;
    size_t order[COUNT_OF(radius)];
    double x[COUNT_OF(radius)];
    coinshelf_result found;
    assert_int_equal(
        coinshelf_solve(COINSHELF_BEST, radius, COUNT_OF(radius), &options.search, order, x, &found),
        COINSHELF_OK);
    assert_false(found.optimal);
    assert_verdict("undecided", radius, COUNT_OF(radius), printing(found.span, 1e-9), options);
    assert_verdict("too_short", radius, COUNT_OF(radius), printing(found.lower_bound * 0.99, 1e-9), options);
    assert_verdict("too_long", radius, COUNT_OF(radius), printing(found.span * 1.01, 1e-9), options);
}

// The paper's greedy, making each open choice at random. The radii descend.
static double greedy_at_random(const double *radius, size_t count, CsRandom *random) {
    coinshelf_disk row[MOST] = {{0, radius[0]}};
    double left = -radius[0], right = radius[0];
    for (size_t placed = 1; placed < count; placed++) {
        const double own = radius[placed];
        const bool toss = cs_random_below(random, 2);
        size_t slot = 0, gaps = 0;
        for (size_t i = 1; i < placed; i++)
            if (row[i].x - row[i - 1].x >=
                    reference_reach(row[i - 1].radius, own) + reference_reach(row[i].radius, own) &&
                cs_random_below(random, ++gaps) == 0)
                slot = i;
        const coinshelf_disk a = row[gaps ? slot - 1 : 0], z = row[gaps ? slot : placed - 1];
        const double to_a = reference_reach(a.radius, own), to_z = reference_reach(z.radius, own);
        double x = (a.radius == z.radius ? toss : a.radius < z.radius) ? a.x + to_a : z.x - to_z;
        if (!gaps) {
            const bool free_left = a.x - to_a - own >= left, free_right = z.x + to_z + own <= right;
            const bool go_left = free_left != free_right             ? free_left
                                 : free_left || a.radius == z.radius ? toss
                                                                     : a.radius > z.radius;
            x = go_left ? a.x - to_a : z.x + to_z;
            slot = go_left ? 0 : placed;
        }
        memmove(row + slot + 1, row + slot, (placed - slot) * sizeof *row);
        row[slot] = (coinshelf_disk){x, own};
        left = fmin(left, x - own);
        right = fmax(right, x + own);
    }
    return right - left;
}

static int descending(const void *a, const void *b) {
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

TEST(every_run_of_the_greedy_is_right) {
    CsRandom random = {3};
    size_t other_spans = 0;
    for (size_t round = 0; round < GREEDY_ROUNDS; round++) {
        double radius[MOST];
        const size_t count = draw(&random, radius);
        qsort(radius, count, sizeof *radius, descending);
        const double span = greedy_at_random(radius, count, &random);
        assert_verdict("right", radius, count, printing(span, 1e-9), task_of(COINSHELF_GREEDY));
        const Judgement off = judge(radius, count, printing(span * 1.5, 1e-9), task_of(COINSHELF_GREEDY));
        assert_int_equal(off.verdict, VERDICT_TOO_LONG);
        other_spans += fabs(off.expected - span) > 1e-6;
    }
    assert_true(other_spans > 0);
    assert_verdict("too_long", RADII(4, 4, 1), printing(17, 1e-9), task_of(COINSHELF_GREEDY));
}

TEST(the_median_may_take_either_end_at_a_tie) {
    const JudgeOptions linear = task_of(COINSHELF_LINEAR);
    assert_verdict("right", RADII(1, 25, 81), to_three_decimals(reference_span(RADII(25, 81, 1))), linear);
    assert_verdict("right", RADII(1, 25, 81), to_three_decimals(reference_span(RADII(81, 1, 25))), linear);
    assert_verdict("right", RADII(1, 16, 25, 36, 400),
                   to_three_decimals(reference_span(RADII(25, 16, 400, 1, 36))), linear);
    assert_verdict("right", RADII(1, 16, 25, 36, 400),
                   to_three_decimals(reference_span(RADII(16, 400, 1, 36, 25))), linear);
    assert_verdict("too_long", RADII(1, 4, 4), printing(17, 0.0005), linear);
}

static Page page_of(const double *radius, size_t count, Answer answer) {
    Shelf shelf = shelf_of(radius, count);
    Page page = {0};
    const Judgement judgement = judge(radius, count, answer, BEST);
    assert_true(judgement_page(&shelf, &answer, &BEST, &judgement, judgement.mistakes, &page));
    shelf_free(&shelf);
    return page;
}

TEST(pages_show_what_the_solver_believes) {
    Page page = page_of(RADII(1, 5, 5), printing(18.944, 0.0005));
    assert_true(page.judged.ruling == RULING_WRONG && page.judged.shows == SHOWS_MISTAKE &&
                page.shelf.id[1] == 0);
    assert_close(page.shelf.x[2] - page.shelf.x[0], 4 * sqrt(5));
    assert_non_null(strstr(page.text[PAGE_CAPTION], "The two disks of radius 5 then overlap."));
    page_free(&page);

    Answer answer = printing(121, 0.0005);
    answer.order = (uint32_t[]){1, 0};
    page = page_of(RADII(100, 1), answer);
    assert_close(page.shelf.x[1], 100);
    assert_close(page.claim.left, 79);
    assert_close(page.claim.span, 121);
    assert_non_null(strstr(page.text[PAGE_CAPTION], "The disk of radius 100 then goes through a wall."));
    page_free(&page);

    page = page_of(RADII(5, 1, 5), printing(20, 0.0005));
    assert_true(page.judged.ruling == RULING_RIGHT && page.judged.shows == SHOWS_EXPECTED && !page.shelf.x);
    page_free(&page);
}

TEST(an_order_shows_its_overlap_though_no_mistake_fits_every_shelf) {
    Shelf shelf = shelf_of(RADII(1, 5, 5));
    Page page = {0};
    Answer answer = printing(18.944, 0.0005);
    answer.order = (uint32_t[]){1, 0, 2};
    const Judgement judgement = judge(RADII(1, 5, 5), answer, BEST);
    assert_true(judgement_page(&shelf, &answer, &BEST, &judgement, 0, &page));
    assert_int_equal(page.judged.shows, SHOWS_MISTAKE);
    assert_close(page.shelf.x[2] - page.shelf.x[0], 4 * sqrt(5));
    page_free(&page);
    shelf_free(&shelf);
}

TEST(a_file_and_a_printout_agree_to_the_same_digits) {
    const double span = reference_span(RADII(2, 1, 2));
    Shelf shelf = shelf_of(RADII(2, 1, 2));
    for (int decimals = 1; decimals <= 4; decimals++) {
        const double unit = pow(10, -decimals), cut = floor(span / unit), rounded = round(span / unit);
        for (int off = -2; off <= 2; off++) {
            const bool agrees = off == 0 || cut + off == rounded;
            const StatedSpan claim = {.span = (cut + off) * unit, .rounding = unit / 2};
            CsCheck check;
            assert_true(cs_check(&shelf, claim, -1, &check));
            assert_int_equal(check.claim == CS_CLAIM_RIGHT, agrees);
            const Answer answer = printing(claim.span, unit / 2);
            assert_int_equal(judge(RADII(2, 1, 2), answer, BEST).verdict == VERDICT_RIGHT, agrees);
            cs_check_free(&check);
        }
    }
    shelf_free(&shelf);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faulty_solvers_are_diagnosed),
        cmocka_unit_test(each_mistake_is_named),
        cmocka_unit_test(a_starting_value_is_named_only_if_it_is_usual_and_too_short),
        cmocka_unit_test(an_unsearched_order_is_named_with_another_mistake),
        cmocka_unit_test(digits_and_tolerance),
        cmocka_unit_test(orders_and_positions),
        cmocka_unit_test(bounds_decide_or_leave_undecided),
        cmocka_unit_test(every_run_of_the_greedy_is_right),
        cmocka_unit_test(the_median_may_take_either_end_at_a_tie),
        cmocka_unit_test(an_order_shows_its_overlap_though_no_mistake_fits_every_shelf),
        cmocka_unit_test(a_file_and_a_printout_agree_to_the_same_digits),
        cmocka_unit_test(pages_show_what_the_solver_believes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
