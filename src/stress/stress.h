// Tries a solver on many shelves, until it fails or the time is up.
#ifndef COINSHELF_STRESS_STRESS_H
#define COINSHELF_STRESS_STRESS_H

#include "stress/trial.h"

typedef struct {
    bool understood;
    size_t shelves, undecided; // tried before the first failure
    Trial trial;       // the simplest failure, if it failed; or else a sample of what was not understood
    Mistakes mistakes; // those that fit every failure
} StressResult;

// `feed` is FEED_COUNT to find it by trial. Call it between processes_begin and processes_end. Afterwards
// see solver->error, and free the result's trial.
void stress_solver(Solver *solver, Feed feed, double seconds, StressResult *result);

#endif
