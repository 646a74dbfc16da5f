#include "core/memory.h"
#include "core/random.h"
#include "scene/sight.h"
#include "support/check.h"
#include "support/samples.h"

static const Rect AREA = {20, 10, 700, 400};

static Row row_seeded(uint64_t seed, Spread spread, size_t count) {
    Row row = {0};
    assert_true(row_resize(&row, count));
    fill_radii(seed, spread, row.radius, count);
    for (uint32_t i = 0; i < count; i++)
        row.id[i] = (uint32_t)count - i;
    assert_true(row_place_tightly(&row));
    return row;
}

static Sight *sight_create(void) {
    Sight *const sight = NEW_ZEROED(Sight, 1);
    assert_non_null(sight);
    return sight;
}

static Lane lane_around(const Row *row, double middle, double zoom) {
    return (Lane){row, AREA, middle - AREA.width / 2 / zoom, zoom, 380};
}

static double across(const Lane *lane, size_t slot) {
    return (lane->row->x[slot] - lane->start) * lane->zoom;
}

// Every disk in the lane with a radius of a point or more, and no other.
static void assert_disks_seen(const Sight *sight, const Lane *lane) {
    size_t seen = 0;
    for (size_t slot = 0; slot < lane->row->count; slot++) {
        const double x = across(lane, slot), radius = lane->row->radius[slot] * lane->zoom;
        if (radius < 1 || x + radius < 0 || x - radius > AREA.width)
            continue;
        assert_true(seen < sight->count);
        const SeenDisk disk = sight->disks[seen++];
        assert_int_equal(disk.slot, slot);
        assert_near(disk.centre.x, AREA.x + x, 1e-6);
        assert_near(disk.centre.y, lane->floor - radius, 1e-6);
        assert_close(disk.radius, radius);
    }
    assert_int_equal(sight->count, seen);
}

// A speck may stand one column left of its disk. Those of disks at the very edge are not looked at.
static void assert_specks_seen(const Sight *sight, const Lane *lane) {
    static double largest[MAX_COLUMNS];
    assert_int_equal(sight->columns, (size_t)AREA.width);
    for (size_t column = 0; column <= sight->columns; column++)
        largest[column] = 0;
    for (size_t slot = 0; slot < lane->row->count; slot++) {
        const double x = across(lane, slot), radius = lane->row->radius[slot];
        if (radius * lane->zoom < 1 && x >= 0 && x < AREA.width + 1)
            largest[(size_t)x] = cs_max(largest[(size_t)x], radius);
    }
    for (size_t column = 1; column < sight->columns; column++) {
        assert_at_most(largest[column], 1.001 * cs_max(sight->speck[column - 1], sight->speck[column]));
        assert_at_most(sight->speck[column], 1.001 * cs_max(largest[column], largest[column + 1]));
    }
}

TEST(a_sight_agrees_with_looking_at_every_disk) {
    Sight *const sight = sight_create();
    for (uint64_t seed = 0; seed < 10; seed++) {
        CsRandom random = {seed};
        Row row = row_seeded(seed, (Spread)(seed % SPREAD_COUNT), seed < SPREAD_COUNT ? 70 : 60001);
        for (int view = 0; view < 40; view++) {
            const double fitted = AREA.width / row_span(&row), closest = 3000 / row.placement.largest;
            const double zoom = 0.7 * fitted * pow(closest / fitted, view / 39.0);
            const Lane lane =
                lane_around(&row, row_span(&row) * (1.1 * cs_random_unit(&random) - 0.05), zoom);
            sight_gather(sight, lane, NULL);
            assert_disks_seen(sight, &lane);
            assert_specks_seen(sight, &lane);
        }
        row_free(&row);
    }
    free(sight);
}

TEST(a_giant_is_seen_when_its_footpoint_is_far_outside) {
    Sight *const sight = sight_create();
    Row row = row_seeded(1, SPREAD_UNIFORM, 5000);
    assert_true(row_set_radius(&row, 2500, 1e5));
    for (int side = -1; side <= 1; side += 2) {
        const Lane lane = lane_around(&row, row.x[2500] + side * 9e4, 0.5);
        sight_gather(sight, lane, NULL);
        assert_disks_seen(sight, &lane);
        assert_int_equal(sight->disks[side < 0 ? sight->count - 1 : 0].slot, 2500);
    }
    row_free(&row);
    free(sight);
}

TEST(a_heap_of_overlapping_disks_is_cut_short) {
    Sight *const sight = sight_create();
    Row row = row_seeded(1, SPREAD_UNIFORM, 50000);
    for (size_t i = 0; i < row.count; i++)
        row.x[i] = (double)i / 100;
    row_accept_positions(&row, 0);
    sight_gather(sight, lane_around(&row, 300, 1), NULL);
    assert_in_range(sight->count, 1, MAX_SEEN);
    assert_true(sight->speck[500] > 0);
    row_free(&row);
    free(sight);
}

TEST(disks_glide_from_where_they_were_to_where_they_are) {
    enum { COUNT = 12 };
    Sight *const sight = sight_create();
    static Glide glide;
    Row row = row_seeded(3, SPREAD_NARROW, COUNT);
    const Lane lane = lane_around(&row, row_span(&row) / 2, 500 / row_span(&row));
    double was[COUNT + 1];
    for (size_t slot = 0; slot < COUNT; slot++)
        was[row.id[slot]] = across(&lane, slot);
    glide_begin(&glide, sight, lane);
    assert_true(row_move(&row, 1, 9));
    for (int quarters = 4; quarters >= 0; quarters--) {
        const double remaining = glide.remaining = quarters / 4.0;
        sight_gather(sight, lane, &glide);
        for (size_t slot = 0; slot < COUNT; slot++)
            assert_near(sight_of(sight, slot).centre.x,
                        AREA.x + remaining * was[row.id[slot]] + (1 - remaining) * across(&lane, slot), 1e-9);
    }
    row_free(&row);
    free(sight);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sight_agrees_with_looking_at_every_disk),
        cmocka_unit_test(a_giant_is_seen_when_its_footpoint_is_far_outside),
        cmocka_unit_test(a_heap_of_overlapping_disks_is_cut_short),
        cmocka_unit_test(disks_glide_from_where_they_were_to_where_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
