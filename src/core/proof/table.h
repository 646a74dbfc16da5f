// Remembers how much room the disks left over were found to need. What it holds is true for any target.
#ifndef COINSHELF_CORE_PROOF_TABLE_H
#define COINSHELF_CORE_PROOF_TABLE_H

#include "core/proof/state.h"

typedef struct CsProofEntry CsProofEntry;

// Start from {.most = …}. It grows to that many entries, and then forgets those that are quickest to redo.
typedef struct {
    size_t most, count, capacity;
    CsProofEntry *entries;
    uint32_t *buckets; // as many as the capacity
} CsProofTable;

void cs_proof_table_free(CsProofTable *table);

// A lower bound on how far right the state's disks reach, or 0. It stops looking once it has `enough`.
double cs_proof_table_bound(const CsProofTable *table, const CsProofDisks *disks, const CsProofState *state,
                            double enough);

// Notes such a bound. Returns false when out of memory.
bool cs_proof_table_learn(CsProofTable *table, const CsProofDisks *disks, const CsProofState *state,
                          double bound);

#endif
