// Shares the annealing of an order among workers: a stretch each, or a copy each if it cannot be cut.
#ifndef COINSHELF_CORE_SEARCH_ANNEAL_SWEEP_H
#define COINSHELF_CORE_SEARCH_ANNEAL_SWEEP_H

#include "core/search/anneal.h"
#include "system/threads.h"

typedef struct {
    const double *ranked_radius; // borrowed
    size_t count;
    size_t barriers; // the disks with half the largest size or more
    uint32_t *ranks; // `copies` orders, one after another
    size_t copies;
    size_t stretches;        // in one pass from wall to wall, at most
    size_t next, next_start; // the stretch to deal next, and its first slot
    size_t workers;
    CsDiskSide *sides;
    uint64_t *keys;
    double lengths[CS_MOST_THREADS]; // by task
} CsSweep;

// Copies the order. Free the sweep whether or not this succeeds.
bool cs_sweep_init(CsSweep *sweep, const double *ranked_radius, const uint32_t *ranks, size_t count,
                   size_t workers);
void cs_sweep_free(CsSweep *sweep);

// Deals up to one task for each worker, alike in cooling and work, and returns their number. They can run at
// the same time.
size_t cs_sweep_deal(CsSweep *sweep, CsCooling cooling, unsigned work, CsRandom *random, CsAnnealing *tasks);

// The shortest copy.
const uint32_t *cs_sweep_order(const CsSweep *sweep);

#endif
