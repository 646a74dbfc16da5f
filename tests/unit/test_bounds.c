#include "core/algorithms.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

static CsBounds bounds_of(const double *radius, size_t count) {
    CsInstance instance;
    CsBounds bounds;
    assert_true(cs_instance_init(&instance, radius, count));
    assert_true(cs_find_bounds(&instance, &bounds));
    cs_instance_free(&instance);
    return bounds;
}

// Builds the order of Theorem 6 for the largest disks, and adds up the distances between neighbours.
static double chain_of_largest(const CsInstance *instance, size_t length) {
    const double *const radius = instance->ranked_radius;
    uint32_t *const ranks = calloc(length, sizeof *ranks);
    assert_non_null(ranks);
    cs_linear_ranks(radius, length, ranks);
    double chain = radius[ranks[0]] + radius[ranks[length - 1]];
    for (size_t i = 1; i < length; i++)
        chain += reference_reach(radius[ranks[i - 1]], radius[ranks[i]]);
    free(ranks);
    return chain;
}

// The best chain of every `stride`th length.
static double best_chain(const double *radius, size_t count, size_t stride) {
    CsInstance instance;
    assert_true(cs_instance_init(&instance, radius, count));
    double best = 0;
    for (size_t length = 1; length <= count; length += stride)
        best = fmax(best, chain_of_largest(&instance, length));
    cs_instance_free(&instance);
    return best;
}

TEST(no_bound_is_above_the_optimum_and_no_verdict_is_false) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 7);
        const double optimum = reference_optimum(sample.radius, sample.count);
        const coinshelf_facts facts = bounds_of(sample.radius, sample.count).facts;
        assert_at_most(facts.support_bound, optimum);
        assert_at_most(facts.chain_bound, optimum);
        for (unsigned algorithm = 0; algorithm < CS_ALGORITHM_COUNT; algorithm++) {
            size_t order[SAMPLE_MOST];
            double x[SAMPLE_MOST];
            coinshelf_result result;
            assert_int_equal(coinshelf_solve((coinshelf_algorithm)algorithm, sample.radius, sample.count,
                                             NULL, order, x, &result),
                             COINSHELF_OK);
            assert_at_most(optimum, result.span);
            assert_at_most(fmax(facts.support_bound, facts.chain_bound), result.lower_bound);
            assert_at_most(result.optimal ? result.span : result.lower_bound, optimum * (1 + 1e-9));
        }
    }
}

TEST(the_support_bound_is_the_best_total_of_any_unit) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        const Sample sample = sample_seeded(seed, 40);
        const CsBounds bounds = bounds_of(sample.radius, sample.count);
        assert_close(cs_support_total(sample.radius, sample.count, bounds.support_unit),
                     bounds.facts.support_bound);
        for (size_t i = 0; i < sample.count; i++) {
            assert_at_most(cs_support_total(sample.radius, sample.count, sample.radius[i]),
                           bounds.facts.support_bound);
            assert_at_most(cs_support_total(sample.radius, sample.count, 0.9 * sample.radius[i]),
                           bounds.facts.support_bound);
        }
    }
}

TEST(supports_stay_apart_and_between_the_walls) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Sample sample = sample_seeded(seed, 40);
        const double unit = sample.radius[seed % sample.count];
        double covered = 0;
        for (size_t i = 0; i < sample.count; i++) {
            const double reach = coinshelf_support_reach(sample.radius[i], unit);
            assert_int_equal(reach > 0, sample.radius[i] >= unit);
            if (reach > 0) {
                assert_at_most(covered + reach, sample.x[i]);
                covered = sample.x[i] + reach;
            }
        }
        assert_at_most(covered, sample.span);
    }
    assert_close(coinshelf_support_reach(9, 1), 5);
    assert_close(coinshelf_support_reach(9, 4), 8);
}

TEST(the_chain_bound_is_the_best_chain_of_the_largest_disks) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        const Sample sample = sample_seeded(seed, 40);
        assert_close(bounds_of(sample.radius, sample.count).facts.chain_bound,
                     best_chain(sample.radius, sample.count, 1));
    }
}

TEST(a_large_instance_closes_in_on_the_best_chain) {
    enum { COUNT = 30000 };
    static double radius[COUNT];
    for (Spread spread = 0; spread < SPREAD_COUNT; spread++) {
        fill_radii(1, spread, radius, COUNT);
        const CsBounds bounds = bounds_of(radius, COUNT);
        assert_at_most(best_chain(radius, COUNT, 499), bounds.facts.chain_bound * (1 + 1e-4));
        CsInstance instance;
        assert_true(cs_instance_init(&instance, radius, COUNT));
        assert_near(bounds.facts.chain_bound, chain_of_largest(&instance, bounds.chain_length),
                    1e-10 * bounds.facts.chain_bound);
        cs_instance_free(&instance);
    }
}

TEST(a_verdict_allows_a_relative_1e_9) {
    const coinshelf_result proved = cs_verdict(1e12 + 500, 1e12), open = cs_verdict(1.000000002e-12, 1e-12);
    assert_true(proved.optimal && proved.lower_bound == proved.span);
    assert_true(!open.optimal && open.lower_bound == 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_bound_is_above_the_optimum_and_no_verdict_is_false),
        cmocka_unit_test(the_support_bound_is_the_best_total_of_any_unit),
        cmocka_unit_test(supports_stay_apart_and_between_the_walls),
        cmocka_unit_test(the_chain_bound_is_the_best_chain_of_the_largest_disks),
        cmocka_unit_test(a_large_instance_closes_in_on_the_best_chain),
        cmocka_unit_test(a_verdict_allows_a_relative_1e_9),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
