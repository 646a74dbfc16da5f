#include "base/memory.h"
#include "base/random.h"
#include "core/hardness/partition.h"
#include "io/read/read.h"
#include "support/check.h"
#include "support/reference.h"

#include <string.h>

enum { MOST_TRIPLES = 100 };

static CsIntegers integers_of(const char *text) {
    CsIntegers integers = {0};
    Phrase fault;
    assert_true(cs_integers_add(&integers, text, &fault) && cs_integers_valid(&integers, &fault));
    return integers;
}

static bool in_range(uint32_t value, uint32_t target) {
    return 4 * value > target && 2 * value < target;
}

// Units move at random between the integers: within their triples if planted, and else anywhere.
static CsIntegers random_integers(CsRandom *random, size_t triples, uint32_t target, bool planted) {
    CsIntegers integers = {.count = 3 * triples};
    uint32_t *const values = integers.values;
    for (size_t i = 0; i < integers.count; i++)
        values[i] = (target + (uint32_t)(i % 3)) / 3;
    for (size_t move = 0; move < 30 * integers.count; move++) {
        const size_t from = cs_random_below(random, integers.count);
        const size_t to =
            planted ? from / 3 * 3 + cs_random_below(random, 3) : cs_random_below(random, integers.count);
        const uint32_t amount = (uint32_t)cs_random_below(random, target / 4);
        if (in_range(values[from] - amount, target) && in_range(values[to] + amount, target)) {
            values[from] -= amount;
            values[to] += amount;
        }
    }
    return integers;
}

// Tries every way to add the integers from `next` on to the triples.
static bool splits(const CsIntegers *integers, size_t next, uint32_t *room) {
    bool found = next == integers->count;
    for (size_t i = 0; !found && i < integers->count / 3; i++) {
        if (room[i] < integers->values[next] || (i > 0 && room[i] == room[i - 1]))
            continue;
        room[i] -= integers->values[next];
        found = splits(integers, next + 1, room);
        room[i] += integers->values[next];
    }
    return found;
}

static CsPartitionOutcome reduce(const CsIntegers *integers, Shelf *shelf) {
    CsPartitionOutcome outcome = CS_PARTITION_GAVE_UP;
    assert_true(cs_reduce(integers, INFINITY, NULL, NULL, shelf, &outcome));
    assert_int_equal(shelf->count, 4 * integers->count + 11);
    return outcome;
}

static size_t triples_in(const Shelf *shelf) {
    CsReduction reduction;
    assert_true(cs_reduction_recognise(shelf, &reduction));
    const size_t triples = reduction.triples;
    cs_reduction_free(&reduction);
    return triples;
}

static bool decode(const Shelf *shelf, CsGroup *groups) {
    CsReduction reduction;
    assert_true(cs_reduction_recognise(shelf, &reduction));
    assert_true(reduction.triples > 0);
    const bool partition = cs_reduction_decode(&reduction, shelf->id, shelf->count, groups);
    cs_reduction_free(&reduction);
    return partition;
}

static void assert_same_integers(const CsIntegers *integers, const CsGroup *groups) {
    uint64_t difference = 0;
    for (size_t i = 0; i < integers->count; i++)
        difference += cs_scramble(integers->values[i]) - cs_scramble(groups[i / 3].first_numbers[i % 3]);
    assert_int_equal(difference, 0);
}

TEST(the_span_is_least_just_when_brute_force_finds_a_partition) {
    CsRandom random = {6};
    size_t found = 0;
    const size_t rounds = 400;
    for (size_t round = 0; round < rounds; round++) {
        const size_t triples = 1 + round % 5;
        const uint32_t target = 13 + (uint32_t)cs_random_below(&random, 90);
        const CsIntegers integers = random_integers(&random, triples, target, false);
        uint32_t room[] = {target, target, target, target, target};
        const bool expected = splits(&integers, 0, room);
        CsIntegers searched = integers;
        CsPartitionOutcome outcome = CS_PARTITION_GAVE_UP;
        assert_true(cs_partition_search(&searched, (CsPatience){.deadline = INFINITY}, &outcome));
        assert_int_equal(outcome, expected ? CS_PARTITION_FOUND : CS_PARTITION_NONE);
        Shelf shelf = {0};
        CsGroup groups[COUNT_OF(room)] = {0};
        assert_int_equal(reduce(&integers, &shelf), outcome);
        assert_true(decode(&shelf, groups) == expected);
        assert_same_integers(&integers, groups);
        const double span = reference_span(shelf.radius, shelf.count), least = 2 * (double)(triples + 1);
        if (expected)
            assert_close(span, least);
        else
            assert_at_most(least + 0.0067 / target, span);
        found += expected;
        shelf_free(&shelf);
    }
    assert_in_range(found, rounds / 4, rounds * 3 / 4);
}

TEST(a_planted_partition_is_found) {
    CsRandom random = {7};
    for (uint32_t target = 20; target < 3000; target *= 3) {
        const CsIntegers integers = random_integers(&random, target < 200 ? MOST_TRIPLES : 25, target, true);
        Shelf shelf = {0};
        CsGroup groups[MOST_TRIPLES] = {0};
        assert_int_equal(reduce(&integers, &shelf), CS_PARTITION_FOUND);
        assert_true(decode(&shelf, groups));
        assert_same_integers(&integers, groups);
        assert_close(reference_span(shelf.radius, shelf.count), 2 * ((double)integers.count / 3 + 1));
        shelf_free(&shelf);
    }
}

