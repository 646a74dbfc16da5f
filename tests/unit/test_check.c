// Overlaps against the O(n²) definition; waste against the tight span.
#include "base/random.h"
#include "core/check.h"
#include "support/check.h"
#include "support/samples.h"

static Shelf shelf_over(Sample *sample) {
    return (Shelf){.count = sample->count, .radius = sample->radius, .x = sample->x};
}

static double depth_between(const Shelf *shelf, size_t i, size_t j) {
    return 2 * sqrt(shelf->radius[i] * shelf->radius[j]) - fabs(shelf->x[i] - shelf->x[j]);
}

static void assert_as_defined(const Shelf *shelf, double tolerance) {
    CsCheck check;
    assert_true(cs_check(shelf, (StatedSpan){0}, tolerance, &check));
    size_t pairs = 0, at_fault = 0;
    for (size_t i = 0; i < shelf->count; i++) {
        bool overlaps = false;
        for (size_t j = 0; j < shelf->count; j++) {
            const bool deep = j != i && depth_between(shelf, i, j) > check.allowed_depth;
            overlaps |= deep;
            if (deep && j > i && pairs++ < check.overlap_count && !check.more_overlaps)
                assert_true(check.overlaps[pairs - 1].left == i && check.overlaps[pairs - 1].right == j);
        }
        at_fault += overlaps;
        assert_int_equal(check.at_fault && check.at_fault[i], overlaps);
    }
    assert_int_equal(check.disks_at_fault, at_fault);
    assert_int_equal(check.overlap_count, cs_fewer(pairs, CS_MOST_LISTED));
    assert_int_equal(check.more_overlaps, pairs > CS_MOST_LISTED);
    for (size_t i = 0; i < check.overlap_count; i++) {
        const CsOverlap overlap = check.overlaps[i];
        assert_close(overlap.depth, depth_between(shelf, overlap.left, overlap.right));
        assert_true(overlap.depth > tolerance);
    }
    cs_check_free(&check);
}

TEST(overlaps_are_those_of_the_definition) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
        Sample sample = sample_seeded(seed, SAMPLE_MOST);
        CsRandom random = {seed};
        const double step = 4 * cs_random_unit(&random) * sample.span / (double)sample.count;
        double x = seed % 2 ? 0 : -1000 * sample.span;
        for (size_t i = 0; i < sample.count; i++)
            sample.x[i] = x += step * (double)cs_random_below(&random, 4);
        const Shelf shelf = shelf_over(&sample);
        assert_as_defined(&shelf, seed % 3 ? 0 : step);
    }
}

TEST(long_lists_are_capped) {
    enum { COUNT = 1500 };
    static double radius[COUNT], x[COUNT];
    for (uint64_t seed = 0; seed < 10; seed++) {
        fill_radii(seed, (Spread)(seed % SPREAD_COUNT), radius, COUNT);
        for (size_t i = 0; i < COUNT; i++)
            x[i] = (double)(i * seed * seed);
        assert_as_defined(&(Shelf){.count = COUNT, .radius = radius, .x = x}, 0);
    }
}

TEST(waste_adds_up_to_what_tightening_saves) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        const Sample tight = sample_seeded(seed, SAMPLE_MOST);
        Sample loose = sample_loosened(&tight, seed);
        const Shelf shelf = shelf_over(&loose);
        CsCheck check;
        assert_true(cs_check(&shelf, (StatedSpan){0}, -1, &check));
        double total = 0;
        for (size_t i = 0; i < check.waste_count; i++)
            total += check.waste[i].width;
        assert_int_equal(check.disks_at_fault + check.rounded_disks, 0);
        assert_close(check.tight_span, tight.span);
        assert_near(total, check.span - tight.span, 1e-10 * check.span);
        cs_check_free(&check);
    }
}

TEST(rounding_and_a_far_origin_pass) {
    size_t rounded = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        double radius[30];
        fill_radii(seed, SPREAD_UNIFORM, radius, 30);
        Sample sample = sample_of(radius, 30);
        Shelf shelf = shelf_over(&sample);
        shelf.x_rounding = seed % 2 ? 0.0005 : 0;
        const StatedSpan claim = {.span = sample.span + (double)(seed % 3) - 1};
        for (size_t i = 0; i < sample.count; i++)
            sample.x[i] = seed % 2 ? round(1000 * sample.x[i]) / 1000 : sample.x[i] + 1e9;
        CsCheck check;
        assert_true(cs_check(&shelf, claim, -1, &check));
        assert_int_equal(check.disks_at_fault + check.waste_count, 0);
        static const CsClaim claims[] = {CS_CLAIM_TOO_SHORT, CS_CLAIM_RIGHT, CS_CLAIM_TOO_LONG};
        assert_int_equal(check.claim, claims[seed % 3]);
        rounded += check.rounded_disks;
        cs_check_free(&check);
    }
    assert_true(rounded > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(overlaps_are_those_of_the_definition),
        cmocka_unit_test(long_lists_are_capped),
        cmocka_unit_test(waste_adds_up_to_what_tightening_saves),
        cmocka_unit_test(rounding_and_a_far_origin_pass),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
