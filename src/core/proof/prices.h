// Looks for the prices that give the highest bound. Poor ones weaken it, but cannot make it false.
#ifndef COINSHELF_CORE_PROOF_PRICES_H
#define COINSHELF_CORE_PROOF_PRICES_H

#include "core/proof/fillings.h"

enum { CS_CUTS_MOST = 96 };

// A tree that was the best under some prices. Under any others, the bound is no higher than its value.
typedef struct {
    double span, surplus[CS_PROOF_MOST];
    double pull[CS_PROOF_MOST]; // the cheapest change of prices that lowers its value
    double demand;              // how many times the rise it must have
    double weight;              // of its pull, in the last step
    size_t used;                // when it last had weight; 0 for a free place
} CsCut;

typedef struct {
    const CsProofDisks *disks;
    size_t count, clock;
    size_t failures;                                  // trials since the best
    double best[CS_PROOF_MOST], trial[CS_PROOF_MOST]; // by kind
    double bound;                                     // under the best
    double rise;                                      // that is asked of a trial
    double longest_step;                              // squared
    CsCut cuts[CS_CUTS_MOST];
    double product[CS_CUTS_MOST][CS_CUTS_MOST]; // of one cut's surplus and another's pull
} CsPrices;

// For the `count` largest disks, which it borrows. There is a first trial.
void cs_prices_start(CsPrices *prices, const CsProofDisks *disks, size_t count);

// For a forest in which more disks are counted. The best prices are on trial again.
void cs_prices_resume(CsPrices *prices, size_t counted);

// Takes the best tree under the trial prices. Returns whether they are the best so far.
bool cs_prices_learn(CsPrices *prices, const CsTree *tree, double aim);

// Sets the next trial, and counts the steps down. Returns false if none would get much nearer the aim.
bool cs_prices_propose(CsPrices *prices, double aim, int64_t *steps);

#endif
