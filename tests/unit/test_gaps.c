#include "support/check.h"
#include "support/reference.h"
#include "support/samples.h"

#include <math.h>

static double size_at_wall(double radius, double distance) {
    return sqrt(radius + distance) - sqrt(radius);
}

// The least size that any disk or wall on the left allows together with any on the right.
static double size_by_every_pair(const Sample *sample, size_t slot) {
    const double *const radius = sample->radius, *const x = sample->x;
    double size = sqrt(sample->span / 2);
    for (size_t right = slot; right < sample->count; right++)
        size = fmin(size, size_at_wall(radius[right], x[right]));
    for (size_t left = 0; left < slot; left++) {
        size = fmin(size, size_at_wall(radius[left], sample->span - x[left]));
        for (size_t right = slot; right < sample->count; right++)
            size = fmin(size, (x[right] - x[left]) / (2 * (sqrt(radius[left]) + sqrt(radius[right]))));
    }
    return size;
}

static void check_gaps(const Sample *sample) {
    coinshelf_disk largest[SAMPLE_MOST + 1];
    assert_int_equal(coinshelf_find_gaps(sample->radius, sample->x, sample->count, largest), COINSHELF_OK);
    const double tolerance = 1e-12 * sample->span;
    for (size_t slot = 0; slot <= sample->count; slot++) {
        const coinshelf_disk disk = largest[slot];
        const double size = size_by_every_pair(sample, slot);
        assert_near(sqrt(disk.radius), size, 1e-9 * size);
        assert_at_most(disk.radius, fmin(disk.x, sample->span - disk.x) + tolerance);
        for (size_t i = 0; i < sample->count; i++) {
            const double distance = i < slot ? disk.x - sample->x[i] : sample->x[i] - disk.x;
            assert_at_most(reference_reach(sample->radius[i], disk.radius), distance + tolerance);
        }
    }
}

TEST(tight_placements_agree_with_every_pair) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 30);
        check_gaps(&sample);
    }
}

TEST(greedy_placements_agree_with_every_pair) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 30), greedy = sample_solved(&sample, COINSHELF_GREEDY);
        check_gaps(&greedy);
    }
}

TEST(loose_placements_agree_with_every_pair) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        const Sample sample = sample_seeded(seed, 30), loose = sample_loosened(&sample, seed);
        check_gaps(&loose);
    }
}

TEST(disks_beyond_the_neighbours_bind) {
    const Sample sample = SAMPLE(81, 1, 81);
    coinshelf_disk largest[4];
    assert_int_equal(coinshelf_find_gaps(sample.radius, sample.x, 3, largest), COINSHELF_OK);
    assert_close(largest[2].radius, 20.25);
    assert_close(largest[2].x, 162);
}

TEST(the_left_wall_need_not_be_at_zero) {
    coinshelf_disk largest[3];
    assert_int_equal(coinshelf_find_gaps((const double[]){4, 4}, (const double[]){-50, -42}, 2, largest),
                     COINSHELF_OK);
    assert_close(largest[0].radius, 4 * pow(sqrt(2) - 1, 2));
    assert_close(largest[0].x, -54 + largest[0].radius);
    assert_close(largest[1].x, -46);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tight_placements_agree_with_every_pair),
        cmocka_unit_test(greedy_placements_agree_with_every_pair),
        cmocka_unit_test(loose_placements_agree_with_every_pair),
        cmocka_unit_test(disks_beyond_the_neighbours_bind),
        cmocka_unit_test(the_left_wall_need_not_be_at_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
