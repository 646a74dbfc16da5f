// How often the cheapest gaps use each class. It steers the prices, and has no part in the bound's truth.
#ifndef COINSHELF_CORE_BOUND_DEMAND_H
#define COINSHELF_CORE_BOUND_DEMAND_H

#include "core/bound/gap_costs.h"

typedef struct {
    double disks[CS_MOST_CLASSES + 1];
    // The ends of disks, two to each, that a larger partner would charge for the whole width of their class.
    double short_ends[CS_MOST_CLASSES + 1];
    double gaps[CS_GAP_CELLS];
} CsDemand;

// About what a disk of this class is worth.
static inline double cs_price_scale(const CsClasses *classes, size_t index) {
    const double size = classes->at[index].size;
    return 2 * cs_min(size, classes->unit) * cs_min(size, 3 * classes->unit);
}

// Fillings within `blur` price scales of the cheapest share a gap. Returns the number of steps taken.
size_t cs_find_demand(const CsClasses *classes, const CsGapCosts *costs, double blur, CsDemand *demand);

#endif
