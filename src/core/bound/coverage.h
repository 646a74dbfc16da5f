// The proof of Theorem 14 on one shelf. It cuts the greedy's span into pieces, and supports cover at least
// 3/4 of each. The unit of those supports is the last disk that widened the span, which fitted no gap.
#ifndef COINSHELF_CORE_BOUND_COVERAGE_H
#define COINSHELF_CORE_BOUND_COVERAGE_H

#include "core/algorithms.h"

// A joint is the stretch between two neighbouring footpoints.
typedef enum {
    CS_PIECE_ENDS,      // from each wall inwards, which is one piece in two places
    CS_PIECE_UNDER_TWO, // all the joints under two touching disks
    CS_PIECE_APART,     // one joint of disks that do not touch
    CS_PIECE_TOUCHING,
    CS_PIECE_KIND_COUNT
} CsPieceKind;

typedef struct {
    CsPieceKind kind;
    double from, to; // from the left wall
    double share;    // that supports cover; of both places together for the ends
    double gap_x;    // where it has most room, though too little for the unit disk
} CsPiece;

// {0} is empty. A slot is a place in the greedy's whole order.
typedef struct {
    CsPiece *pieces; // from left to right
    size_t count, weakest;
    size_t disks, unit_slot;
    bool *later; // by slot: whether the disk was placed after the unit, and so plays no part
} CsCoverage;

// For a solution of the greedy. O(n). Returns false when out of memory. Free it either way.
bool cs_find_coverage(const CsInstance *instance, const CsSolution *greedy, CsCoverage *coverage);
void cs_coverage_free(CsCoverage *coverage);

#endif
