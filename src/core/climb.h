// Climbs over radii towards the shelf on which a method is furthest from optimal. The caller measures each
// shelf that is proposed, so the method may be another program, and the climb can stop after any step. The
// same seed and the same reports give the same shelves.
#ifndef COINSHELF_CORE_CLIMB_H
#define COINSHELF_CORE_CLIMB_H

#include "base/random.h"
#include "core/algorithms.h"

enum { CS_CLIMB_MOST_DISKS = 64 };

typedef struct {
    size_t count;       // from 1 to CS_CLIMB_MOST_DISKS
    double least, most; // of a radius; above 0
    bool whole;         // only whole radii are proposed; the two limits must be whole too
} CsClimbLimits;

typedef struct {
    double radius[CS_CLIMB_MOST_DISKS];
    double ratio; // the method's span over the shortest; 0 while there is none
} CsClimbShelf;

typedef struct {
    CsClimbLimits limits;
    CsRandom random;
    CsClimbShelf worst;   // the highest ratio so far
    CsClimbShelf current; // the shelf that is being varied; a fresh one replaces it when it leads no higher
    size_t idle_steps;
} CsClimb;

void cs_climb_init(CsClimb *climb, CsClimbLimits limits, uint64_t seed);
// Fills radius[count] with the next shelf to measure.
void cs_climb_propose(CsClimb *climb, double *radius);
// Takes any shelf within the limits, so a known one can be the start. The ratio is NAN if it is not known.
// Returns whether this shelf is the new worst.
bool cs_climb_report(CsClimb *climb, const double *radius, double ratio);
// Makes the next proposal a variation of the worst shelf so far, and not of a fresh one.
void cs_climb_return_to_worst(CsClimb *climb);

// Measures one of our own methods with a fixed amount of work. The ratio is proved: where the shortest span
// is not, the true ratio can only be higher. Returns NAN when out of memory.
double cs_climb_measure(coinshelf_algorithm method, const double *radius, size_t count);

#endif
