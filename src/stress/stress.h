// Tries a solver on many shelves, until it fails or the time is up.
#ifndef COINSHELF_STRESS_STRESS_H
#define COINSHELF_STRESS_STRESS_H

#include "stress/search.h"

typedef struct {
    bool understood;
    PassedShelves tally;
    Trial trial;       // the simplest failure, if it failed; or else the last run
    Mistakes mistakes; // those that fit every failure
} StressResult;

// `feed` is FEED_COUNT to find it by trial. Call it between processes_begin and processes_end. Afterwards
// see solver->error, and free the result's trial.
void stress_solver(Solver *solver, Feed feed, double seconds, StressResult *result);
// It found no fault, but that is no pass: a span could not be told, or only trivial shelves were decided.
bool stress_undecided(const StressResult *result);

#endif
