#include "base/memory.h"
#include "base/random.h"
#include "core/bound/class_bound.h"
#include "core/bound/gap_costs.h"
#include "core/generate.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

static CsClassBound bound_after(const double *radius, size_t count, unsigned calls, unsigned work) {
    CsInstance instance;
    CsClassBound bound = {0};
    assert_true(cs_instance_init(&instance, radius, count));
    for (unsigned call = 0; call < calls; call++) {
        const double before = bound.lower_bound;
        cs_class_bound_advance(&bound, &instance, work);
        assert_true(bound.lower_bound >= before && !bound.out_of_memory);
    }
    cs_class_bound_free(&bound);
    cs_instance_free(&instance);
    return bound;
}

static double finished_bound(const double *radius, size_t count) {
    const CsClassBound bound = bound_after(radius, count, 100, 1000);
    assert_true(bound.finished);
    return bound.lower_bound;
}

// Climbs from random prices and partners towards the highest bound, which is where a false one would be.
static double climb(const double *radius, size_t count, size_t class_count, CsRandom *random) {
    static CsGapCosts costs;
    CsInstance instance;
    CsClasses classes;
    assert_true(cs_instance_init(&instance, radius, count));
    cs_classes_init(&classes, instance.ranked_radius, count);
    cs_classes_split(&classes, class_count);
    double highest = -HUGE_VAL;
    for (size_t trial = 0; trial < 100; trial++) {
        CsClass *const changed = &classes.at[1 + cs_random_below(random, classes.count)];
        const CsClass before = *changed;
        const double other = sqrt(radius[cs_random_below(random, count)]), share = cs_random_unit(random);
        if (trial % 2)
            changed->partner = trial % 3 ? other : 2 * share * other;
        else
            changed->discount = trial % 3 ? 2 * share * changed->size * changed->size : 0;
        const double bound = cs_find_gap_costs(&classes, &costs);
        assert_true(isfinite(bound) != 0);
        if (bound < highest)
            *changed = before;
        highest = fmax(highest, bound);
    }
    cs_instance_free(&instance);
    return highest;
}

// With no tolerance: the bound's own margin has to cover the rounding.
static void assert_true_bounds(const Sample *sample, double optimum, uint64_t seed) {
    CsRandom random = {seed};
    for (size_t classes = 1; classes <= sample->count; classes += 1 + classes / 4)
        assert_true(climb(sample->radius, sample->count, classes, &random) <= optimum);
    assert_true(bound_after(sample->radius, sample->count, 1, 20).lower_bound <= optimum);
}

TEST(no_classes_or_prices_pass_what_brute_force_finds) {
    for (uint64_t seed = 0; seed < 150; seed++) {
        const Sample sample = sample_seeded(seed, 7);
        assert_true_bounds(&sample, reference_optimum(sample.radius, sample.count), seed);
    }
}

TEST(nor_what_splitting_at_the_largest_disk_finds) {
    for (uint64_t seed = 0; seed < 30; seed++) {
        const Sample sample = sample_seeded(seed, SPLIT_MOST);
        assert_true_bounds(&sample, reference_optimum_by_splitting(sample.radius, sample.count), seed);
    }
}

TEST(it_holds_with_ties_exact_fits_walls_and_extreme_ratios) {
    const double at_wall = (sqrt(2) - 1) * (sqrt(2) - 1);
    const Sample samples[] = {SAMPLE(5),
                              SAMPLE(7, 7, 7, 7, 7),
                              SAMPLE(4, 1, 4, 1, 4),
                              SAMPLE(1, at_wall, at_wall),
                              SAMPLE(100, 1, 1, 100),
                              SAMPLE(36, 36, 9, 9, 9, 4, 1.5),
                              SAMPLE(1, 3, 4, 2.147, 3, 2.305, 1),
                              SAMPLE(1, 1 + 0x1p-52, 1 + 0x1p-51, 1 - 0x1p-53),
                              SAMPLE(1e30, 1e-30, 1e30, 1, 3e29),
                              SAMPLE(1e-30, 2e-30, 1e-30, 9e-30),
                              SAMPLE(1e30, 1e20, 1e10, 1, 1e-10, 1e-20, 1e-30)};
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        for (uint64_t seed = 0; seed < 2; seed++)
            assert_true_bounds(&samples[i], reference_optimum(samples[i].radius, samples[i].count), seed);
}

