#include "base/random.h"
#include "core/slots.h"
#include "scene/placement.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

enum { MOST = 600 };

// The same disks in plain arrays, changed by the plainest means.
typedef struct {
    size_t count;
    double radius[MOST];
    uint32_t id[MOST];
} Disks;

static Disks disks_seeded(uint64_t seed, size_t count) {
    Disks disks = {.count = count};
    fill_radii(seed, (Spread)(seed % SPREAD_COUNT), disks.radius, count);
    for (uint32_t i = 0; i < count; i++) {
        disks.radius[i] *= (const double[]){1, 1e-9, 1e9}[seed / SPREAD_COUNT % 3];
        disks.id[i] = i;
    }
    return disks;
}

static Placement row_of(const Disks *disks) {
    Placement placed = {0};
    assert_true(placement_assign(&placed, disks->count, disks->radius, disks->id, NULL, NULL));
    return placed;
}

static void assert_as_if_fresh(const Placement *placed, const Disks *disks) {
    const size_t count = disks->count;
    double x[MOST], span;
    CsLinks links[MOST];
    CsMarks marks[MOST];
    assert_true(cs_place(disks->radius, count, x, &span));
    cs_link(disks->radius, count, links);
    const CsPlacement fresh = cs_placement(disks->radius, x, count);
    assert_int_equal(placed->hidden, cs_mark_contacts(&fresh, links, 0, marks));
    assert_memory_equal(placed->radius, disks->radius, count * sizeof *placed->radius);
    assert_memory_equal(placed->id, disks->id, count * sizeof *placed->id);
    assert_memory_equal(placed->links, links, count * sizeof *links);
    assert_memory_equal(placed->marks, marks, count * sizeof *marks);
    assert_close(placement_span(placed), span);
    assert_close(placed->geometry.largest, fresh.largest);
    for (size_t first = 0; first < count; first += PLACEMENT_BLOCK) {
        double largest = 0;
        for (size_t i = first; i < cs_fewer(first + PLACEMENT_BLOCK, count); i++) {
            assert_close(placed->x[i], x[i]);
            largest = cs_max(largest, disks->radius[i]);
        }
        assert_at_most(largest, placed->block_largest[first / PLACEMENT_BLOCK]);
        assert_at_most(placed->block_largest[first / PLACEMENT_BLOCK], largest * 1.001);
    }
}

static void move(Placement *placed, Disks *disks, size_t from, size_t to) {
    const double radius = disks->radius[from];
    const uint32_t id = disks->id[from];
    for (size_t i = from; i != to;) {
        const size_t next = i < to ? i + 1 : i - 1;
        disks->radius[i] = disks->radius[next];
        disks->id[i] = disks->id[next];
        i = next;
    }
    disks->radius[to] = radius;
    disks->id[to] = id;
    assert_true(placement_move(placed, from, to));
    assert_as_if_fresh(placed, disks);
}

static void resize(Placement *placed, Disks *disks, size_t slot, double radius) {
    disks->radius[slot] = radius;
    assert_true(placement_set_radius(placed, slot, radius));
    assert_as_if_fresh(placed, disks);
}

// New radii are taken from other disks, so that ties and exact fits keep coming up.
static void change_at_random(Disks disks, uint64_t seed, int changes) {
    CsRandom random = {seed};
    const Disks original = disks;
    Placement placed = row_of(&disks);
    for (int i = 0; i < changes; i++) {
        const size_t slot = cs_random_below(&random, disks.count),
                     other = cs_random_below(&random, disks.count);
        if (i % 3 == 0)
            resize(&placed, &disks, slot, original.radius[other]);
        else
            move(&placed, &disks, slot, i % 3 == 1 ? other : cs_fewer(slot + other % 4, disks.count - 1));
    }
    assert_close(placement_span(&placed), reference_span(disks.radius, disks.count));
    placement_free(&placed);
}

TEST(changes_to_short_rows_agree_with_placing_afresh) {
    for (uint64_t seed = 0; seed < 600; seed++)
        change_at_random(disks_seeded(seed, 1 + seed % 41), seed, 30);
}

TEST(long_runs_of_changes_gather_no_error) {
    for (uint64_t seed = 0; seed < 15; seed++)
        change_at_random(disks_seeded(seed, MOST), seed, 900);
}

TEST(sorted_and_equal_rows_keep_their_long_links) {
    for (int slope = -1; slope <= 1; slope++) {
        Disks disks = disks_seeded(0, 200);
        for (size_t i = 0; i < disks.count; i++)
            disks.radius[i] = 201 + slope * (double)i;
        change_at_random(disks, 7, 150);
    }
}

