// The placements that the algorithms give for the disks on the shelf, and the lower bounds, to show beside
// the user's own order. They depend on the radii and not on the order, so they are worked out again only when
// a radius changes. One job runs every algorithm that ends by itself; search.h fills in Best.
#ifndef COINSHELF_APP_SOLVE_RESULTS_H
#define COINSHELF_APP_SOLVE_RESULTS_H

#include "app/job.h"
#include "core/algorithms.h"
#include "core/bound/coverage.h"
#include "scene/placement.h"

typedef struct {
    Placement placed;
    bool current; // false while the placement still belongs to earlier radii
} Result;

typedef struct ResultsJob ResultsJob;

typedef struct {
    Result of[CS_ALGORITHM_COUNT]; // by coinshelf_algorithm; COINSHELF_GIVEN is unused
    CsBounds bounds;
    CsCoverage coverage; // of the greedy; empty unless it was asked for
    bool bounds_current;
    size_t revision; // of the radii
    bool wanted;     // they have changed since the last job started
    ResultsJob *job;
} Results;

// Takes in finished work and starts what is wanted. A small shelf is done at once, a large one on a thread.
// All that belongs to another revision is stale. Returns false when out of memory.
bool results_update(Results *results, const Placement *yours, size_t revision, bool with_coverage,
                    Wake *wake);

void results_free(Results *results);

#endif
