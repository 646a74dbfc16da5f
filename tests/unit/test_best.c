// The algorithm `best` as a whole, and its annealing alone.
#include "base/memory.h"
#include "core/algorithms.h"
#include "core/generate.h"
#include "core/search/anneal_sweep.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

// Larger placements are checked against coinshelf_place, because the definition takes O(n²).
enum { MOST_BY_DEFINITION = 1500 };

enum { MOST_PROVED = 16 };

typedef struct {
    double *radius;
    CsInstance instance;
    CsSolution solution;
    pthread_t caller;
    size_t reports, last_report; // the search is cancelled at that one, if it is not 0
    coinshelf_result reported;
} Trial;

static void prepare(Trial *trial, const double *radius, size_t count) {
    *trial = (Trial){.radius = COPY_ARRAY(double, radius, count), .caller = pthread_self()};
    assert_non_null(trial->radius);
    assert_true(cs_instance_init(&trial->instance, trial->radius, count));
}

static void prepare_seeded(Trial *trial, Spread spread, size_t count, double scale) {
    double *const radius = NEW_ARRAY(double, count);
    assert_non_null(radius);
    fill_radii(count, spread, radius, count);
    for (size_t i = 0; i < count; i++)
        radius[i] *= scale;
    prepare(trial, radius, count);
    free(radius);
}

static void prepare_generated(Trial *trial, CsRecipe recipe) {
    Shelf shelf = {0};
    assert_true(cs_generate(recipe, &shelf));
    prepare(trial, shelf.radius, shelf.count);
    shelf_free(&shelf);
}

static void discard(Trial *trial) {
    cs_solution_free(&trial->solution);
    cs_instance_free(&trial->instance);
    free(trial->radius);
}

static void assert_valid(const Trial *trial) {
    const size_t count = trial->instance.count;
    const CsSolution *const solution = &trial->solution;
    double *const radius = NEW_ZEROED(double, count), *const x = NEW_ARRAY(double, count), span = 0;
    bool *const seen = NEW_ZEROED(bool, count);
    assert_true(radius && x && seen);
    for (size_t i = 0; i < count; i++) {
        assert_true(solution->order[i] < count && !seen[solution->order[i]]);
        seen[solution->order[i]] = true;
        radius[i] = trial->radius[solution->order[i]];
    }
    if (count <= MOST_BY_DEFINITION)
        span = reference_place(radius, count, x);
    else
        assert_int_equal(coinshelf_place(radius, count, x, &span), COINSHELF_OK);
    assert_close(solution->span, span);
    for (size_t i = 0; i < count; i++)
        assert_close(solution->x[i], x[i]);
    assert_true(solution->lower_bound > 0 && cs_meets_bound(solution->lower_bound, span));
    free(radius);
    free(x);
    free(seen);
}

static bool check_report(void *context, const coinshelf_result *so_far) {
    Trial *const trial = context;
    assert_true(pthread_equal(pthread_self(), trial->caller));
    assert_valid(trial);
    assert_true(so_far->span == trial->solution.span);
    if (trial->reports > 0) {
        assert_true(so_far->span <= trial->reported.span);
        assert_true(cs_meets_bound(trial->reported.lower_bound, so_far->lower_bound));
    }
    trial->reported = *so_far;
    return ++trial->reports != trial->last_report;
}

static coinshelf_result search(Trial *trial, coinshelf_options options) {
    options.context = trial;
    cs_solution_free(&trial->solution);
    assert_true(cs_solve(COINSHELF_BEST, &trial->instance, &options, &trial->solution));
    assert_valid(trial);
    return cs_verdict(trial->solution.span, trial->solution.lower_bound);
}

static double span_by(const Trial *trial, coinshelf_algorithm algorithm) {
    CsSolution solution;
    assert_true(cs_solve(algorithm, &trial->instance, NULL, &solution));
    const double span = solution.span;
    cs_solution_free(&solution);
    return span;
}

