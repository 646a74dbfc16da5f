// What the parts of the exact search share: the largest disks, and a shelf built part of the way.
#ifndef COINSHELF_CORE_PROOF_STATE_H
#define COINSHELF_CORE_PROOF_STATE_H

#include "core/geometry.h"

// The left wall is given the rank after the last disk.
enum { CS_PROOF_MOST = 64, CS_PROOF_WALL = CS_PROOF_MOST };

// A bit for each rank.
typedef uint64_t CsRankSet;

static inline CsRankSet cs_only_rank(size_t rank) {
    return (CsRankSet)1 << rank;
}

typedef struct {
    size_t count;
    double size[CS_PROOF_MOST];
    double reach[CS_PROOF_MOST + 1]
                [CS_PROOF_MOST]; // the least distance to a footpoint; from a wall, the radius
} CsProofDisks;

// The disks still to be placed, largest first. All that matters of the others is the footpoints they offer.
typedef struct {
    CsRankSet set;
    size_t count;
    uint8_t rank[CS_PROOF_MOST];
    uint8_t blocker[CS_PROOF_MOST]; // the rank that it would touch if it came next
    double offer[CS_PROOF_MOST];    // its footpoint if it came next
} CsProofState;

typedef struct {
    size_t count;
    uint8_t rank[CS_PROOF_MOST];
    double span;
} CsProofOrder;

#endif
