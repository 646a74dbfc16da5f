#include "base/random.h"
#include "core/algorithms.h"
#include "core/greedy.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

static const double TIE = 1e-11;

// The rules of Section 5 on a plain array, from left to right.
typedef struct {
    size_t count;
    uint32_t rank[SAMPLE_MOST];
    double size[SAMPLE_MOST], x[SAMPLE_MOST];
    double left, right;
} Plain;

static void insert(Plain *plain, size_t slot, double size, double x) {
    for (size_t i = plain->count; i > slot; i--) {
        plain->rank[i] = plain->rank[i - 1];
        plain->size[i] = plain->size[i - 1];
        plain->x[i] = plain->x[i - 1];
    }
    plain->rank[slot] = (uint32_t)plain->count++;
    plain->size[slot] = size;
    plain->x[slot] = x;
    plain->left = fmin(plain->left, x - size * size);
    plain->right = fmax(plain->right, x + size * size);
}

static double room_before(const Plain *plain, size_t slot) {
    return (plain->x[slot] - plain->x[slot - 1]) / (2 * (plain->size[slot - 1] + plain->size[slot]));
}

// The rules leave the choice among equally roomy gaps open, so the gap after rank `favoured` wins a tie.
static size_t roomiest_slot(const Plain *plain, uint32_t favoured) {
    size_t best = 0;
    double most = 0;
    for (size_t slot = 1; slot < plain->count; slot++) {
        const double room = room_before(plain, slot) * (plain->rank[slot - 1] == favoured ? 1 + TIE : 1);
        if (room > most) {
            most = room;
            best = slot;
        }
    }
    return best;
}

static coinshelf_rule plain_step(Plain *plain, double d, uint32_t favoured) {
    if (plain->count == 0) {
        insert(plain, 0, d, 0);
        return COINSHELF_RULE_FIRST;
    }
    const size_t slot = roomiest_slot(plain, favoured), last = plain->count - 1;
    if (slot > 0 && room_before(plain, slot) * (1 + TIE) >= d) {
        const double a = plain->size[slot - 1], b = plain->size[slot];
        insert(plain, slot, d, a <= b ? plain->x[slot - 1] + 2 * a * d : plain->x[slot] - 2 * b * d);
        return COINSHELF_RULE_GAP;
    }
    const double a = plain->size[0], z = plain->size[last];
    const double at_left = plain->x[0] - 2 * a * d, at_right = plain->x[last] + 2 * z * d;
    const bool left_free = at_left - d * d >= plain->left * (1 + TIE);
    const bool right_free = at_right + d * d <= plain->right * (1 + TIE);
    if (left_free || (!right_free && a > z))
        insert(plain, 0, d, at_left);
    else
        insert(plain, last + 1, d, at_right);
    return left_free || right_free ? COINSHELF_RULE_FREE_END : COINSHELF_RULE_WIDENING_END;
}

static void check_against_plain(const Sample *sample, size_t *uses) {
    const size_t count = sample->count;
    CsInstance instance;
    CsGreedy greedy;
    coinshelf_rule rules[SAMPLE_MOST];
    assert_true(cs_instance_init(&instance, sample->radius, count));
    assert_true(cs_greedy_init(&greedy, instance.ranked_radius, count, instance.ranked_radius[count - 1]));
    assert_int_equal(coinshelf_greedy_rules(sample->radius, count, rules), COINSHELF_OK);
    Plain plain = {0};
    for (size_t rank = 0; rank < count; rank++) {
        const CsGreedyStep step = cs_greedy_step(&greedy);
        const double before = plain.right - plain.left;
        const coinshelf_rule rule =
            plain_step(&plain, sqrt(instance.ranked_radius[rank]), step.roomiest.left);
        assert_int_equal(step.rule, rule);
        assert_int_equal(rules[instance.index[rank]], rule);
        if (rule == COINSHELF_RULE_FREE_END || rule == COINSHELF_RULE_WIDENING_END)
            assert_close(before + step.growth[step.side], plain.right - plain.left);
        uses[rule]++;
    }
    const Sample solved = sample_solved(sample, COINSHELF_GREEDY);
    assert_close(solved.span, plain.right - plain.left);
    for (size_t i = 0; i < count; i++) {
        assert_close(solved.radius[i], instance.ranked_radius[plain.rank[i]]);
        assert_near(solved.x[i], plain.x[i] - plain.left, 1e-12 * solved.span);
    }
    cs_greedy_free(&greedy);
    cs_instance_free(&instance);
}

TEST(follows_the_rules_of_the_paper) {
    size_t uses[COINSHELF_RULE_WIDENING_END + 1] = {0};
    for (uint64_t seed = 0; seed < 3000; seed++) {
        const Sample sample = sample_seeded(seed, SAMPLE_MOST);
        check_against_plain(&sample, uses);
    }
    for (coinshelf_rule rule = COINSHELF_RULE_FIRST; rule <= COINSHELF_RULE_WIDENING_END; rule++)
        assert_true(uses[rule] > 100);
}

