// Looks for the prices that make the bound from walks strongest. Poor prices cost time, but never truth.
#ifndef COINSHELF_CORE_PROOF_PRICES_H
#define COINSHELF_CORE_PROOF_PRICES_H

#include "core/proof/walks.h"

typedef struct CsPrices CsPrices;

// For the `count` largest disks. NULL when out of memory.
CsPrices *cs_prices_create(const CsProofDisks *disks, size_t count);
void cs_prices_destroy(CsPrices *prices);

// Tries one set of prices, and counts the steps down. Returns true once the walks are solved with the best
// prices it will find. Raises *bound to what they prove.
bool cs_prices_improve(CsPrices *prices, CsWalks *walks, double *bound, int64_t *steps);

#endif
