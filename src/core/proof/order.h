// The largest disks, as the exact search sees them, and orders of some of them.
#ifndef COINSHELF_CORE_PROOF_ORDER_H
#define COINSHELF_CORE_PROOF_ORDER_H

#include "core/geometry.h"

// A wall is given the rank after the last disk.
enum { CS_PROOF_MOST = 64, CS_PROOF_WALL = CS_PROOF_MOST };

typedef struct {
    size_t count;
    double reach[CS_PROOF_MOST + 1][CS_PROOF_MOST]; // between footpoints, at least; from a wall, the radius
    uint8_t kind[CS_PROOF_MOST];                    // the first rank with the same radius
} CsProofDisks;

// The radii descend. Only the first CS_PROOF_MOST are taken.
void cs_proof_disks_init(CsProofDisks *disks, const double *ranked_radius, size_t count);

typedef struct {
    size_t count;
    uint8_t rank[CS_PROOF_MOST];
    double span;
} CsProofOrder;

// Adds a disk where it widens the span least, and of such slots in the tightest.
void cs_proof_insert(const CsProofDisks *disks, CsProofOrder *order, size_t rank);

// Makes an order of the `count` largest disks from a row of kinds, which may have too many or too few of
// each.
CsProofOrder cs_proof_repair(const CsProofDisks *disks, size_t count, const uint8_t *row, size_t length);

#endif
