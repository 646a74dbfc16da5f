// The paper's greedy algorithm, one disk at a time, so that a caller can watch each decision.
#ifndef COINSHELF_CORE_GREEDY_H
#define COINSHELF_CORE_GREEDY_H

#include "core/gap_queue.h"

typedef enum { CS_LEFT, CS_RIGHT } CsSide;

typedef struct {
    double x;
    double to_next; // kept apart from x, so that a gap far along the shelf keeps its digits
} CsGreedyDisk;

// Coordinates are relative to the largest disk's footpoint. Disks are named by rank.
typedef struct {
    const double *radius; // borrowed, by rank
    size_t placed;
    CsGreedyDisk *disks;
    uint32_t *put_after; // each disk's left neighbour when it was placed, or CS_NONE
    CsGapQueue queue;
    double least_room; // smaller gaps are not queued
    uint32_t end[2];   // by CsSide, as are the walls
    double wall[2];
} CsGreedy;

// The numbers that decided where a disk went.
typedef struct {
    coinshelf_rule rule;
    CsGap roomiest;   // room 0 if there is none
    uint32_t end[2];  // the end disks before this step; these three are unset under the gap rule
    double end_x[2];  // the two candidate footpoints
    double growth[2]; // what each would add to the span
    CsSide side;      // the end it took, or the neighbour it touches in the gap
} CsGreedyStep;

// Gaps too small for a disk of `least_radius` are forgotten. Free it whether or not this succeeds.
bool cs_greedy_init(CsGreedy *greedy, const double *ranked_radius, size_t count, double least_radius);
void cs_greedy_free(CsGreedy *greedy);

// Places the next disk.
CsGreedyStep cs_greedy_step(CsGreedy *greedy);

// Fills ranks[placed] and x[placed] from left to right.
void cs_greedy_read(const CsGreedy *greedy, uint32_t *ranks, double *x);

#endif
