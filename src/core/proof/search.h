// Solves the largest few disks: it prices a forest, prunes it, counts one more kind of disk, and so on until
// no tree is left. It can pause at any step.
#ifndef COINSHELF_CORE_PROOF_SEARCH_H
#define COINSHELF_CORE_PROOF_SEARCH_H

#include "core/proof/prices.h"
#include "core/proof/proof.h"

typedef enum {
    CS_PASS_UNPRICED, // solves the counted disks alone
    CS_PASS_TRIAL,    // roughly, of new prices
    CS_PASS_BEST,     // for a bound, under the best prices
    CS_PASS_PRUNING
} CsPass;

// Where the search returns to, each time it has found no order below an aim that it set itself.
typedef struct {
    CsForest forest; // all zero until the first prices are found
    CsPrices prices;
    double stride;
} CsProofBase;

// Start from zero.
typedef struct {
    CsProofLimits limits;
    CsForest forest;
    CsFillings fillings;
    CsPrices prices;
    CsProofBase base;
    CsPass pass;
    bool priced;   // well enough to count the next disk
    bool outgrown; // the forest has met its limit
    size_t trials_left, trial_front;
    double pruned_at;   // what the prices then lacked of the aim
    double target, aim; // every order that is shorter is in the base, and in the forest
    double bound;       // no order is shorter, but for rounding
    CsProofOrder order; // made from the last tree
} CsProofSearch;

void cs_proof_search_free(CsProofSearch *search);

// Starts over with the `count` largest disks, which it borrows. Returns false when out of memory.
bool cs_proof_search_start(CsProofSearch *search, const CsProofDisks *disks, size_t count,
                           CsProofLimits limits);

typedef enum { CS_SEARCH_GOING, CS_SEARCH_GIVEN_UP, CS_SEARCH_NO_MEMORY } CsSearchOutcome;

// Works on up to the end of a pass, and counts the steps down. The target must be below the span of the
// search's order. Its work is done once its bound meets the target.
CsSearchOutcome cs_proof_search_run(CsProofSearch *search, double target, int64_t *steps);

#endif
