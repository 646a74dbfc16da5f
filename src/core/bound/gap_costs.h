// The least that a gap between two classes can cost: its length, less the prices of the smaller disks in it.
// docs/search.md says why this bounds the span.
#ifndef COINSHELF_CORE_BOUND_GAP_COSTS_H
#define COINSHELF_CORE_BOUND_GAP_COSTS_H

#include "core/bound/classes.h"

// Length counts with one of so many weights, from 0 to 1.
enum {
    CS_WEIGHTS = 12,
    CS_FULL_WEIGHT = CS_WEIGHTS - 1,
    CS_GAP_CELLS = (CS_MOST_CLASSES + 1) * (CS_MOST_CLASSES + 2) / 2 * CS_WEIGHTS
};

typedef struct {
    double price[CS_MOST_CLASSES + 1];
    double own[CS_MOST_CLASSES + 1][CS_WEIGHTS];     // what a class adds to a gap in which it is the largest
    double repeats[CS_MOST_CLASSES + 1][CS_WEIGHTS]; // how many disks beyond one that takes
    double cost[CS_GAP_CELLS];
} CsGapCosts;

// The cell of the gap between two classes, of which `large` comes no later. It may be the wall.
static inline size_t cs_gap_cell(size_t large, size_t small, size_t weight) {
    return (small + 1) * (small * CS_WEIGHTS / 2 + weight) + large;
}

// They lie closer together near 0, where most hidden disks are.
static inline double cs_weight(size_t weight) {
    const double share = (double)weight / CS_FULL_WEIGHT;
    return share * sqrt(share);
}

// The least distance of two such disks, once their partners have been paid for their excess sizes.
double cs_class_reach(const CsClasses *classes, size_t large, size_t small);

// Fills the costs, and returns a lower bound on the span.
double cs_find_gap_costs(const CsClasses *classes, CsGapCosts *costs);

#endif
