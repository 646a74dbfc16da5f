#include "base/memory.h"
#include "base/random.h"
#include "base/sort.h"
#include "support/check.h"

#include <math.h>

enum { MOST = 20000 };

typedef struct {
    double value;
    uint32_t index;
} Entry;

static int by_value_then_index(const void *one, const void *other) {
    const Entry *const a = one, *const b = other;
    if (a->value != b->value)
        return a->value < b->value ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void check_against_qsort(double (*draw)(CsRandom *)) {
    static const size_t counts[] = {0, 1, 2, 47, 48, 49, 50, 1000, MOST};
    static double values[MOST];
    static Entry entries[MOST];
    static uint32_t order[MOST];
    CsRandom random = {7};
    for (size_t round = 0; round < 2 * COUNT_OF(counts); round++) {
        const size_t count = counts[round / 2];
        const CsSortOrder direction = round % 2 ? CS_DESCENDING : CS_ASCENDING;
        for (uint32_t i = 0; i < count; i++) {
            values[i] = draw(&random);
            entries[i] = (Entry){direction == CS_ASCENDING ? values[i] : -values[i], i};
        }
        qsort(entries, count, sizeof *entries, by_value_then_index);
        assert_true(cs_sort(values, count, direction, order));
        for (size_t i = 0; i < count; i++)
            assert_int_equal(order[i], entries[i].index);
    }
}

static double any_magnitude(CsRandom *random) {
    const double fraction = cs_random_unit(random) - 0.5;
    return ldexp(fraction, (int)cs_random_below(random, 2000) - 1000);
}

static double special(CsRandom *random) {
    static const double values[] = {0.0, -0.0, 1, -1, 5e-324, INFINITY, -INFINITY};
    return values[cs_random_below(random, COUNT_OF(values))];
}

// The outliers leave the leading bits of the key unable to tell the others apart.
static double clustered(CsRandom *random) {
    return cs_random_below(random, 20) ? 1 + 0x1p-52 * (double)cs_random_below(random, 5000)
                                       : any_magnitude(random);
}

TEST(sorts_both_signs_and_all_magnitudes) {
    check_against_qsort(any_magnitude);
}

TEST(keeps_equal_values_in_order) {
    check_against_qsort(special);
}

TEST(tells_the_last_bits_apart) {
    check_against_qsort(clustered);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorts_both_signs_and_all_magnitudes),
        cmocka_unit_test(keeps_equal_values_in_order),
        cmocka_unit_test(tells_the_last_bits_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
