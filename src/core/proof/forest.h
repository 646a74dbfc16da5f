// Many orders at once, as trees that share their parts. The largest disk in a gap splits it into two gaps,
// and so on down to empty ones. A tree may use a disk too often or too seldom, until that disk is counted.
#ifndef COINSHELF_CORE_PROOF_FOREST_H
#define COINSHELF_CORE_PROOF_FOREST_H

#include "core/proof/order.h"

// What lies between two disks, or a disk and a wall.
typedef struct {
    double least;         // no filling is shorter
    double room;          // beyond this length, whatever is added to it is added to the span
    uint32_t first_split; // its splits end where those of the next gap begin
    uint8_t kind;         // of its smaller end
    bool may_be_empty;
} CsForestGap;

// A disk in a gap. It is the smaller end of both parts.
typedef struct {
    uint32_t gap;          // CS_NONE once it is ruled out
    uint32_t outer, inner; // the parts beside the gap's larger end and beside its smaller end
} CsSplit;

// A gap comes after its parts, and the whole shelf is last. With no tree left there are no gaps.
typedef struct {
    const CsProofDisks *disks;
    size_t disk_count;
    size_t counted; // every tree has exactly the right number of each of so many largest disks
    size_t gap_count, split_count;
    CsForestGap *gaps; // one more, to end the splits
    CsSplit *splits;
} CsForest;

// Holds every order of the `count` largest disks, which it borrows. False when out of memory. Free it either
// way.
bool cs_forest_init(CsForest *forest, const CsProofDisks *disks, size_t count);
void cs_forest_free(CsForest *forest);

// Replaces a forest, or one that is all zero. False when out of memory.
bool cs_forest_copy(CsForest *copy, const CsForest *forest);

// Frees what is ruled out. False when out of memory.
bool cs_forest_sweep(CsForest *forest);

// In proportion to its memory, at under 50 bytes for each.
size_t cs_forest_size(const CsForest *forest);

typedef enum { CS_FOREST_COUNTED, CS_FOREST_TOO_LARGE, CS_FOREST_NO_MEMORY } CsForestOutcome;

// Keeps only the trees with the right number of the next kind of disk, unless the size would pass `most`.
// There must be a tree, and a disk that is not counted.
CsForestOutcome cs_forest_count_next(CsForest *forest, size_t most);

#endif
