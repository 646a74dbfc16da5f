#include "core/placement.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

// Node 0 is the left wall, node i + 1 is disk i, and the last node is the right wall.
typedef struct {
    size_t last;
    bool touch[SAMPLE_MOST + 2][SAMPLE_MOST + 2];
    bool from_left[SAMPLE_MOST + 2], from_right[SAMPLE_MOST + 2];
} Graph;

static double clearance(const Sample *sample, size_t from, size_t to) {
    const double *const radius = sample->radius, *const x = sample->x;
    if (from == 0)
        return to > sample->count ? sample->span : x[to - 1] - radius[to - 1];
    if (to > sample->count)
        return sample->span - x[from - 1] - radius[from - 1];
    return x[to - 1] - x[from - 1] - reference_reach(radius[from - 1], radius[to - 1]);
}

static Graph graph_of(const Sample *sample) {
    Graph graph = {.last = sample->count + 1};
    graph.from_left[0] = graph.from_right[graph.last] = true;
    for (size_t to = 1; to <= graph.last; to++) {
        for (size_t from = 0; from < to; from++) {
            graph.touch[from][to] = clearance(sample, from, to) <= 1e-12 * sample->span;
            graph.from_left[to] |= graph.touch[from][to] && graph.from_left[from];
        }
    }
    for (size_t from = graph.last; from-- > 0;)
        for (size_t to = from + 1; to <= graph.last; to++)
            graph.from_right[from] |= graph.touch[from][to] && graph.from_right[to];
    return graph;
}

static bool is_hidden(const Graph *graph, size_t node) {
    for (size_t from = 0; from < node; from++)
        for (size_t to = node + 1; to <= graph->last; to++)
            if (graph->touch[from][to] && graph->from_left[from] && graph->from_right[to])
                return true;
    return false;
}

static coinshelf_contacts contacts_by_definition(const Sample *sample, const Graph *graph, size_t disk) {
    const size_t node = disk + 1;
    coinshelf_contacts expected = {
        .left = graph->touch[0][node] ? COINSHELF_WALL : COINSHELF_NOTHING,
        .right = graph->touch[node][graph->last] ? COINSHELF_WALL : COINSHELF_NOTHING,
        .on_chain = graph->from_left[node] && graph->from_right[node],
        .hidden = is_hidden(graph, node),
    };
    for (size_t other = 0; other < sample->count; other++) {
        if (graph->touch[other + 1][node] && sample->radius[other] > sample->radius[disk]) {
            assert_int_equal(expected.left, COINSHELF_NOTHING);
            expected.left = other;
        }
        if (graph->touch[node][other + 1] && sample->radius[other] >= sample->radius[disk]) {
            assert_int_equal(expected.right, COINSHELF_NOTHING);
            expected.right = other;
        }
    }
    return expected;
}

static void find_contacts(const Sample *sample, coinshelf_contacts *contacts) {
    assert_int_equal(coinshelf_find_contacts(sample->radius, sample->x, sample->count, contacts),
                     COINSHELF_OK);
}

static void check_contacts(const Sample *sample) {
    coinshelf_contacts contacts[SAMPLE_MOST];
    find_contacts(sample, contacts);
    const Graph graph = graph_of(sample);
    for (size_t i = 0; i < sample->count; i++) {
        const coinshelf_contacts expected = contacts_by_definition(sample, &graph, i);
        assert_int_equal(contacts[i].left, expected.left);
        assert_int_equal(contacts[i].right, expected.right);
        assert_int_equal(contacts[i].on_chain, expected.on_chain);
        assert_int_equal(contacts[i].hidden, expected.hidden);
    }
}

TEST(tight_placements_agree_with_the_definition) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        const Sample sample = sample_seeded(seed, 40);
        check_contacts(&sample);
    }
}

TEST(greedy_placements_agree_with_the_definition) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        const Sample sample = sample_seeded(seed, 40), greedy = sample_solved(&sample, COINSHELF_GREEDY);
        check_contacts(&greedy);
    }
}

TEST(loose_placements_agree_with_the_definition) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        const Sample sample = sample_seeded(seed, 12), loose = sample_loosened(&sample, seed);
        check_contacts(&loose);
    }
}

TEST(removing_a_hidden_disk_keeps_the_span) {
    size_t hidden = 0;
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Sample sample = sample_seeded(seed, 20);
        coinshelf_contacts contacts[SAMPLE_MOST];
        find_contacts(&sample, contacts);
        for (size_t i = 0; i < sample.count; i++) {
            if (contacts[i].hidden) {
                assert_close(sample_without(&sample, i).span, sample.span);
                hidden++;
            }
        }
    }
    assert_true(hidden > 1000);
}

TEST(an_exact_fit_is_hidden_and_on_a_chain) {
    for (int exponent = -20; exponent <= 20; exponent++) {
        const double unit = 0.7 * pow(10, exponent);
        const Sample exact = SAMPLE(9 * unit, 4 * unit, 36 * unit);
        coinshelf_contacts contacts[3];
        find_contacts(&exact, contacts);
        assert_true(contacts[1].hidden && contacts[1].on_chain);
        assert_true(contacts[1].left == 0 && contacts[1].right == 2 && contacts[0].right == 2);

        const Sample larger = SAMPLE(9 * unit, 4.000000001 * unit, 36 * unit);
        find_contacts(&larger, contacts);
        assert_true(!contacts[1].hidden && contacts[1].on_chain);

        const Sample smaller = SAMPLE(9 * unit, 3.999999999 * unit, 36 * unit);
        find_contacts(&smaller, contacts);
        assert_true(contacts[1].hidden && !contacts[1].on_chain);
    }
}

TEST(slack_closes_the_gaps_of_rounded_footpoints) {
    const CsPlacement placement = cs_placement((const double[]){2, 0.1, 3}, (const double[]){2, 3, 6.899}, 3);
    CsLinks links[3];
    CsMarks marks[3];
    cs_link(placement.radius, 3, links);
    assert_int_equal(cs_mark_contacts(&placement, links, 0, marks), 0);
    assert_int_equal(cs_mark_contacts(&placement, links, 1e-3, marks), 1);
    assert_true(cs_on_chain(marks[0]) && (marks[1] & CS_HIDDEN) && cs_on_chain(marks[2]));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tight_placements_agree_with_the_definition),
        cmocka_unit_test(greedy_placements_agree_with_the_definition),
        cmocka_unit_test(loose_placements_agree_with_the_definition),
        cmocka_unit_test(removing_a_hidden_disk_keeps_the_span),
        cmocka_unit_test(an_exact_fit_is_hidden_and_on_a_chain),
        cmocka_unit_test(slack_closes_the_gaps_of_rounded_footpoints),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
