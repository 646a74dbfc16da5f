// Shares the annealing of an order among workers: a stretch each, or a copy each if the order is short.
#ifndef COINSHELF_CORE_SEARCH_ANNEAL_SWEEP_H
#define COINSHELF_CORE_SEARCH_ANNEAL_SWEEP_H

#include "core/search/anneal.h"

typedef struct {
    const double *ranked_radius; // borrowed
    size_t count;
    uint32_t *ranks; // `copies` orders, one after another
    size_t copies;
    size_t stretches;        // in one pass from wall to wall
    size_t next, next_start; // the stretch to deal next, and its first slot
    size_t workers;
} CsSweep;

// Leaves the orders unset. Returns false when out of memory. Free `ranks` afterwards.
bool cs_sweep_init(CsSweep *sweep, const double *ranked_radius, size_t count, size_t workers);

// Sets every copy. The ranks may be the first copy itself.
void cs_sweep_load(CsSweep *sweep, const uint32_t *ranks);

// Deals up to one task for each worker, alike in cooling and work, and returns their number. They can run at
// the same time.
size_t cs_sweep_deal(CsSweep *sweep, CsCooling cooling, unsigned work, CsRandom *random, CsAnnealing *tasks);

#endif
