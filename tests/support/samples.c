#include "support/samples.h"

#include "base/random.h"
#include "support/check.h"
#include "support/reference.h"

#include <math.h>

static double draw_radius(CsRandom *random, Spread spread) {
    static const double few_values[] = {0.3, 1, 2, 7, 50};
    switch (spread) {
    case SPREAD_NARROW:
        return 1 + 2.99 * cs_random_unit(random);
    case SPREAD_WIDE:
        return pow(10, 4 * cs_random_unit(random));
    case SPREAD_FEW_VALUES:
        return few_values[cs_random_below(random, sizeof few_values / sizeof *few_values)];
    case SPREAD_EXACT_FITS:
        return pow(1 + (double)cs_random_below(random, 6), -2);
    default:
        return 1 + 99 * cs_random_unit(random);
    }
}

void fill_radii(uint64_t seed, Spread spread, double *radius, size_t count) {
    CsRandom random = {seed};
    for (size_t i = 0; i < count; i++)
        radius[i] = draw_radius(&random, spread);
}

Sample sample_of(const double *radius, size_t count) {
    assert_true(count <= SAMPLE_MOST);
    Sample sample = {.count = count};
    for (size_t i = 0; i < count; i++)
        sample.radius[i] = radius[i];
    sample.span = reference_place(sample.radius, count, sample.x);
    return sample;
}

Sample sample_seeded(uint64_t seed, size_t most) {
    static const double scales[] = {1, 1e-9, 1e9};
    assert_true(most <= SAMPLE_MOST);
    CsRandom random = {seed};
    const size_t count = 1 + cs_random_below(&random, most);
    double radius[SAMPLE_MOST] = {0};
    fill_radii(cs_random_bits(&random), (Spread)(seed % SPREAD_COUNT), radius, count);
    for (size_t i = 0; i < count; i++)
        radius[i] *= scales[seed / SPREAD_COUNT % 3];
    return sample_of(radius, count);
}

Sample sample_loosened(const Sample *sample, uint64_t seed) {
    CsRandom random = {seed};
    Sample loose = *sample;
    double shift = 0, left = INFINITY;
    for (size_t i = 0; i < loose.count; i++) {
        if (cs_random_below(&random, 2))
            shift +=
                (0.01 + 3 * cs_random_unit(&random)) * loose.radius[cs_random_below(&random, loose.count)];
        loose.x[i] += shift;
        left = fmin(left, loose.x[i] - loose.radius[i]);
    }
    loose.span = 0;
    for (size_t i = 0; i < loose.count; i++) {
        loose.x[i] -= left;
        loose.span = fmax(loose.span, loose.x[i] + loose.radius[i]);
    }
    return loose;
}

Sample sample_solved(const Sample *sample, coinshelf_algorithm algorithm) {
    Sample solved = {.count = sample->count};
    size_t order[SAMPLE_MOST];
    bool seen[SAMPLE_MOST] = {false};
    coinshelf_result result;
    assert_int_equal(
        coinshelf_solve(algorithm, sample->radius, sample->count, NULL, order, solved.x, &result),
        COINSHELF_OK);
    for (size_t i = 0; i < sample->count; i++) {
        assert_true(order[i] < sample->count && !seen[order[i]]);
        seen[order[i]] = true;
        solved.radius[i] = sample->radius[order[i]];
    }
    solved.span = result.span;
    return solved;
}

Sample sample_without(const Sample *sample, size_t taken) {
    Sample rest = *sample;
    for (size_t i = taken + 1; i < sample->count; i++)
        rest.radius[i - 1] = sample->radius[i];
    return sample_of(rest.radius, sample->count - 1);
}

Sample sample_with(const Sample *sample, size_t slot, double radius) {
    assert_true(sample->count < SAMPLE_MOST);
    Sample more = *sample;
    for (size_t i = slot; i < sample->count; i++)
        more.radius[i + 1] = sample->radius[i];
    more.radius[slot] = radius;
    return sample_of(more.radius, sample->count + 1);
}
