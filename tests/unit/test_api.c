// The edges of the public interface: bad arguments, no disks, one disk, equal disks.
#include "base/memory.h"
#include "base/random.h"
#include "core/algorithms.h"
#include "support/check.h"

enum { MOST = 3 };

static const double RADII[MOST] = {1, 1, 1}, X[MOST] = {1, 3, 5};

typedef struct {
    double x[MOST], span;
    size_t order[MOST];
    coinshelf_contacts contacts[MOST];
    coinshelf_disk gaps[MOST + 1];
    coinshelf_rule rules[MOST];
    coinshelf_facts facts;
    coinshelf_result result;
} Outputs;

static void check_every_call(const double *radii, size_t count, coinshelf_status expected) {
    Outputs out;
    assert_int_equal(coinshelf_place(radii, count, out.x, &out.span), expected);
    assert_int_equal(coinshelf_find_contacts(radii, X, count, out.contacts), expected);
    assert_int_equal(coinshelf_find_gaps(radii, X, count, out.gaps), expected);
    assert_int_equal(coinshelf_find_facts(radii, count, &out.facts), expected);
    assert_int_equal(coinshelf_greedy_rules(radii, count, out.rules), expected);
    assert_int_equal(coinshelf_solve(COINSHELF_GREEDY, radii, count, NULL, out.order, out.x, &out.result),
                     expected);
}

TEST(radii_must_be_in_range) {
    static const double bad[] = {0, -1, NAN, INFINITY, 0.9e-30, 1.1e30};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        check_every_call((const double[]){1, 1, bad[i]}, MOST, COINSHELF_BAD_RADIUS);
    check_every_call((const double[]){COINSHELF_MIN_RADIUS}, 1, COINSHELF_OK);
    check_every_call((const double[]){COINSHELF_MAX_RADIUS}, 1, COINSHELF_OK);
}

TEST(radii_must_be_there_and_not_too_many) {
    check_every_call(NULL, MOST, COINSHELF_BAD_ARGUMENT);
    check_every_call(RADII, COINSHELF_MAX_DISKS + 1, COINSHELF_BAD_ARGUMENT);
}

TEST(outputs_must_be_there) {
    Outputs out;
    const coinshelf_status statuses[] = {
        coinshelf_place(RADII, MOST, NULL, &out.span),
        coinshelf_place(RADII, MOST, out.x, NULL),
        coinshelf_find_contacts(RADII, X, MOST, NULL),
        coinshelf_find_gaps(RADII, X, 0, NULL),
        coinshelf_find_facts(RADII, MOST, NULL),
        coinshelf_greedy_rules(RADII, MOST, NULL),
        coinshelf_solve(COINSHELF_GIVEN, RADII, MOST, NULL, NULL, out.x, &out.result),
        coinshelf_solve(COINSHELF_GIVEN, RADII, MOST, NULL, out.order, NULL, &out.result),
        coinshelf_solve(COINSHELF_GIVEN, RADII, MOST, NULL, out.order, out.x, NULL),
    };
    for (size_t i = 0; i < COUNT_OF(statuses); i++)
        assert_int_equal(statuses[i], COINSHELF_BAD_ARGUMENT);
}

TEST(footpoints_must_be_finite_and_ascend) {
    const double *const bad[] = {NULL, (const double[]){1, 5, 3}, (const double[]){NAN, 3, 5},
                                 (const double[]){1, 3, INFINITY}};
    Outputs out;
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(coinshelf_find_contacts(RADII, bad[i], MOST, out.contacts), COINSHELF_BAD_ARGUMENT);
        assert_int_equal(coinshelf_find_gaps(RADII, bad[i], MOST, out.gaps), COINSHELF_BAD_ARGUMENT);
    }
}

static coinshelf_status solve_with(int algorithm, double time_limit) {
    Outputs out;
    const coinshelf_options options = {.time_limit = time_limit};
    return coinshelf_solve((coinshelf_algorithm)algorithm, RADII, MOST, &options, out.order, out.x,
                           &out.result);
}

TEST(the_algorithm_and_its_options_are_checked) {
    assert_int_equal(solve_with(COINSHELF_LINEAR, 0), COINSHELF_OK);
    assert_int_equal(solve_with(CS_ALGORITHM_COUNT, 0), COINSHELF_BAD_ARGUMENT);
    assert_int_equal(solve_with(-1, 0), COINSHELF_BAD_ARGUMENT);
    assert_int_equal(solve_with(COINSHELF_LINEAR, -1), COINSHELF_BAD_ARGUMENT);
    assert_int_equal(solve_with(COINSHELF_LINEAR, NAN), COINSHELF_BAD_ARGUMENT);
}

