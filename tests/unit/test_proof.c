#include "base/memory.h"
#include "base/random.h"
#include "core/proof/proof.h"
#include "core/proof/walks.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <limits.h>
#include <stdio.h>

typedef struct {
    CsProofLimits limits; // all zero for the usual ones
    unsigned work;
} Way;

// The usual way, then with a table that is always full, with coarse walks, with fine ones, and with none.
static const Way ways[] = {{{0}, 1000},          {{1, 1, UINT_MAX}, 1}, {{5, 1, 0}, 1},
                           {{1000, 2000, 0}, 1}, {{40, 30, 100}, 1},    {{1000, 1, UINT_MAX}, 3}};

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
    CsProof *const proof = way.limits.table_entries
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
    assert_true(cs_meets_bound(outcome.span, outcome.lower_bound));
}

static void assert_proves_every_way(const Sample *sample) {
    const double optimum = reference_optimum(sample->radius, sample->count);
    const double known[] = {INFINITY, sample->span, optimum * (1 + 2e-9), optimum};
    for (size_t way = 0; way < COUNT_OF(ways); way++)
        for (size_t i = 0; i < COUNT_OF(known); i++)
            assert_proves(sample, known[i], ways[way], optimum);
}

TEST(it_finds_and_proves_what_brute_force_finds) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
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

TEST(beyond_brute_force_it_agrees_with_splitting_at_the_largest_disk) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        const Sample sample = sample_seeded(seed, SPLIT_MOST);
        const double optimum = optimum_by_splitting(&sample);
        if (sample.count < 8)
            assert_close(optimum, reference_optimum(sample.radius, sample.count));
        assert_proves(&sample, INFINITY, ways[0], optimum);
        assert_proves(&sample, optimum * (1 + 2e-9), ways[2 + seed / SPREAD_COUNT % 3], optimum);
    }
}

// Follows a random order. At every step, its walk and the bound on the rest must stay within the real shelf.
static void assert_walk_is_short(const CsWalks *walks, const double *ranked_radius, CsRandom *random) {
    const size_t count = walks->disk_count;
    size_t order[SAMPLE_MOST] = {0}, stop = 0;
    double radius[SAMPLE_MOST], x[SAMPLE_MOST], length = 0, prices_left = 0;
    for (size_t rank = 0; rank < count; rank++) {
        const size_t slot = cs_random_below(random, rank + 1);
        order[rank] = order[slot];
        order[slot] = rank;
        prices_left += walks->price[rank];
    }
    for (size_t i = 0; i < count; i++)
        radius[i] = ranked_radius[order[i]];
    const double span = reference_place(radius, count, x);
    CsRankSet left = cs_only_rank(count) - 1;
    for (size_t i = 0; i < count; i++) {
        assert_at_most(length + prices_left + cs_walks_rest(walks, left, count - i)[stop], span);
        length += walks->advance[stop * count + order[i]];
        stop = walks->next[stop * count + order[i]];
        assert_at_most(length + walks->to_wall[stop], reference_place(radius, i + 1, x));
        prices_left -= walks->price[order[i]];
        left ^= cs_only_rank(order[i]);
    }
}

TEST(no_walk_is_longer_than_its_order) {
    static CsProofDisks disks;
    for (uint64_t seed = 0; seed < 60; seed++) {
        CsRandom random = {seed};
        const size_t count = disks.count = CS_WALKS_FEWEST_DISKS + cs_random_below(&random, 20);
        double radius[SAMPLE_MOST], price[SAMPLE_MOST];
        fill_radii(seed, (Spread)(seed % SPREAD_COUNT), radius, count);
        CsInstance instance;
        assert_true(cs_instance_init(&instance, radius, count));
        for (size_t rank = 0; rank < count; rank++) {
            const double own = disks.reach[CS_PROOF_WALL][rank] = instance.ranked_radius[rank];
            price[rank] = 2 * own * cs_random_unit(&random);
            for (size_t other = 0; other < count; other++)
                disks.reach[rank][other] = reference_reach(own, instance.ranked_radius[other]);
        }
        CsWalks walks;
        int64_t steps = 0;
        assert_true(cs_walks_init(&walks, &disks, count, 1 + cs_random_below(&random, 2000)));
        cs_walks_solve(&walks, price, seed % 2, &steps);
        for (size_t orders = 0; orders < 300; orders++)
            assert_walk_is_short(&walks, instance.ranked_radius, &random);
        cs_walks_free(&walks);
        cs_instance_free(&instance);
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
        cmocka_unit_test(no_walk_is_longer_than_its_order),
        cmocka_unit_test(it_proves_the_known_optima),
        cmocka_unit_test(the_same_calls_give_the_same_news),
        cmocka_unit_test(among_many_disks_it_bounds_by_the_largest_or_gives_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
