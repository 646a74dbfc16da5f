#include "base/memory.h"
#include "base/random.h"
#include "core/generate.h"
#include "core/proof/fillings.h"
#include "core/proof/proof.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <stdio.h>

typedef struct {
    CsProofLimits limits; // all zero for the usual ones
    unsigned work;
} Way;

enum { ROOMY = 1000000 };

// The usual way; priced from the start, with long fronts and short ones, with strides and none; and cramped.
static const Way ways[] = {{{0}, 1000},           {{0, ROOMY, 200, 1}, 1},    {{0, ROOMY, 1, 1e-4}, 1},
                           {{0, ROOMY, 3, 1}, 3}, {{300, ROOMY, 2, 1e-6}, 1}, {{0, 200, 32, 1e-2}, 1}};

typedef struct {
    double span, lower_bound;
    size_t calls;
} Outcome;

static double span_of_ranks(const CsInstance *instance, const uint32_t *ranks) {
    double radius[SAMPLE_MOST];
    bool seen[SAMPLE_MOST] = {0};
    for (size_t i = 0; i < instance->count; i++) {
        assert_true(ranks[i] < instance->count && !seen[ranks[i]]);
        seen[ranks[i]] = true;
        radius[i] = instance->ranked_radius[ranks[i]];
    }
    return reference_span(radius, instance->count);
}

// Runs to the end from a span that is said to be known. The bound may never fall, and so is true throughout
// if it is true at the end.
static Outcome prove(const Sample *sample, double known_span, Way way) {
    CsInstance instance;
    assert_true(cs_instance_init(&instance, sample->radius, sample->count));
    CsProof *const proof = way.limits.forest
                               ? cs_proof_create_limited(instance.ranked_radius, sample->count, way.limits)
                               : cs_proof_create(instance.ranked_radius, sample->count);
    assert_non_null(proof);
    Outcome outcome = {.span = known_span};
    for (CsProofNews news = {0}; !news.finished; outcome.calls++) {
        assert_true(cs_proof_advance(proof, outcome.span, way.work, &news));
        assert_true(news.lower_bound >= outcome.lower_bound);
        outcome.lower_bound = news.lower_bound;
        if (news.ranks) {
            const double span = span_of_ranks(&instance, news.ranks);
            assert_true(span < outcome.span);
            outcome.span = span;
        }
    }
    cs_proof_destroy(proof);
    cs_instance_free(&instance);
    return outcome;
}

static void assert_proves(const Sample *sample, double known_span, Way way, double optimum) {
    const Outcome outcome = prove(sample, known_span, way);
    assert_at_most(outcome.lower_bound, optimum);
    const bool may_give_up = way.limits.forest > 0 && way.limits.forest < ROOMY;
    assert_true(may_give_up || cs_meets_bound(outcome.span, outcome.lower_bound));
}

static void assert_proves_every_way(const Sample *sample) {
    const double optimum = reference_optimum(sample->radius, sample->count);
    const double known[] = {INFINITY, sample->span, optimum * (1 + 2e-9), optimum};
    for (size_t way = 0; way < COUNT_OF(ways); way++)
        for (size_t i = 0; i < COUNT_OF(known); i++)
            assert_proves(sample, known[i], ways[way], optimum);
}

TEST(it_finds_and_proves_what_brute_force_finds) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, seed % 16 ? 7 : 9);
        const double optimum = reference_optimum(sample.radius, sample.count);
        assert_proves(&sample, INFINITY, ways[seed % COUNT_OF(ways)], optimum);
        assert_proves(&sample, optimum * (1 + 2e-9), ways[seed / 7 % COUNT_OF(ways)], optimum);
    }
}

TEST(mirror_images_and_equal_radii_do_not_cut_off_the_optimum) {
    const Sample samples[] = {SAMPLE(1, 3, 4, 2.147, 3, 2.305, 1),
                              SAMPLE(1, 3, 5, 5),
                              SAMPLE(2, 0.4, 2),
                              SAMPLE(100, 1, 1, 100),
                              SAMPLE(9, 4, 4),
                              SAMPLE(7, 7, 7, 7, 7),
                              SAMPLE(1, 100),
                              SAMPLE(36, 36, 9, 9, 9, 4, 1.5),
                              SAMPLE(1e30, 1e-30, 1e30, 1, 3e29)};
    for (size_t i = 0; i < COUNT_OF(samples); i++)
        assert_proves_every_way(&samples[i]);
}

