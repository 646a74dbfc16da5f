// The lemmas and tables of Alt et al., "Placing your Coins on a Shelf". The paper speaks of sizes.
#include "base/memory.h"
#include "base/random.h"
#include "support/check.h"
#include "support/samples.h"

#include <math.h>

static Sample place_sizes(const double *size, size_t count) {
    Sample sample = {.count = count};
    for (size_t i = 0; i < count; i++)
        sample.radius[i] = size[i] * size[i];
    assert_int_equal(coinshelf_place(sample.radius, count, sample.x, &sample.span), COINSHELF_OK);
    return sample;
}

static double gap_size(const Sample *sample, size_t slot) {
    coinshelf_disk largest[SAMPLE_MOST + 1];
    assert_int_equal(coinshelf_find_gaps(sample->radius, sample->x, sample->count, largest), COINSHELF_OK);
    return sqrt(largest[slot].radius);
}

// Close enough to each other that neither disk hides at a wall.
static void draw_sizes(CsRandom *random, double *size, size_t count) {
    for (size_t i = 0; i < count; i++)
        size[i] = 3 + 2.9 * cs_random_unit(random);
}

TEST(lemma_1_touching_footpoints_are_2ab_apart) {
    CsRandom random = {1};
    for (int round = 0; round < 200; round++) {
        double size[2];
        draw_sizes(&random, size, 2);
        const Sample pair = place_sizes(size, 2);
        const double distance = pair.x[1] - pair.x[0];
        assert_close(distance, 2 * size[0] * size[1]);
        assert_close(hypot(distance, pair.radius[0] - pair.radius[1]), pair.radius[0] + pair.radius[1]);
    }
}

TEST(lemma_2_reciprocal_sizes_add_up_in_a_gap) {
    CsRandom random = {2};
    for (int round = 0; round < 200; round++) {
        double size[2];
        draw_sizes(&random, size, 2);
        const Sample pair = place_sizes(size, 2);
        assert_close(1 / gap_size(&pair, 1), 1 / size[0] + 1 / size[1]);
    }
}

TEST(lemma_3_a_wall_leaves_root_2_minus_1) {
    for (int exponent = -12; exponent <= 12; exponent++) {
        const double size = 1.7 * pow(10, exponent);
        const Sample alone = place_sizes(&size, 1);
        assert_close(gap_size(&alone, 0), (sqrt(2) - 1) * size);
        assert_close(gap_size(&alone, 1), (sqrt(2) - 1) * size);
    }
}

TEST(lemma_4_gives_the_change_from_reversing_a_run) {
    enum { COUNT = 9 };
    CsRandom random = {4};
    for (size_t first = 1; first < COUNT; first++) {
        for (size_t last = first + 1; last < COUNT; last++) {
            double size[COUNT], reversed[COUNT];
            draw_sizes(&random, size, COUNT);
            for (size_t i = 0; i < COUNT; i++)
                reversed[i] = size[i >= first && i <= last ? first + last - i : i];
            const double a = size[first - 1], b = size[first], z = size[last];
            const double change =
                last + 1 < COUNT ? 2 * (a - size[last + 1]) * (z - b) : (b + z - 2 * a) * (b - z);
            assert_close(place_sizes(reversed, COUNT).span, place_sizes(size, COUNT).span + change);
        }
    }
}

// F is an outer frame disk, and a digit k is the size s_k.
static double span_of_sequence(const char *sequence) {
    static const double s[] = {33.0 / 100, 33.0 / 133, 33.0 / 166, 2311.0 / 13200, 2261.0 / 13200};
    double size[SAMPLE_MOST] = {0};
    size_t count = 0;
    for (; sequence[count]; count++)
        size[count] = sequence[count] == 'F' ? 1 : s[sequence[count] - '0'];
    return place_sizes(size, count).span;
}

typedef struct {
    const char *sequence;
    double width;
} Placement;

// The tables cut off after four decimals, and measure from the footpoints of the frame disks.
static void check_rows(const Placement *rows, size_t count, double frame_radii) {
    for (size_t i = 0; i < count; i++)
        assert_near(span_of_sequence(rows[i].sequence) - frame_radii, rows[i].width + 5e-5, 5e-5);
}

TEST(table_1_sequences_overfill_an_end) {
    static const Placement rows[] = {
        {"F010", 1.0964},   {"F001", 1.1031},   {"F1100", 1.1098},   {"F020", 1.0313},
        {"F002", 1.0485},   {"F22100", 1.0657}, {"F004", 1.0201},    {"F1400", 1.0209},
        {"F24100", 1.0411}, {"F0440", 1.0536},  {"F442100", 1.0584}, {"F421040", 1.0080},
    };
    check_rows(rows, COUNT_OF(rows), 1);
    // The one row that the paper rounds up, to 1.0528.
    assert_near(span_of_sequence("F1200") - 1, 1.052796, 5e-7);
}

TEST(table_2_sequences_overfill_a_gap) {
    static const Placement rows[] = {
        {"F02000F", 2.0180},  {"F2210000F", 2.0524},  {"F140000F", 2.0076},    {"F2410000F", 2.0278},
        {"F044000F", 2.0403}, {"F44210000F", 2.0451}, {"F421040400F", 2.0030}, {"F42104000124F", 2.0078},
    };
    check_rows(rows, COUNT_OF(rows), 2);
    // The one row that the paper rounds up, to 2.0395.
    assert_near(span_of_sequence("F120000F") - 2, 2.039496, 5e-7);
}

TEST(lemma_11_end_disks_fit_exactly) {
    assert_close(span_of_sequence("03012F21030"), 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lemma_1_touching_footpoints_are_2ab_apart),
        cmocka_unit_test(lemma_2_reciprocal_sizes_add_up_in_a_gap),
        cmocka_unit_test(lemma_3_a_wall_leaves_root_2_minus_1),
        cmocka_unit_test(lemma_4_gives_the_change_from_reversing_a_run),
        cmocka_unit_test(table_1_sequences_overfill_an_end),
        cmocka_unit_test(table_2_sequences_overfill_a_gap),
        cmocka_unit_test(lemma_11_end_disks_fit_exactly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