static double excess_of(const char *text) {
    const CsIntegers integers = integers_of(text);
    Shelf shelf = {0};
    assert_int_equal(reduce(&integers, &shelf), CS_PARTITION_NONE);
    const double excess = reference_span(shelf.radius, shelf.count) - 6;
    shelf_free(&shelf);
    return excess;
}

TEST(one_too_heavy_shows_up_to_the_largest_target) {
    assert_near(excess_of("33 33 33 33 33 35"), 6.8e-5, 1e-12);
    assert_at_most(10 * CS_PROOF_TOLERANCE * 6, excess_of("33333 33333 33333 33333 33333 33335"));
}

static bool never(void *context) {
    (void)context;
    return false;
}

TEST(giving_up_still_lays_out_the_disks) {
    const CsIntegers integers = integers_of("33 33 33 33 33 35");
    for (int timed = 0; timed < 2; timed++) {
        Shelf shelf = {0};
        CsPartitionOutcome outcome = CS_PARTITION_FOUND;
        assert_true(cs_reduce(&integers, timed ? 0 : INFINITY, timed ? NULL : never, NULL, &shelf, &outcome));
        assert_int_equal(outcome, CS_PARTITION_GAVE_UP);
        assert_int_equal(triples_in(&shelf), 2);
        shelf_free(&shelf);
    }
}

static Shelf example_shelf(void) {
    const CsIntegers integers = integers_of("26, 30, 31, 33, 37, 43, 27, 28, 45");
    Shelf shelf = {0};
    assert_int_equal(reduce(&integers, &shelf), CS_PARTITION_FOUND);
    return shelf;
}

TEST(a_mirrored_shelf_decodes_backwards) {
    Shelf shelf = example_shelf();
    CsGroup before[3] = {0}, after[3] = {0};
    uint32_t order[47];
    assert_true(decode(&shelf, before));
    for (size_t slot = 0; slot < COUNT_OF(order); slot++)
        order[slot] = (uint32_t)(COUNT_OF(order) - 1 - slot);
    assert_true(shelf_permute(&shelf, order) && decode(&shelf, after));
    for (size_t i = 0; i < 9; i++) {
        assert_int_equal(after[i / 3].first_numbers[i % 3], before[2 - i / 3].first_numbers[2 - i % 3]);
        assert_true(shelf.radius[after[i / 3].left] == 1 && shelf.radius[after[i / 3].right] == 1);
    }
    shelf_free(&shelf);
}

TEST(sizes_read_back_as_the_same_radii) {
    Shelf shelf = example_shelf();
    CsReduction reduction;
    assert_true(cs_reduction_recognise(&shelf, &reduction));
    for (size_t slot = 0; slot < shelf.count; slot++) {
        const Phrase table = phrase("size\n%s\n", cs_reduction_size(&reduction, shelf.id[slot]).text);
        Reading reading;
        assert_true(read_source((Source){SOURCE_TEXT, table.text}, NULL, &reading));
        assert_true(reading.list.pages[0].shelf.radius[0] == shelf.radius[slot]);
        page_list_free(&reading.list);
    }
    cs_reduction_free(&reduction);
    shelf_free(&shelf);
}

TEST(a_shelf_is_recognised_in_any_order_but_not_after_a_change) {
    Shelf shelf = example_shelf();
    uint32_t order[47];
    for (size_t slot = 0; slot < COUNT_OF(order); slot++)
        order[slot] = (uint32_t)(slot * 10 % COUNT_OF(order));
    CsGroup groups[3];
    assert_true(shelf_permute(&shelf, order));
    assert_false(decode(&shelf, groups));
    for (size_t slot = 0; slot < shelf.count; slot++) {
        const double radius = shelf.radius[slot];
        shelf.radius[slot] = radius * (1 + 1e-9);
        assert_int_equal(triples_in(&shelf), 0);
        shelf.radius[slot] = radius == 1 ? 0.33 * 0.33 : 1;
        assert_int_equal(triples_in(&shelf), 0);
        shelf.radius[slot] = radius;
        const Label label = labels_get(&shelf.labels, shelf.id[slot]);
        assert_true(labels_set(&shelf.labels, shelf.id[slot], "30 33", 5));
        assert_int_equal(triples_in(&shelf), strchr("Fs", label.text[0]) ? 3 : 0);
        assert_true(labels_set(&shelf.labels, shelf.id[slot], label.text, strlen(label.text)));
    }
    assert_true(shelf_append(&shelf, 1));
    assert_int_equal(triples_in(&shelf), 0);
    shelf_free(&shelf);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_span_is_least_just_when_brute_force_finds_a_partition),
        cmocka_unit_test(a_planted_partition_is_found),
        cmocka_unit_test(one_too_heavy_shows_up_to_the_largest_target),
        cmocka_unit_test(giving_up_still_lays_out_the_disks),
        cmocka_unit_test(a_mirrored_shelf_decodes_backwards),
        cmocka_unit_test(sizes_read_back_as_the_same_radii),
        cmocka_unit_test(a_shelf_is_recognised_in_any_order_but_not_after_a_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