TEST(a_disk_can_grow_into_a_giant_and_shrink_to_a_speck) {
    for (uint64_t seed = 0; seed < 15; seed++) {
        Disks disks = disks_seeded(seed, MOST);
        Placement placed = row_of(&disks);
        const size_t slot = (size_t)(seed * 599 / 14);
        const double start = disks.radius[slot];
        for (int step = -40; step <= 60; step++)
            resize(&placed, &disks, slot, start * pow(1.5, 40 - abs(step)));
        resize(&placed, &disks, slot, start * 1e7);
        resize(&placed, &disks, slot, start);
        placement_free(&placed);
    }
}

TEST(the_first_change_closes_up_a_loose_row) {
    for (uint64_t seed = 0; seed < 30; seed++) {
        Disks disks = disks_seeded(seed, SAMPLE_MOST);
        const Sample tight = sample_of(disks.radius, disks.count), loose = sample_loosened(&tight, seed);
        Placement placed = row_of(&disks);
        assert_true(placement_assign(&placed, disks.count, disks.radius, disks.id, NULL, loose.x));
        if (seed % 2)
            move(&placed, &disks, 30, 31);
        else
            resize(&placed, &disks, 30, disks.radius[0]);
        placement_free(&placed);
    }
}

TEST(a_disk_in_a_long_row_grows_for_free_up_to_its_room) {
    for (uint64_t seed = 0; seed < 15; seed++) {
        const Disks disks = disks_seeded(seed, MOST);
        Placement placed = row_of(&disks);
        for (size_t slot = 0; slot < MOST; slot += 3) {
            double room;
            assert_true(cs_room_in_slot(disks.radius, MOST, slot, &room));
            assert_true(placement_set_radius(&placed, slot, room * 1e-6));
            const double without = placement_span(&placed);
            assert_true(placement_set_radius(&placed, slot, room));
            assert_close(placement_span(&placed), without);
            assert_true(placement_set_radius(&placed, slot, room * 1.001));
            assert_true(placement_span(&placed) > without * (1 + 1e-12));
            assert_true(placement_set_radius(&placed, slot, disks.radius[slot]));
        }
        placement_free(&placed);
    }
}

static void assert_same_places(const Placement *placed, const Placement *fresh) {
    assert_memory_equal(placed->links, fresh->links, fresh->count * sizeof *fresh->links);
    assert_close(placement_span(placed), placement_span(fresh));
    assert_true(placed->geometry.largest == fresh->geometry.largest);
    double error = 0;
    for (size_t i = 0; i < fresh->count; i++)
        error = cs_max(error, fabs(placed->x[i] - fresh->x[i]));
    assert_at_most(error, 1e-11 * placement_span(fresh));
}

// Outdated marks keep even a short row on the path that a giant takes.
TEST(changes_that_skip_the_marks_still_place_every_disk) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Disks disks = disks_seeded(seed, 1 + seed % 53);
        CsRandom random = {seed};
        Placement placed = row_of(&disks), fresh = {0};
        placed.marks_outdated = true;
        for (int i = 0; i < 30; i++) {
            const size_t slot = cs_random_below(&random, disks.count),
                         other = cs_random_below(&random, disks.count);
            assert_true(i % 3 ? placement_move(&placed, slot, other)
                              : placement_set_radius(&placed, slot, disks.radius[other] * (i % 2 ? 1 : 400)));
            assert_true(placed.marks_outdated);
            assert_true(placement_assign(&fresh, disks.count, placed.radius, placed.id, NULL, NULL));
            assert_same_places(&placed, &fresh);
        }
        placement_free(&placed);
        placement_free(&fresh);
    }
}

TEST(following_a_changed_shelf_agrees_with_placing_afresh) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        Disks disks = disks_seeded(seed, MOST);
        CsRandom random = {seed};
        Placement placed = row_of(&disks);
        for (int i = 0; i < 20; i++) {
            const size_t slot = cs_random_below(&random, MOST),
                         other = cs_fewer(slot + cs_random_below(&random, 400), MOST - 1);
            if (i % 3)
                move_disk(disks.radius, disks.id, slot, other);
            else
                disks.radius[slot] = disks.radius[other] * (i % 2 ? 0.01 : 3);
            assert_true(placement_follow(&placed, MOST, disks.radius, disks.id));
            Placement fresh = row_of(&disks);
            assert_same_places(&placed, &fresh);
            placement_free(&fresh);
            assert_true(!placed.marks_outdated || placement_tighten(&placed));
            assert_as_if_fresh(&placed, &disks);
        }
        placement_free(&placed);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(changes_to_short_rows_agree_with_placing_afresh),
        cmocka_unit_test(long_runs_of_changes_gather_no_error),
        cmocka_unit_test(sorted_and_equal_rows_keep_their_long_links),
        cmocka_unit_test(a_disk_can_grow_into_a_giant_and_shrink_to_a_speck),
        cmocka_unit_test(the_first_change_closes_up_a_loose_row),
        cmocka_unit_test(a_disk_in_a_long_row_grows_for_free_up_to_its_room),
        cmocka_unit_test(changes_that_skip_the_marks_still_place_every_disk),
        cmocka_unit_test(following_a_changed_shelf_agrees_with_placing_afresh),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