TEST(no_disks_need_no_arrays) {
    Outputs out = {.span = 1, .gaps[0].radius = 1, .facts.chain_bound = 1};
    assert_int_equal(coinshelf_place(NULL, 0, NULL, &out.span), COINSHELF_OK);
    assert_int_equal(coinshelf_find_contacts(NULL, NULL, 0, NULL), COINSHELF_OK);
    assert_int_equal(coinshelf_find_gaps(NULL, NULL, 0, out.gaps), COINSHELF_OK);
    assert_int_equal(coinshelf_find_facts(NULL, 0, &out.facts), COINSHELF_OK);
    assert_int_equal(coinshelf_greedy_rules(NULL, 0, NULL), COINSHELF_OK);
    assert_int_equal(coinshelf_solve(COINSHELF_GREEDY, NULL, 0, NULL, NULL, NULL, &out.result), COINSHELF_OK);
    assert_true(out.span == 0 && out.gaps[0].radius == 0 && out.facts.chain_bound == 0);
    assert_true(out.result.span == 0 && out.result.optimal);
}

TEST(every_algorithm_is_optimal_on_equal_disks) {
    for (unsigned algorithm = 0; algorithm < CS_ALGORITHM_COUNT; algorithm++) {
        for (size_t count = 0; count <= MOST; count++) {
            Outputs out;
            assert_int_equal(coinshelf_solve((coinshelf_algorithm)algorithm, RADII, count, NULL, out.order,
                                             out.x, &out.result),
                             COINSHELF_OK);
            assert_close(out.result.span, 2 * (double)count);
            assert_true(out.result.optimal);
            assert_memory_equal(out.x, X, count * sizeof *X);
        }
    }
}

TEST(a_placement_in_any_order_is_checked_as_the_definition_would) {
    enum { COUNT = 5, ROUNDS = 2000 };
    CsRandom random = {12};
    size_t valid_count = 0;
    for (int round = 0; round < ROUNDS; round++) {
        double radii[COUNT], x[COUNT], deepest = 0, left = INFINITY, right = -INFINITY;
        for (size_t i = 0; i < COUNT; i++) {
            radii[i] = 0.1 + 3 * cs_random_unit(&random);
            x[i] = 60 * cs_random_unit(&random) - 30;
            left = fmin(left, x[i] - radii[i]);
            right = fmax(right, x[i] + radii[i]);
            for (size_t j = 0; j < i; j++)
                deepest = fmax(deepest, 2 * sqrt(radii[i] * radii[j]) - fabs(x[i] - x[j]));
        }
        coinshelf_validity found;
        assert_int_equal(coinshelf_check(radii, x, COUNT, 0.25, &found), COINSHELF_OK);
        assert_int_equal(found.valid, deepest <= 0.25);
        assert_close(found.span, right - left);
        if (!found.valid)
            assert_close(found.depth,
                         2 * sqrt(radii[found.left] * radii[found.right]) - (x[found.right] - x[found.left]));
        valid_count += found.valid;
        x[0] = NAN;
        assert_int_equal(coinshelf_check(radii, x, COUNT, 0, &found), COINSHELF_BAD_ARGUMENT);
    }
    assert_true(valid_count > ROUNDS / 10 && valid_count < ROUNDS - ROUNDS / 10);
}

TEST(algorithms_are_found_by_name) {
    coinshelf_algorithm found;
    for (unsigned i = 0; i < CS_ALGORITHM_COUNT; i++)
        assert_true(cs_algorithm_named(cs_algorithms[i].name, &found) && found == i);
    assert_false(cs_algorithm_named("greed", &found));
}

TEST(each_status_has_its_own_text) {
    for (unsigned one = 0; one <= COINSHELF_OUT_OF_MEMORY + 1; one++)
        for (unsigned other = 0; other < one; other++)
            assert_string_not_equal(coinshelf_status_text((coinshelf_status)one),
                                    coinshelf_status_text((coinshelf_status)other));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(radii_must_be_in_range),
        cmocka_unit_test(radii_must_be_there_and_not_too_many),
        cmocka_unit_test(outputs_must_be_there),
        cmocka_unit_test(footpoints_must_be_finite_and_ascend),
        cmocka_unit_test(the_algorithm_and_its_options_are_checked),
        cmocka_unit_test(no_disks_need_no_arrays),
        cmocka_unit_test(every_algorithm_is_optimal_on_equal_disks),
        cmocka_unit_test(a_placement_in_any_order_is_checked_as_the_definition_would),
        cmocka_unit_test(algorithms_are_found_by_name),
        cmocka_unit_test(each_status_has_its_own_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