TEST(is_valid_and_within_four_thirds_of_the_support_bound) {
    for (uint64_t seed = 0; seed < 6000; seed++) {
        const Sample sample = sample_seeded(seed, seed % 2 ? SAMPLE_MOST : 8);
        const Sample solved = sample_solved(&sample, COINSHELF_GREEDY);
        coinshelf_facts facts;
        assert_int_equal(coinshelf_find_facts(sample.radius, sample.count, &facts), COINSHELF_OK);
        assert_valid_placement(solved.radius, solved.x, solved.count, solved.span);
        assert_at_most(solved.span, facts.support_bound * 4 / 3);
    }
}

TEST(does_not_depend_on_the_input_order) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, 40), reordered = sample_solved(&sample, COINSHELF_LINEAR);
        const Sample one = sample_solved(&sample, COINSHELF_GREEDY);
        const Sample other = sample_solved(&reordered, COINSHELF_GREEDY);
        assert_memory_equal(one.radius, other.radius, sizeof one.radius);
        assert_memory_equal(one.x, other.x, sizeof one.x);
    }
}

TEST(a_hidden_disk_leans_on_its_smaller_neighbour) {
    const Sample sample = SAMPLE(1, 64, 100), solved = sample_solved(&sample, COINSHELF_GREEDY);
    assert_close(solved.radius[1], 1);
    assert_close(solved.x[2] - solved.x[1], 16);
}

static double span_by(coinshelf_algorithm algorithm, const double *radius, size_t count) {
    CsInstance instance;
    CsSolution solution;
    assert_true(cs_instance_init(&instance, radius, count));
    assert_true(cs_solve(algorithm, &instance, NULL, &solution));
    const double span = solution.span;
    cs_solution_free(&solution);
    cs_instance_free(&instance);
    return span;
}

static double ratio_to_linear(size_t k) {
    double radius[101];
    for (size_t i = 0; i <= 2 * k; i++)
        radius[i] = i <= k ? 99 : 25;
    return span_by(COINSHELF_GREEDY, radius, 2 * k + 1) / span_by(COINSHELF_LINEAR, radius, 2 * k + 1);
}

TEST(loses_when_small_disks_just_miss_the_gaps) {
    assert_near(ratio_to_linear(4), 1.148, 5e-4);
    assert_near(ratio_to_linear(50), 1.237, 5e-4);
}

TEST(exact_fits_hold_far_along_the_shelf) {
    enum { LARGE = 20000, COUNT = LARGE + 3 * (LARGE - 1) };
    static double radius[COUNT];
    // Between two disks of size 1 goes one of size 1/2, and on either side of that one of size 1/3.
    for (size_t i = 0; i < COUNT; i++)
        radius[i] = 0.7 / (i < LARGE ? 1 : i < 2 * LARGE - 1 ? 4 : 9);
    static coinshelf_rule rules[COUNT];
    assert_int_equal(coinshelf_greedy_rules(radius, COUNT, rules), COINSHELF_OK);
    for (size_t i = LARGE; i < COUNT; i++)
        assert_int_equal(rules[i], COINSHELF_RULE_GAP);
}

// Few different rooms make many ties. The queue grows and shrinks by turns, and is often empty.
TEST(the_queue_gives_the_roomiest_gap_and_the_next) {
    enum { OPERATIONS = 40000, TURN = 2000, ROOMS = 12 };
    size_t of_room[ROOMS] = {0};
    CsGapQueue queue;
    assert_true(cs_gap_queue_init(&queue, OPERATIONS));
    CsRandom random = {5};
    for (uint32_t i = 0; i < OPERATIONS; i++) {
        const bool growing = i / TURN % 2 == 0;
        if (queue.count == 0 || cs_random_unit(&random) < (growing ? 0.7 : 0.25)) {
            const size_t room = cs_random_below(&random, ROOMS);
            of_room[room]++;
            cs_gap_queue_push(&queue, (CsGap){(double)room, i, i});
            continue;
        }
        size_t room = ROOMS - 1;
        while (room > 0 && of_room[room] == 0)
            room--;
        assert_true(queue.gaps[0].room == (double)room);
        of_room[room]--;
        while (room > 0 && of_room[room] == 0)
            room--;
        assert_true(cs_gap_queue_runner_up(&queue).room == (double)room);
        cs_gap_queue_pop(&queue);
    }
    cs_gap_queue_free(&queue);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_the_rules_of_the_paper),
        cmocka_unit_test(is_valid_and_within_four_thirds_of_the_support_bound),
        cmocka_unit_test(does_not_depend_on_the_input_order),
        cmocka_unit_test(a_hidden_disk_leans_on_its_smaller_neighbour),
        cmocka_unit_test(loses_when_small_disks_just_miss_the_gaps),
        cmocka_unit_test(exact_fits_hold_far_along_the_shelf),
        cmocka_unit_test(the_queue_gives_the_roomiest_gap_and_the_next),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