// Proofs of more disks take too long under a sanitizer, but the order must still be found.
static void assert_finds(const double *radius, size_t count, double optimum) {
    const bool provable = count <= MOST_PROVED;
    Trial trial;
    prepare(&trial, radius, count);
    const coinshelf_result result =
        search(&trial, (coinshelf_options){.work_limit = provable ? UINT64_MAX : 2});
    assert_true(result.optimal || !provable);
    assert_near(result.span, optimum, CS_PROOF_TOLERANCE * optimum);
    discard(&trial);
}

TEST(it_agrees_with_brute_force) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, seed % 7 ? 7 : 8);
        assert_finds(sample.radius, sample.count, reference_optimum(sample.radius, sample.count));
    }
}

TEST(it_finds_the_known_optima) {
    FILE *const file = fopen(TEST_DATA "/optima.txt", "r");
    assert_non_null(file);
    size_t cases = 0;
    for (char line[1024]; fgets(line, sizeof line, file);) {
        double numbers[SAMPLE_MOST];
        size_t count = 0;
        for (char *next = line; count < SAMPLE_MOST && (numbers[count] = strtod(next, &next)) > 0;)
            count++;
        if (count > 0)
            assert_finds(numbers + 1, count - 1, numbers[0]);
        cases += count > 0;
    }
    assert_int_equal(fclose(file), 0);
    assert_true(cases > 0);
}

TEST(it_avoids_the_mistakes_of_other_solvers) {
    const Sample samples[] = {
        SAMPLE(2, 0.4, 2), SAMPLE(100, 1, 1, 100), SAMPLE(1, 100),     SAMPLE(100, 1),
        SAMPLE(3e5, 3e5),  SAMPLE(30000, 20000),   SAMPLE(1, 3, 5, 5), SAMPLE(1, 3, 4, 2.147, 3, 2.305, 1)};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        assert_finds(samples[i].radius, samples[i].count,
                     reference_optimum(samples[i].radius, samples[i].count));
    }
}

TEST(a_large_linear_case_is_proved_without_a_search) {
    Trial trial;
    prepare_seeded(&trial, SPREAD_NARROW, 100000, 1);
    assert_true(search(&trial, (coinshelf_options){.time_limit = 1e-9}).optimal);
    discard(&trial);
}

TEST(it_is_never_longer_than_the_others_even_without_time) {
    for (Spread spread = 0; spread < SPREAD_COUNT; spread++) {
        Trial trial;
        prepare_seeded(&trial, spread, 300, 1);
        const double span = search(&trial, (coinshelf_options){.time_limit = 1e-9}).span;
        for (coinshelf_algorithm other = COINSHELF_GIVEN; other < COINSHELF_BEST; other++)
            assert_at_most(span, span_by(&trial, other));
        discard(&trial);
    }
}

