#include "core/climb.h"
#include "support/check.h"
#include "support/reference.h"

#include <math.h>

static CsClimb climbed(coinshelf_algorithm method, CsClimbLimits limits, uint64_t seed, size_t steps) {
    CsClimb climb;
    cs_climb_init(&climb, limits, seed);
    for (size_t step = 0; step < steps; step++) {
        double radius[CS_CLIMB_MOST_DISKS];
        cs_climb_propose(&climb, radius);
        for (size_t i = 0; i < limits.count; i++) {
            assert_true(radius[i] >= limits.least && radius[i] <= limits.most);
            assert_true(!limits.whole || radius[i] == round(radius[i]));
        }
        const double before = climb.worst.ratio, ratio = cs_climb_measure(method, radius, limits.count);
        assert_int_equal(cs_climb_report(&climb, radius, ratio), ratio > before);
    }
    return climb;
}

static void check_reaches(coinshelf_algorithm method, CsClimbLimits limits, size_t steps, double ratio) {
    const CsClimbShelf worst = climbed(method, limits, 0, steps).worst;
    size_t order[BRUTE_FORCE_MOST];
    double x[BRUTE_FORCE_MOST];
    coinshelf_result result;
    assert_int_equal(coinshelf_solve(method, worst.radius, limits.count, NULL, order, x, &result),
                     COINSHELF_OK);
    assert_near(worst.ratio, result.span / reference_optimum(worst.radius, limits.count), 1e-9);
    assert_at_most(ratio, worst.ratio);
}

TEST(it_finds_bad_shelves_for_the_greedy) {
    check_reaches(COINSHELF_GREEDY, (CsClimbLimits){5, 1, 100, false}, 20000, 1.184);
    check_reaches(COINSHELF_GREEDY, (CsClimbLimits){5, 1, 100, true}, 10000, 1.16);
}

TEST(it_finds_bad_shelves_for_the_linear_order) {
    check_reaches(COINSHELF_LINEAR, (CsClimbLimits){5, 1, 100, false}, 10000, 1.149);
}

TEST(a_seed_fixes_the_climb) {
    const CsClimbLimits limits = {4, 0.5, 20, false};
    const double ratio = climbed(COINSHELF_GREEDY, limits, 1, 200).worst.ratio;
    assert_true(climbed(COINSHELF_GREEDY, limits, 1, 200).worst.ratio == ratio);
    assert_true(climbed(COINSHELF_GREEDY, limits, 2, 200).worst.ratio != ratio);
}

TEST(limits_may_leave_no_choice) {
    assert_close(climbed(COINSHELF_GREEDY, (CsClimbLimits){1, 3, 3, true}, 0, 100).worst.ratio, 1);
}

TEST(a_known_shelf_is_the_start_and_an_unknown_ratio_is_ignored) {
    CsClimb climb;
    cs_climb_init(&climb, (CsClimbLimits){3, 1, 100, true}, 0);
    assert_true(cs_climb_report(&climb, (double[]){80, 20, 5}, 1.1));
    assert_false(cs_climb_report(&climb, (double[]){1, 1, 1}, NAN));
    double radius[3];
    cs_climb_propose(&climb, radius);
    assert_int_equal((radius[0] == 80) + (radius[1] == 20) + (radius[2] == 5), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_finds_bad_shelves_for_the_greedy),
        cmocka_unit_test(it_finds_bad_shelves_for_the_linear_order),
        cmocka_unit_test(a_seed_fixes_the_climb),
        cmocka_unit_test(limits_may_leave_no_choice),
        cmocka_unit_test(a_known_shelf_is_the_start_and_an_unknown_ratio_is_ignored),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