// Disks of radius 1 touch, and under each contact hide one of 1/4 and two of 1/9, all fitting exactly.
TEST(it_meets_a_long_shelf_of_exact_fits_and_charges_for_one_that_overflows) {
    enum { LARGE = 500, COUNT = 4 * LARGE - 3, EXTRA = 200 };
    static double radius[COUNT + EXTRA], x[COUNT];
    for (size_t i = 0; i < COUNT + EXTRA; i++)
        radius[i] = i >= COUNT || i % 4 == 2 ? 0.25 : i % 2 ? 1.0 / 9 : 1;
    assert_close(reference_place(radius, COUNT, x), 2 * LARGE);
    const double bound = finished_bound(radius, COUNT);
    assert_true(bound <= 2 * LARGE && bound > 1.999 * LARGE);
    assert_true(finished_bound(radius, COUNT + EXTRA) > 2 * LARGE + EXTRA / 10.0);
}

static coinshelf_result best_of(const Shelf *shelf, coinshelf_options options) {
    size_t *const order = NEW_ARRAY(size_t, shelf->count);
    double *const x = NEW_ARRAY(double, shelf->count);
    coinshelf_result result;
    assert_true(order && x);
    assert_int_equal(
        coinshelf_solve(COINSHELF_BEST, shelf->radius, shelf->count, &options, order, x, &result),
        COINSHELF_OK);
    free(order);
    free(x);
    return result;
}

TEST(on_long_shelves_the_search_certifies_more_than_the_chain_bound) {
    const CsRecipe recipes[] = {{CS_LOG_UNIFORM, 300, 1, 36, 1},
                                {.family = CS_HARMONIC, .count = 100},
                                {.family = CS_LOG_NORMAL, .count = 3000, .seed = 1}};
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        Shelf shelf = {0};
        coinshelf_facts facts;
        assert_true(cs_generate(recipes[i], &shelf));
        assert_int_equal(coinshelf_find_facts(shelf.radius, shelf.count, &facts), COINSHELF_OK);
        const coinshelf_result best = best_of(&shelf, (coinshelf_options){.work_limit = 17});
        assert_true(best.lower_bound > 1.002 * facts.chain_bound && best.lower_bound < best.span);
        shelf_free(&shelf);
    }
}

TEST(costs_that_overflow_leave_it_true) {
    enum { COUNT = 100000 };
    static CsGapCosts costs;
    static double radius[COUNT], x[COUNT];
    for (size_t rank = 0; rank < COUNT; rank++)
        radius[rank] = rank == 0 ? 1e30 : 3e29 * (1 - 0.5 * (double)rank / COUNT);
    CsClasses classes;
    cs_classes_init(&classes, radius, COUNT);
    cs_classes_split(&classes, CS_MOST_CLASSES);
    const double bound = cs_find_gap_costs(&classes, &costs);
    assert_true(costs.cost[cs_gap_cell(CS_WALL_CLASS, 1, 0)] == -HUGE_VAL);
    assert_true(classes.at[1].count == 1 && isfinite(costs.own[1][0]));
    static size_t order[COUNT];
    coinshelf_result linear;
    assert_int_equal(coinshelf_solve(COINSHELF_LINEAR, radius, COUNT, NULL, order, x, &linear), COINSHELF_OK);
    assert_true(bound <= linear.span && bound > 0.9 * linear.span);
}

TEST(the_bound_depends_on_the_work_and_not_on_how_it_is_cut) {
    double radius[200];
    fill_radii(1, SPREAD_WIDE, radius, COUNT_OF(radius));
    const double whole = bound_after(radius, COUNT_OF(radius), 1, 600).lower_bound;
    assert_true(whole > bound_after(radius, COUNT_OF(radius), 1, 1).lower_bound);
    assert_true(whole == bound_after(radius, COUNT_OF(radius), 200, 3).lower_bound);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_classes_or_prices_pass_what_brute_force_finds),
        cmocka_unit_test(nor_what_splitting_at_the_largest_disk_finds),
        cmocka_unit_test(it_holds_with_ties_exact_fits_walls_and_extreme_ratios),
        cmocka_unit_test(it_meets_a_long_shelf_of_exact_fits_and_charges_for_one_that_overflows),
        cmocka_unit_test(on_long_shelves_the_search_certifies_more_than_the_chain_bound),
        cmocka_unit_test(costs_that_overflow_leave_it_true),
        cmocka_unit_test(the_bound_depends_on_the_work_and_not_on_how_it_is_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
