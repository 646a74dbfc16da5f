// Chooses shelf after shelf for a solver, until one fails or the time is up.
#ifndef COINSHELF_STRESS_SEARCH_H
#define COINSHELF_STRESS_SEARCH_H

#include "stress/trial.h"

// The shelves that did not fail.
typedef struct {
    size_t shelves, undecided, after_another;
    size_t decided_beyond_probes;
    size_t span_only; // with no order and no positions to judge
    uint32_t by_size[STRESS_MOST_DISKS + 1];
} PassedShelves;

// Also stops at a printout whose span cannot be told. The trial is the last one.
void search_failure(Solver *solver, CsRandom *random, double seconds, PassedShelves *tally, Trial *trial);

#endif
