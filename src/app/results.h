// The algorithms' results and the bounds for the disks on the shelf. They depend on the radii, not on the
// order.
#ifndef COINSHELF_APP_RESULTS_H
#define COINSHELF_APP_RESULTS_H

#include "app/job.h"
#include "core/algorithms.h"
#include "scene/placement.h"

typedef struct {
    Placement placed;
    bool current; // false while the row still belongs to earlier radii
} Result;

typedef struct ResultsJob ResultsJob;

typedef struct {
    Result of[CS_ALGORITHM_COUNT]; // by coinshelf_algorithm; COINSHELF_GIVEN is unused
    CsBounds bounds;
    bool bounds_current;
    bool wanted; // the radii have changed since the last job started
    ResultsJob *job;
} Results;

typedef enum { RESULTS_SAME, RESULTS_NEW, RESULTS_OUT_OF_MEMORY } ResultsNews;

// The radii have changed: everything is stale until results_update says otherwise.
void results_invalidate(Results *results);

// Takes in finished work and starts what is wanted. A small shelf is done at once, a large one on a thread.
ResultsNews results_update(Results *results, const Placement *yours, Wake *wake);

void results_free(Results *results);

#endif
