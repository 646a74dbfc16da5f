// A shelf is matched with copies whose disks are known by their ids.
#include "base/phrase.h"
#include "core/match.h"
#include "support/check.h"
#include "support/samples.h"

#include <string.h>

static Shelf shelf_of(const Sample *sample) {
    Shelf shelf = {0};
    for (size_t i = 0; i < sample->count; i++)
        assert_true(shelf_append(&shelf, sample->radius[i]));
    return shelf;
}

TEST(a_reversed_and_rounded_copy_matches) {
    for (uint64_t seed = 0; seed < 600; seed++) {
        const Sample sample = sample_seeded(seed, SAMPLE_MOST);
        Shelf one = shelf_of(&sample), other;
        uint32_t order[SAMPLE_MOST] = {0}, twin[SAMPLE_MOST];
        for (uint32_t i = 0; i < one.count; i++) {
            const Phrase name = phrase("disk %u", i);
            assert_true(seed % 2 || labels_set(&one.labels, i, name.text, strlen(name.text)));
            order[i] = (uint32_t)one.count - 1 - i;
        }
        assert_true(shelf_copy(&other, &one) && shelf_permute(&other, order));
        for (size_t i = 0; i < other.count; i++)
            other.radius[i] = strtod(phrase("%g", other.radius[i]).text, NULL);
        other.radius[0] = 1e25;
        size_t pairs = 0;
        assert_true(cs_match(&one, &other, twin, &pairs));
        assert_int_equal(pairs, one.count - 1);
        assert_int_equal(twin[0], CS_NONE);
        assert_non_null(one.radius);
        bool taken[SAMPLE_MOST] = {false};
        for (size_t i = 1; i < other.count; i++) {
            assert_near(one.radius[twin[i]] / other.radius[i], 1, 2e-5);
            assert_true(!taken[twin[i]] && (seed % 2 || twin[i] == order[i]));
            taken[twin[i]] = true;
        }
        shelf_free(&one);
        shelf_free(&other);
    }
}

TEST(among_equal_disks_the_new_one_is_found_by_its_place) {
    double radius[] = {1, 1, 1, 1}, before[] = {1, 5, 7}, after[] = {1.1, 3.1, 5.1, 7.1};
    uint32_t id[] = {0, 1, 2, 3}, twin[4];
    size_t pairs = 0;
    assert_true(cs_match(&(Shelf){.count = 3, .radius = radius, .id = id, .x = before},
                         &(Shelf){.count = 4, .radius = radius, .id = id, .x = after}, twin, &pairs));
    assert_true(pairs == 3 && twin[0] == 0 && twin[1] == CS_NONE && twin[2] == 1 && twin[3] == 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_reversed_and_rounded_copy_matches),
        cmocka_unit_test(among_equal_disks_the_new_one_is_found_by_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
