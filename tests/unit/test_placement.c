#include "base/memory.h"
#include "core/placement.h"
#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

TEST(agrees_with_the_definition) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
        const Sample sample = sample_seeded(seed, SAMPLE_MOST);
        double x[SAMPLE_MOST], span;
        assert_int_equal(coinshelf_place(sample.radius, sample.count, x, &span), COINSHELF_OK);
        assert_close(span, sample.span);
        for (size_t i = 0; i < sample.count; i++)
            assert_close(x[i], sample.x[i]);
    }
}

TEST(avoids_the_published_mistakes) {
    static const struct {
        size_t count;
        double radius[4], span, least;
    } rows[] = {
        {3, {2, 0.4, 2}, 8, 8},
        {4, {100, 1, 1, 100}, 400, 400},
        {2, {1, 100}, 200, 200},
        {2, {100, 1}, 200, 200},
        {2, {300000, 300000}, 1200000, 1200000},
        {2, {30000, 20000}, 98989.795, 98989.795},
        {4, {1, 3, 5, 5}, 27.210, 25.682},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        double x[4], span;
        assert_int_equal(coinshelf_place(rows[i].radius, rows[i].count, x, &span), COINSHELF_OK);
        assert_near(span, rows[i].span, 5e-4);
        assert_near(reference_optimum(rows[i].radius, rows[i].count), rows[i].least, 5e-4);
    }
}

TEST(may_overwrite_the_radii) {
    Sample sample = SAMPLE(9, 1, 4, 100, 1, 25);
    double span;
    assert_true(cs_place(sample.radius, sample.count, sample.radius, &span));
    for (size_t i = 0; i < sample.count; i++)
        assert_close(sample.radius[i], sample.x[i]);
}

// Falling radii keep every disk on the stack, until the last one pops them all.
TEST(looks_back_any_distance) {
    enum { COUNT = 200000 };
    static double radius[COUNT], x[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        radius[i] = 2 - (double)i / COUNT;
    radius[0] = radius[COUNT - 1] = 1e12;
    double span;
    assert_int_equal(coinshelf_place(radius, COUNT, x, &span), COINSHELF_OK);
    assert_close(span, 4e12);
}

TEST(takes_the_extreme_radii) {
    const Sample sample = SAMPLE(COINSHELF_MIN_RADIUS, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS,
                                 COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS);
    double x[SAMPLE_MOST], span;
    assert_int_equal(coinshelf_place(sample.radius, sample.count, x, &span), COINSHELF_OK);
    assert_close(x[1], 3 * COINSHELF_MIN_RADIUS);
    assert_close(span, 4 * COINSHELF_MAX_RADIUS);
}

TEST(inner_disks_can_set_the_walls) {
    const CsPlacement placement =
        cs_placement((const double[]){1, 100, 1}, (const double[]){-30, -10, 10}, 3);
    assert_close(placement.left, -110);
    assert_close(placement.right, 90);
    assert_close(placement.largest, 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(agrees_with_the_definition), cmocka_unit_test(avoids_the_published_mistakes),
        cmocka_unit_test(may_overwrite_the_radii),    cmocka_unit_test(looks_back_any_distance),
        cmocka_unit_test(takes_the_extreme_radii),    cmocka_unit_test(inner_disks_can_set_the_walls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