TEST(it_goes_on_from_the_given_order) {
    enum { COUNT = 300 };
    Trial first, second;
    prepare_seeded(&first, SPREAD_UNIFORM, COUNT, 1);
    const double span = search(&first, (coinshelf_options){.work_limit = 2}).span;
    double radius[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        radius[i] = first.radius[first.solution.order[i]];
    prepare(&second, radius, COUNT);
    assert_at_most(search(&second, (coinshelf_options){.time_limit = 1e-9}).span, span);
    discard(&first);
    discard(&second);
}

// One for each way of sharing the work: beside the exact search, by copies, by stretches, by a pattern,
// alone.
static const CsRecipe SHARED[] = {{CS_UNIFORM, 36, 1, 100, 1},
                                  {CS_LOG_NORMAL, 300, 0, 0, 1},
                                  {CS_UNIFORM, 700, 1, 100, 1},
                                  {CS_UNIFORM, 9001, 1, 100, 1},
                                  {CS_HARMONIC, 5000, 0, 0, 0}};

TEST(a_work_limit_gives_one_result_on_any_number_of_threads) {
    for (size_t i = 0; i < COUNT_OF(SHARED); i++) {
        Trial one, many;
        prepare_generated(&one, SHARED[i]);
        prepare_generated(&many, SHARED[i]);
        search(&one, (coinshelf_options){.work_limit = 4, .seed = 7, .threads = 1});
        search(&many,
               (coinshelf_options){.work_limit = 4, .seed = 7, .threads = 3, .progress = check_report});
        assert_true(many.reports > 0);
        assert_memory_equal(one.solution.order, many.solution.order,
                            SHARED[i].count * sizeof *one.solution.order);
        assert_true(one.solution.lower_bound == many.solution.lower_bound);
        discard(&one);
        discard(&many);
    }
}

TEST(it_comes_near_the_bound_at_any_scale) {
    static const double scales[] = {1e-9, 1e9};
    for (size_t i = 0; i < 2 * COUNT_OF(scales); i++) {
        Trial trial;
        prepare_seeded(&trial, SPREAD_UNIFORM, i % 2 ? 5000 : 200, scales[i / 2]);
        const coinshelf_result result = search(&trial, (coinshelf_options){.work_limit = 3});
        assert_at_most(result.span, 1.006 * result.lower_bound);
        assert_at_most(1.02 * result.lower_bound, span_by(&trial, COINSHELF_GREEDY));
        discard(&trial);
    }
}

TEST(it_beats_the_greedy_on_heavy_tails) {
    static const CsRecipe recipes[] = {
        {CS_HARMONIC, 300, 0, 0, 0}, {CS_PARETO, 500, 0, 0, 2}, {CS_LOG_NORMAL, 20000, 0, 0, 2}};
    for (size_t i = 0; i < COUNT_OF(recipes); i++) {
        Trial trial;
        prepare_generated(&trial, recipes[i]);
        const double span = search(&trial, (coinshelf_options){.work_limit = 6}).span;
        assert_at_most(1.007 * span, span_by(&trial, COINSHELF_GREEDY));
        discard(&trial);
    }
}

TEST(it_takes_the_widest_range_of_radii) {
    static const size_t counts[] = {70, 3000};
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        Trial trial;
        prepare_generated(&trial, (CsRecipe){CS_LOG_UNIFORM, counts[i], 1e-30, 1e30, 1});
        assert_at_most(search(&trial, (coinshelf_options){.work_limit = 2}).span,
                       span_by(&trial, COINSHELF_GREEDY));
        discard(&trial);
    }
}

TEST(cancelling_leaves_the_order_last_reported) {
    static const size_t counts[] = {500, 70000};
    for (size_t i = 0; i < 4 * COUNT_OF(counts); i++) {
        Trial trial;
        prepare_seeded(&trial, SPREAD_WIDE, counts[i / 4], 1);
        trial.last_report = 1 + i % 4 * 2;
        const coinshelf_options options = {.time_limit = HUGE_VAL, .threads = 2, .progress = check_report};
        assert_true(search(&trial, options).span == trial.reported.span);
        assert_int_equal(trial.reports, trial.last_report);
        discard(&trial);
    }
}

TEST(a_time_limit_ends_a_search_that_proves_nothing) {
    Trial trial;
    prepare_seeded(&trial, SPREAD_WIDE, 1200, 1);
    assert_false(search(&trial, (coinshelf_options){.time_limit = 0.1, .progress = check_report}).optimal);
    discard(&trial);
}

static double span_of_ranks(const Trial *trial, const uint32_t *ranks) {
    double radius[SAMPLE_MOST];
    for (size_t i = 0; i < trial->instance.count; i++)
        radius[i] = trial->instance.ranked_radius[ranks[i]];
    return reference_span(radius, trial->instance.count);
}