static double optimum_by_splitting(const Sample *sample) {
    return reference_optimum_by_splitting(sample->radius, sample->count);
}

static void assert_agrees_with_splitting(const Sample *sample, uint64_t seed) {
    const double optimum = optimum_by_splitting(sample);
    if (sample->count < 8)
        assert_close(optimum, reference_optimum(sample->radius, sample->count));
    assert_proves(sample, INFINITY, ways[0], optimum);
    assert_proves(sample, optimum * (1 + 2e-9), ways[1 + seed / 7 % (COUNT_OF(ways) - 1)], optimum);
}

TEST(beyond_brute_force_it_agrees_with_splitting_at_the_largest_disk) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, SPLIT_MOST);
        assert_agrees_with_splitting(&sample, seed);
    }
}

static Sample generated(CsRecipe recipe) {
    Shelf shelf = {0};
    assert_true(cs_generate(recipe, &shelf));
    const Sample sample = sample_of(shelf.radius, recipe.count);
    shelf_free(&shelf);
    return sample;
}

TEST(it_agrees_on_every_family_and_with_ties_and_specks) {
    for (uint64_t seed = 0; seed < 84; seed++) {
        const CsFamily family = (CsFamily)(seed % CS_FAMILY_COUNT);
        Sample sample = generated((CsRecipe){family, SPLIT_MOST - seed % 7, 1, 36, seed});
        for (size_t i = 0; seed % 5 == 1 && i < sample.count; i++)
            sample.radius[i] = ceil(sample.radius[i] * 8);
        for (size_t i = 0; seed % 5 == 2 && i < sample.count; i++)
            sample.radius[i] *= i % 6 ? 1e20 : 1e-20;
        assert_agrees_with_splitting(&sample, seed);
    }
}

// Makes both passes under random prices. Returns the bound from the first.
static double weigh_and_prune(CsForest *forest, double aim, CsRandom *random) {
    double price[CS_PROOF_MOST] = {0};
    const double level = 3 * cs_random_unit(random);
    for (size_t rank = 0; rank < forest->disk_count; rank++)
        price[rank] = forest->disks->reach[CS_PROOF_WALL][rank] * (level - cs_random_unit(random) / 2);
    CsFillings fillings = {0};
    CsTree tree;
    int64_t steps = INT64_MAX;
    const double grain = cs_random_below(random, 2) ? 0 : aim / 100;
    const CsThinning thinning = {.grain = grain, .most = 1 + cs_random_below(random, 40)};
    assert_true(cs_fillings_start(&fillings, forest, price, thinning));
    assert_true(cs_fillings_weigh(&fillings, &steps));
    cs_fillings_best(&fillings, &tree);
    assert_true(cs_fillings_prune(&fillings, aim, &steps) && cs_forest_sweep(forest));
    cs_fillings_free(&fillings);
    return tree.value;
}

// The search could hide a lost order by finding it some other way first. Here only the forest holds it.
TEST(no_prices_prune_the_best_order_or_bound_above_it) {
    static CsProofDisks disks;
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, 11);
        const double optimum = optimum_by_splitting(&sample), aim = optimum * (1 + 1e-11);
        CsInstance instance;
        assert_true(cs_instance_init(&instance, sample.radius, sample.count));
        cs_proof_disks_init(&disks, instance.ranked_radius, sample.count);
        CsForest forest;
        assert_true(cs_forest_init(&forest, &disks, sample.count));
        CsRandom random = {seed};
        while (forest.counted < sample.count) {
            for (size_t passes = 0; passes < 4; passes++)
                assert_true(weigh_and_prune(&forest, aim, &random) < aim && forest.gap_count > 0);
            assert_int_equal(cs_forest_count_next(&forest, SIZE_MAX), CS_FOREST_COUNTED);
            assert_true(forest.gap_count > 0);
        }
        const double value = weigh_and_prune(&forest, optimum * (1 - 1e-11), &random);
        assert_near(value, optimum, 1e-11 * optimum);
        assert_int_equal(forest.gap_count, 0);
        cs_forest_free(&forest);
        cs_instance_free(&instance);
    }
}

