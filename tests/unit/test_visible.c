#include "base/memory.h"
#include "base/random.h"
#include "scene/visible.h"
#include "support/check.h"
#include "support/samples.h"

static const Rect AREA = {20, 10, 700, 400};

static Placement row_seeded(uint64_t seed, Spread spread, size_t count) {
    Placement placed = {0};
    assert_true(placement_resize(&placed, count));
    fill_radii(seed, spread, placed.radius, count);
    for (uint32_t i = 0; i < count; i++)
        placed.id[i] = (uint32_t)count - i;
    assert_true(placement_tighten(&placed));
    return placed;
}

static VisibleDisks *sight_create(void) {
    VisibleDisks *const visible = NEW_ZEROED(VisibleDisks, 1);
    assert_non_null(visible);
    return visible;
}

static Lane lane_around(const Placement *placed, double middle, double zoom) {
    return (Lane){placed, AREA, middle - AREA.width / 2 / zoom, zoom, 380};
}

static double across(const Lane *lane, size_t slot) {
    return (lane->placed->x[slot] - lane->start) * lane->zoom;
}

// Every disk in the lane with a radius of a point or more, and no other.
static void assert_disks_seen(const VisibleDisks *visible, const Lane *lane) {
    size_t seen = 0;
    for (size_t slot = 0; slot < lane->placed->count; slot++) {
        const double x = across(lane, slot), radius = lane->placed->radius[slot] * lane->zoom;
        if (radius < 1 || x + radius < 0 || x - radius > AREA.width)
            continue;
        assert_true(seen < visible->count);
        const ScreenDisk disk = visible->disks[seen++];
        assert_int_equal(disk.slot, slot);
        assert_near(disk.centre.x, AREA.x + x, 1e-6);
        assert_near(disk.centre.y, lane->floor - radius, 1e-6);
        assert_close(disk.radius, radius);
    }
    assert_int_equal(visible->count, seen);
}

// A speck may stand one column left of its disk. Those of disks at the very edge are not looked at.
static void assert_specks_seen(const VisibleDisks *visible, const Lane *lane) {
    static double largest[MAX_COLUMNS];
    assert_int_equal(visible->columns, (size_t)AREA.width);
    for (size_t column = 0; column <= visible->columns; column++)
        largest[column] = 0;
    for (size_t slot = 0; slot < lane->placed->count; slot++) {
        const double x = across(lane, slot), radius = lane->placed->radius[slot];
        if (radius * lane->zoom < 1 && x >= 0 && x < AREA.width + 1)
            largest[(size_t)x] = cs_max(largest[(size_t)x], radius);
    }
    for (size_t column = 1; column < visible->columns; column++) {
        assert_at_most(largest[column], 1.001 * cs_max(visible->speck[column - 1], visible->speck[column]));
        assert_at_most(visible->speck[column], 1.001 * cs_max(largest[column], largest[column + 1]));
    }
}

TEST(a_sight_agrees_with_looking_at_every_disk) {
    VisibleDisks *const visible = sight_create();
    for (uint64_t seed = 0; seed < 10; seed++) {
        CsRandom random = {seed};
        Placement placed = row_seeded(seed, (Spread)(seed % SPREAD_COUNT), seed < SPREAD_COUNT ? 70 : 60001);
        for (int view = 0; view < 40; view++) {
            const double fitted = AREA.width / placement_span(&placed),
                         closest = 3000 / placed.geometry.largest;
            const double zoom = 0.7 * fitted * pow(closest / fitted, view / 39.0);
            const Lane lane =
                lane_around(&placed, placement_span(&placed) * (1.1 * cs_random_unit(&random) - 0.05), zoom);
            visible_gather(visible, lane, NULL);
            assert_disks_seen(visible, &lane);
            assert_specks_seen(visible, &lane);
        }
        placement_free(&placed);
    }
    free(visible);
}

