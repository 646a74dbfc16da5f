// Local search for a grouping with little excess.
#include "base/random.h"
#include "core/hardness/partition.h"

enum { TRIES_PER_TRIPLE = 4000 };

uint32_t cs_partition_target(const CsIntegers *integers) {
    uint64_t sum = 0;
    for (size_t i = 0; i < integers->count; i++)
        sum += integers->values[i];
    return integers->count ? (uint32_t)(3 * sum / integers->count) : 0;
}

static uint32_t excess_of(const uint32_t *values, size_t triple, uint32_t target) {
    const uint32_t sum = values[3 * triple] + values[3 * triple + 1] + values[3 * triple + 2];
    return sum > target ? sum - target : 0;
}

static void swap(uint32_t *values, size_t one, size_t other) {
    const uint32_t held = values[one];
    values[one] = values[other];
    values[other] = held;
}

// Swaps that change nothing are kept too: they pass an excess on until it meets a triple with room.
uint64_t cs_partition_balance(CsIntegers *integers, uint64_t enough) {
    uint32_t *const values = integers->values;
    const uint32_t target = cs_partition_target(integers);
    const size_t triples = integers->count / 3;
    uint64_t excess = 0;
    for (size_t triple = 0; triple < triples; triple++)
        excess += excess_of(values, triple, target);
    CsRandom random = {0};
    for (size_t tries = 0; excess > enough && tries < TRIES_PER_TRIPLE * triples; tries++) {
        const size_t one = cs_random_below(&random, integers->count);
        const size_t other = cs_random_below(&random, integers->count);
        const uint32_t before = excess_of(values, one / 3, target) + excess_of(values, other / 3, target);
        swap(values, one, other);
        const uint32_t after = excess_of(values, one / 3, target) + excess_of(values, other / 3, target);
        if (after <= before)
            excess -= before - after;
        else
            swap(values, one, other);
    }
    return excess;
}
