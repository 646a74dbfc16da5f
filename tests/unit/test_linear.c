#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <math.h>

static coinshelf_case kind_of(Sample sample) {
    coinshelf_facts facts;
    assert_int_equal(coinshelf_find_facts(sample.radius, sample.count, &facts), COINSHELF_OK);
    return facts.kind;
}

static void check_order(Sample sample, Sample expected) {
    const Sample solved = sample_solved(&sample, COINSHELF_LINEAR);
    for (size_t i = 0; i < expected.count; i++)
        assert_close(solved.radius[i], expected.radius[i]);
}

TEST(follows_theorem_6) {
    check_order(SAMPLE(11, 12, 13, 14, 15, 16, 17, 18), SAMPLE(14, 16, 12, 18, 11, 17, 13, 15));
}

TEST(the_median_goes_to_the_end_that_differs_more) {
    check_order(SAMPLE(10, 11, 30), SAMPLE(11, 30, 10));
    check_order(SAMPLE(10, 29, 30), SAMPLE(30, 10, 29));
    // By radius 19.5 is nearer to 10; by size it is nearer to 30.
    check_order(SAMPLE(10, 19.5, 30), SAMPLE(30, 10, 19.5));
}

TEST(is_optimal_and_proved_so_in_linear_cases) {
    size_t cases = 0;
    for (uint64_t seed = 0; seed < 1200; seed++) {
        const Sample sample = sample_seeded(seed, 7);
        if (kind_of(sample) != COINSHELF_LINEAR_CASE)
            continue;
        size_t order[SAMPLE_MOST];
        double x[SAMPLE_MOST];
        coinshelf_result result;
        assert_int_equal(
            coinshelf_solve(COINSHELF_LINEAR, sample.radius, sample.count, NULL, order, x, &result),
            COINSHELF_OK);
        assert_close(result.span, reference_optimum(sample.radius, sample.count));
        assert_true(result.optimal);
        cases += sample.count > 3;
    }
    assert_true(cases > 100);
}

TEST(is_placed_tightly_when_disks_hide) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Sample sample = sample_seeded(seed, 40), solved = sample_solved(&sample, COINSHELF_LINEAR);
        assert_valid_placement(solved.radius, solved.x, solved.count, solved.span);
        assert_close(solved.span, reference_span(solved.radius, solved.count));
    }
}

TEST(the_case_comes_with_its_reason) {
    assert_int_equal(kind_of(SAMPLE(5)), COINSHELF_LINEAR_CASE);
    assert_int_equal(kind_of(SAMPLE(4, 1.001, 4)), COINSHELF_LINEAR_CASE);
    assert_int_equal(kind_of(SAMPLE(4, 0.999, 4)), COINSHELF_HIDES_BETWEEN);
    // A ratio above four can still be linear: the wall takes ratios from 5.83.
    assert_int_equal(kind_of(SAMPLE(5.8, 1, 1)), COINSHELF_LINEAR_CASE);
    assert_int_equal(kind_of(SAMPLE(5.9, 1, 1)), COINSHELF_HIDES_AT_WALL);
    assert_int_equal(kind_of(SAMPLE(100, 1)), COINSHELF_HIDES_AT_WALL);
}

TEST(an_exact_fit_is_not_a_linear_case) {
    for (int exponent = -20; exponent <= 20; exponent++) {
        const double unit = 0.7 * pow(10, exponent);
        assert_int_equal(kind_of(SAMPLE(9 * unit, 4 * unit, 36 * unit)), COINSHELF_HIDES_BETWEEN);
        assert_int_equal(kind_of(SAMPLE(unit, (3 - sqrt(8)) * unit)), COINSHELF_HIDES_AT_WALL);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_theorem_6),
        cmocka_unit_test(the_median_goes_to_the_end_that_differs_more),
        cmocka_unit_test(is_optimal_and_proved_so_in_linear_cases),
        cmocka_unit_test(is_placed_tightly_when_disks_hide),
        cmocka_unit_test(the_case_comes_with_its_reason),
        cmocka_unit_test(an_exact_fit_is_not_a_linear_case),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
