// Simulated annealing of one stretch of an order, between two fixed disks or walls.
#ifndef COINSHELF_CORE_SEARCH_ANNEAL_H
#define COINSHELF_CORE_SEARCH_ANNEAL_H

#include "base/random.h"
#include "core/search/nesting.h"

// What the temperature falls from and to, as lengths.
typedef struct {
    double from, to;
} CsCooling;

typedef struct {
    const double *ranked_radius;
    uint32_t *ranks; // the disks that may move, from left to right
    size_t count;
    uint32_t before, after; // ranks, or CS_NONE for a wall
    CsCooling cooling;
    unsigned work; // thousandths of a round
    uint64_t seed;
    CsDiskSide *sides; // room for CS_FIRST_SIDE + 2 · count
    uint64_t *keys;    // room for count
    double *length;    // gets the distance between the ends
} CsAnnealing;

// Reorders the ranks, which between two walls must be 0 … count − 1. Cannot fail.
void cs_anneal(const CsAnnealing *annealing);

// The temperature at a fraction of the way.
static inline double cs_temperature(CsCooling cooling, double fraction) {
    return cooling.from * pow(cooling.to / cooling.from, cs_clamp(fraction, 0, 1));
}

#endif