TEST(a_giant_is_seen_when_its_footpoint_is_far_outside) {
    VisibleDisks *const visible = sight_create();
    Placement placed = row_seeded(1, SPREAD_UNIFORM, 5000);
    assert_true(placement_set_radius(&placed, 2500, 1e5));
    for (int side = -1; side <= 1; side += 2) {
        const Lane lane = lane_around(&placed, placed.x[2500] + side * 9e4, 0.5);
        visible_gather(visible, lane, NULL);
        assert_disks_seen(visible, &lane);
        assert_int_equal(visible->disks[side < 0 ? visible->count - 1 : 0].slot, 2500);
    }
    placement_free(&placed);
    free(visible);
}

TEST(a_heap_of_overlapping_disks_is_cut_short) {
    VisibleDisks *const visible = sight_create();
    Placement placed = row_seeded(1, SPREAD_UNIFORM, 50000);
    for (size_t i = 0; i < placed.count; i++)
        placed.x[i] = (double)i / 100;
    placement_accept_positions(&placed, 0);
    visible_gather(visible, lane_around(&placed, 300, 1), NULL);
    assert_in_range(visible->count, 1, MAX_VISIBLE);
    assert_true(visible->speck[500] > 0);
    placement_free(&placed);
    free(visible);
}

TEST(disks_glide_from_where_they_were_to_where_they_are) {
    enum { COUNT = 12 };
    VisibleDisks *const visible = sight_create();
    static Glide glide;
    Placement placed = row_seeded(3, SPREAD_NARROW, COUNT);
    const Lane lane = lane_around(&placed, placement_span(&placed) / 2, 500 / placement_span(&placed));
    double was[COUNT + 1];
    for (size_t slot = 0; slot < COUNT; slot++)
        was[placed.id[slot]] = across(&lane, slot);
    glide_begin(&glide, visible, lane);
    assert_true(placement_move(&placed, 1, 9));
    for (int quarters = 4; quarters >= 0; quarters--) {
        const double remaining = glide.remaining = quarters / 4.0;
        visible_gather(visible, lane, &glide);
        for (size_t slot = 0; slot < COUNT; slot++)
            assert_near(screen_disk(visible, slot).centre.x,
                        AREA.x + remaining * was[placed.id[slot]] + (1 - remaining) * across(&lane, slot),
                        1e-9);
    }
    placement_free(&placed);
    free(visible);
}

TEST(disks_that_change_places_never_meet_while_they_travel) {
    enum { COUNT = 7, ROUNDS = 50, MOMENTS = 40 };
    VisibleDisks *const visible = sight_create();
    static Glide glide;
    for (uint64_t seed = 0; seed < ROUNDS; seed++) {
        Placement placed = row_seeded(seed, SPREAD_NARROW, COUNT);
        const Lane lane = lane_around(&placed, placement_span(&placed) / 2, 500 / placement_span(&placed));
        uint32_t was_in_slot[COUNT + 1];
        for (uint32_t slot = 0; slot < COUNT; slot++)
            was_in_slot[placed.id[slot]] = slot;
        glide.remaining = 0;
        glide_begin(&glide, visible, lane);
        assert_true(placement_move(&placed, seed % 3, 3 + seed % 4) && placement_move(&placed, 6, seed % 2));
        glide_plan_hops(&glide, &placed);
        for (int moment = MOMENTS / 4; moment <= 3 * MOMENTS / 4; moment++) {
            glide.remaining = (double)moment / MOMENTS;
            for (size_t right = 0; right < COUNT; right++) {
                for (size_t left = 0; left < right; left++) {
                    const ScreenDisk a = lane_disk(&lane, &glide, left), b = lane_disk(&lane, &glide, right);
                    if (was_in_slot[placed.id[left]] > was_in_slot[placed.id[right]])
                        assert_at_most(a.radius + b.radius,
                                       hypot(a.centre.x - b.centre.x, a.centre.y - b.centre.y) + 1e-9);
                }
            }
        }
        placement_free(&placed);
    }
    free(visible);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sight_agrees_with_looking_at_every_disk),
        cmocka_unit_test(a_giant_is_seen_when_its_footpoint_is_far_outside),
        cmocka_unit_test(a_heap_of_overlapping_disks_is_cut_short),
        cmocka_unit_test(disks_glide_from_where_they_were_to_where_they_are),
        cmocka_unit_test(disks_that_change_places_never_meet_while_they_travel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