// It would, if it measured a move wrongly.
TEST(cold_annealing_never_lengthens_an_order) {
    size_t shortened = 0;
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, 40);
        Trial trial;
        prepare(&trial, sample.radius, sample.count);
        uint32_t ranks[SAMPLE_MOST] = {0};
        for (uint32_t rank = 0; rank < sample.count; rank++)
            ranks[trial.instance.index[rank]] = rank;
        const CsCooling cold = {1e-20 * sample.span, 1e-20 * sample.span};
        double span = sample.span;
        for (uint64_t step = 0; step < 20; step++) {
            CsDiskSide sides[CS_FIRST_SIDE + 2 * SAMPLE_MOST];
            uint64_t keys[SAMPLE_MOST];
            double length;
            cs_anneal(&(CsAnnealing){trial.instance.ranked_radius, ranks, sample.count, CS_NONE, CS_NONE,
                                     cold, 1, 20 * seed + step, sides, keys, &length});
            const double before = span;
            span = span_of_ranks(&trial, ranks);
            assert_at_most(span, before);
            assert_near(length, span, 1e-11 * span);
        }
        shortened += span < 0.999 * sample.span;
        discard(&trial);
    }
    assert_true(shortened > 200);
}

// They would not, if a contact could pass over a cut.
TEST(the_lengths_of_the_stretches_add_up_to_the_span) {
    enum { COUNT = 900, WORKERS = 5 };
    size_t cuts = 0;
    for (uint64_t seed = 0; seed < 20; seed++) {
        Trial trial;
        prepare_generated(&trial, (CsRecipe){CS_LOG_UNIFORM, COUNT, 1, pow(4, (double)seed + 1), seed});
        const double *const ranked_radius = trial.instance.ranked_radius;
        uint32_t ranks[COUNT];
        for (uint32_t rank = 0; rank < COUNT; rank++)
            ranks[trial.instance.index[rank]] = rank;
        CsSweep sweep;
        assert_true(cs_sweep_init(&sweep, ranked_radius, ranks, COUNT, WORKERS));
        CsAnnealing tasks[WORKERS];
        const size_t dealt = cs_sweep_deal(&sweep, (CsCooling){ranked_radius[0], ranked_radius[0] / 100}, 10,
                                           &(CsRandom){seed}, tasks);
        double total = 0, radius[COUNT], x[COUNT];
        for (size_t i = 0; i < dealt; i++) {
            cs_anneal(&tasks[i]);
            total += *tasks[i].length;
        }
        assert_int_equal(sweep.copies, 1);
        for (size_t i = 0; i < COUNT; i++)
            radius[i] = ranked_radius[sweep.ranks[i]];
        assert_near(reference_place(radius, COUNT, x), total, 1e-11 * total);
        cuts += dealt - 1;
        cs_sweep_free(&sweep);
        discard(&trial);
    }
    assert_true(cuts > 40);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_agrees_with_brute_force),
        cmocka_unit_test(it_finds_the_known_optima),
        cmocka_unit_test(it_avoids_the_mistakes_of_other_solvers),
        cmocka_unit_test(a_large_linear_case_is_proved_without_a_search),
        cmocka_unit_test(it_is_never_longer_than_the_others_even_without_time),
        cmocka_unit_test(it_goes_on_from_the_given_order),
        cmocka_unit_test(a_work_limit_gives_one_result_on_any_number_of_threads),
        cmocka_unit_test(it_comes_near_the_bound_at_any_scale),
        cmocka_unit_test(it_beats_the_greedy_on_heavy_tails),
        cmocka_unit_test(it_takes_the_widest_range_of_radii),
        cmocka_unit_test(cancelling_leaves_the_order_last_reported),
        cmocka_unit_test(a_time_limit_ends_a_search_that_proves_nothing),
        cmocka_unit_test(cold_annealing_never_lengthens_an_order),
        cmocka_unit_test(the_lengths_of_the_stretches_add_up_to_the_span),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
