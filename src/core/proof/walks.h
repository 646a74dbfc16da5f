// A relaxation in which a shelf is a walk: it remembers only three of its disks, and so may use a disk again.
// Each use of a disk earns its price. Whatever the prices, the best walk gives a lower bound.
#ifndef COINSHELF_CORE_PROOF_WALKS_H
#define COINSHELF_CORE_PROOF_WALKS_H

#include "core/proof/state.h"

// Walks start at stop 0, the bare wall.
typedef struct {
    size_t disk_count, stop_count;
    size_t tracked; // so many of the largest disks are used exactly once
    size_t tracked_quickly, tracked_thoroughly;
    double price[CS_PROOF_MOST];
    uint16_t *next;  // by stop and rank
    double *advance; // by stop and rank; infinite for a disk that the stop remembers
    double *to_wall; // by stop
    double *rest;    // the least length less prices, by tracked disks left, steps left and stop
} CsWalks;

typedef struct {
    double length;
    uint8_t uses[CS_PROOF_MOST];
} CsWalk;

enum { CS_WALKS_FEWEST_DISKS = 5 };

// For the `count` largest disks. More detail, at least 1, gives stronger bounds for as much more work.
// Returns false when out of memory. Free the walks either way.
bool cs_walks_init(CsWalks *walks, const CsProofDisks *disks, size_t count, size_t detail);
void cs_walks_free(CsWalks *walks);

// Finds the best walks under these prices, and counts the steps down. Returns the bound for the whole shelf.
// A thorough run takes longer, and gives stronger bounds.
double cs_walks_solve(CsWalks *walks, const double *price, bool thorough, int64_t *steps);
CsWalk cs_walks_best(const CsWalks *walks);

// The least length less prices, for each stop, when the `count` disks of `set` are left.
static inline double *cs_walks_rest(const CsWalks *walks, CsRankSet set, size_t count) {
    const size_t tracked_left = (size_t)(set & (cs_only_rank(walks->tracked) - 1));
    return &walks->rest[(tracked_left * (walks->disk_count + 1) + count) * walks->stop_count];
}

#endif
