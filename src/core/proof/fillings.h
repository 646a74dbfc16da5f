// Weighs a forest under prices. Each use of a disk earns its price, and a tree's value is its span, less its
// earnings, plus the prices of all the disks. A true order's value is its span, so the least value is a
// bound.
#ifndef COINSHELF_CORE_PROOF_FILLINGS_H
#define COINSHELF_CORE_PROOF_FILLINGS_H

#include "core/proof/forest.h"

enum { CS_FRONT_MOST = 256, CS_TREE_MOST = 3 * CS_PROOF_MOST };

// Of a gap. It costs the length that does not fit in the room there, less what it earns.
// The rest of a tree is written in the same way, with the room that it leaves as a negative length.
typedef struct {
    double length, earned;
    uint32_t outer, inner; // the fillings that it joins; CS_NONE if it is empty
    float uses;            // by the best tree
    uint8_t kind;          // of the disk between those
} CsFilling;

// Fillings by rising length, of which each costs the least in some room.
typedef struct {
    uint32_t first, end;
} CsFront;

typedef struct {
    CsFront inside, outside;
    uint32_t first_part; // where the splits that it is a part of are listed
} CsGapFronts;

// How a front is kept short.
typedef struct {
    double grain; // earnings that differ by less are alike
    size_t most;  // at least 1; more are taken as alike if the front would be longer
    bool rough;   // of like fillings the shortest stays, without the others' earnings; this gives no bound
} CsThinning;

// Start from zero. Both passes over the forest can pause after any gap.
typedef struct {
    CsForest *forest;
    double price[CS_PROOF_MOST]; // by kind
    double all_prices;
    CsThinning thinning;
    size_t done; // gaps, over both passes
    CsGapFronts *fronts;
    uint32_t *parts; // twice a split's index, plus 1 for its inner part
    CsFilling *kept;
    size_t kept_count, kept_capacity;
    CsFilling draft[CS_FRONT_MOST];
    size_t draft_count;
} CsFillings;

void cs_fillings_free(CsFillings *fillings);

// Borrows a forest that has a tree. All three return false when out of
// memory.
bool cs_fillings_start(CsFillings *fillings, CsForest *forest, const double *price, CsThinning thinning);

// The first pass finds the best tree. It counts the steps down, and has ended when every gap is done.
bool cs_fillings_weigh(CsFillings *fillings, int64_t *steps);

// The second rules out what is in no tree of a value below `aim`. It has ended when every gap is done twice.
bool cs_fillings_prune(CsFillings *fillings, double aim, int64_t *steps);

typedef struct {
    double value;                  // no tree has less, unless the thinning was rough
    double surplus[CS_PROOF_MOST]; // its uses of each kind, less the number of such disks
    double size;                   // all its uses
    size_t length;                 // of the row; 0 if the tree is too large for it
    uint8_t row[CS_TREE_MOST];     // its kinds from left to right
} CsTree;

// Once, after the first pass.
void cs_fillings_best(CsFillings *fillings, CsTree *tree);

#endif
