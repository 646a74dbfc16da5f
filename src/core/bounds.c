// The support bound (Lemma 13) and the chain bound.
#include "base/memory.h"
#include "core/instance.h"

enum { TRY_EVERY_CHAIN_UP_TO = 4096, CHAINS_PER_PASS = 8 };

double coinshelf_support_reach(double radius, double unit_radius) {
    return radius >= unit_radius ? cs_reach(radius, unit_radius) - unit_radius : 0;
}

double cs_support_total(const double *radius, size_t count, double unit_radius) {
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += 2 * coinshelf_support_reach(radius[i], unit_radius);
    return total;
}

// The length of the `count` largest disks touching in the order of Theorem 6, without building that order.
static double shortest_chain(const double *size, size_t count) {
    if (count == 1)
        return 2 * size[0] * size[0];
    const size_t half = count / 2;
    double one_way = size[0] * size[count - 1], other_way = 0;
    for (size_t i = 1; i < half; i++) {
        one_way += size[i - 1] * size[count - 1 - i];
        other_way += size[i] * size[count - i];
    }
    const double inner = 2 * (one_way + other_way), large = size[half - 1], small = size[count - half];
    if (count % 2 == 0)
        return inner + large * large + small * small;
    const double median = size[half];
    return inner + median * median +
           cs_min(2 * median * large + small * small, 2 * median * small + large * large);
}

static void try_chain(const double *size, size_t length, CsBounds *bounds) {
    const double chain = shortest_chain(size, length);
    if (chain > bounds->facts.chain_bound) {
        bounds->facts.chain_bound = chain;
        bounds->chain_length = length;
    }
}

// Every length gives a valid bound. A large instance tries the powers of two, then closes in on the best.
static void find_chain_bound(const double *size, size_t count, CsBounds *bounds) {
    for (size_t length = 1; length < count; length += length < TRY_EVERY_CHAIN_UP_TO ? 1 : length)
        try_chain(size, length, bounds);
    try_chain(size, count, bounds);
    if (count <= TRY_EVERY_CHAIN_UP_TO)
        return;
    for (size_t step = bounds->chain_length / CHAINS_PER_PASS + 1; step > 0; step /= 2) {
        for (size_t tries = 0, centre = 0; tries < CHAINS_PER_PASS && centre != bounds->chain_length;
             tries++) {
            centre = bounds->chain_length;
            if (centre > step)
                try_chain(size, centre - step, bounds);
            if (centre + step < count)
                try_chain(size, centre + step, bounds);
        }
    }
}

bool cs_find_bounds(const CsInstance *instance, CsBounds *bounds) {
    const size_t count = instance->count;
    *bounds = (CsBounds){.facts.kind = cs_classify(instance)};
    if (count == 0)
        return true;
    double *const size = NEW_ARRAY(double, count);
    if (!size)
        return false;
    bounds->largest = instance->ranked_radius[0];
    bounds->smallest = instance->ranked_radius[count - 1];
    double sum = 0;
    for (size_t rank = 0; rank < count; rank++) {
        const double unit = size[rank] = sqrt(instance->ranked_radius[rank]);
        sum += unit;
        const double total = 2 * unit * (2 * sum - (double)(rank + 1) * unit);
        if (total > bounds->facts.support_bound) {
            bounds->facts.support_bound = total;
            bounds->support_unit = instance->ranked_radius[rank];
        }
    }
    find_chain_bound(size, count, bounds);
    free(size);
    return true;
}

double cs_lower_bound(const CsBounds *bounds) {
    return cs_max(bounds->facts.chain_bound, bounds->facts.support_bound);
}
