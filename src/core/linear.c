// The order of Theorem 6.
#include "core/algorithms.h"

void cs_linear_ranks(const double *ranked_radius, size_t count, uint32_t *ranks) {
    const uint32_t half = (uint32_t)count / 2, last = (uint32_t)count - 1;
    uint32_t *pairs = ranks;
    if (count % 2) {
        bool median_left = false;
        if (half > 0) {
            const double median = sqrt(ranked_radius[half]);
            const bool beside_large =
                sqrt(ranked_radius[half - 1]) - median >= median - sqrt(ranked_radius[half + 1]);
            median_left = beside_large == (half % 2 == 1);
        }
        ranks[median_left ? 0 : last] = half;
        pairs += median_left;
    }
    for (uint32_t i = 0; i < half; i++) {
        pairs[half - 1 - i] = i % 2 ? last - i : i;
        pairs[half + i] = i % 2 ? i : last - i;
    }
}

bool cs_solve_linear(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    (void)options;
    cs_linear_ranks(instance->ranked_radius, instance->count, solution->order);
    return cs_place_ranks(instance, solution);
}