// Equal disks take their diameters, and small ones that just fit between them add nothing.
TEST(it_counts_as_many_equal_disks_as_it_can_hold) {
    for (size_t large = CS_PROOF_MOST / 2 + 1; large <= CS_PROOF_MOST; large += CS_PROOF_MOST / 2 - 1) {
        Sample sample = {.count = CS_PROOF_MOST};
        for (size_t i = 0; i < sample.count; i++)
            sample.radius[i] = i < large ? 4 : 1;
        assert_proves(&sample, INFINITY, ways[0], 8 * (double)large);
    }
}

TEST(it_proves_the_known_optima) {
    FILE *const file = fopen(TEST_DATA "/optima.txt", "r");
    assert_non_null(file);
    size_t instances = 0;
    for (char line[1024]; fgets(line, sizeof line, file);) {
        if (line[0] == '#')
            continue;
        Sample sample = {0};
        char *at = NULL;
        const double optimum = strtod(line, &at);
        while ((sample.radius[sample.count] = strtod(at, &at)) > 0)
            sample.count++;
        const Outcome outcome = prove(&sample, INFINITY, ways[0]);
        assert_near(outcome.span, optimum, 1e-9 * optimum);
        assert_near(outcome.lower_bound, optimum, 1e-9 * optimum);
        instances++;
    }
    assert_int_equal(fclose(file), 0);
    assert_int_equal(instances, 36);
}

TEST(it_proves_thirty_harmonic_disks) {
    const Sample sample = generated((CsRecipe){.family = CS_HARMONIC, .count = 30});
    const Outcome outcome = prove(&sample, sample.span, ways[0]);
    assert_true(cs_meets_bound(outcome.span, outcome.lower_bound));
    assert_at_most(outcome.lower_bound, outcome.span);
}

TEST(the_same_calls_give_the_same_news) {
    Sample sample = {.count = 20};
    fill_radii(1, SPREAD_UNIFORM, sample.radius, sample.count);
    const Way way = {.work = 1};
    const Outcome one = prove(&sample, INFINITY, way), other = prove(&sample, INFINITY, way);
    assert_true(one.calls > 10 && one.calls == other.calls);
    assert_true(one.span == other.span && one.lower_bound == other.lower_bound);
}

static CsProofNews news_of_one_round(const double *ranked_radius, size_t count) {
    CsProof *const proof = cs_proof_create(ranked_radius, count);
    CsProofNews news;
    assert_non_null(proof);
    assert_true(cs_proof_advance(proof, INFINITY, 1000, &news));
    cs_proof_destroy(proof);
    return news;
}

TEST(among_many_disks_it_bounds_by_the_largest_or_gives_up) {
    enum { MANY = 1000, LARGE = 6 };
    static double radius[MANY] = {900, 800, 500, 210, 200, 150};
    for (size_t i = LARGE; i < MANY; i++)
        radius[i] = 1e-6;
    const CsProofNews few_large = news_of_one_round(radius, MANY);
    const double optimum = reference_optimum(radius, LARGE);
    assert_true(few_large.finished && !few_large.ranks);
    assert_near(few_large.lower_bound, optimum, 1e-9 * optimum);

    for (size_t i = 0; i < MANY; i++)
        radius[i] = (double)(MANY - i);
    const CsProofNews all_alike = news_of_one_round(radius, MANY), none = news_of_one_round(radius, 0);
    assert_true(all_alike.finished && !all_alike.ranks && all_alike.lower_bound == 0);
    assert_true(none.finished && !none.ranks && none.lower_bound == 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_finds_and_proves_what_brute_force_finds),
        cmocka_unit_test(mirror_images_and_equal_radii_do_not_cut_off_the_optimum),
        cmocka_unit_test(beyond_brute_force_it_agrees_with_splitting_at_the_largest_disk),
        cmocka_unit_test(it_agrees_on_every_family_and_with_ties_and_specks),
        cmocka_unit_test(no_prices_prune_the_best_order_or_bound_above_it),
        cmocka_unit_test(it_counts_as_many_equal_disks_as_it_can_hold),
        cmocka_unit_test(it_proves_thirty_harmonic_disks),
        cmocka_unit_test(it_proves_the_known_optima),
        cmocka_unit_test(the_same_calls_give_the_same_news),
        cmocka_unit_test(among_many_disks_it_bounds_by_the_largest_or_gives_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
