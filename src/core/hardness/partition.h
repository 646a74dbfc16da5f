// 3-Partition itself: splitting 3m integers into triples of equal sum.
#ifndef COINSHELF_CORE_HARDNESS_PARTITION_H
#define COINSHELF_CORE_HARDNESS_PARTITION_H

#include "core/hardness/reduction.h"

typedef struct {
    double deadline;         // by cs_seconds()
    CsKeepGoing *keep_going; // or NULL
    void *context;
} CsPatience;

// B, for valid integers.
uint32_t cs_partition_target(const CsIntegers *integers);

// Reorders valid integers so that they stand in triples: those of a partition, or else as many of sum B as
// the search got to, and then the rest. Returns false when out of memory.
bool cs_partition_search(CsIntegers *integers, CsPatience patience, CsPartitionOutcome *outcome);

// Swaps integers between triples, and returns by how much the overfull ones then exceed B together. Stops
// early when that is down to `enough`.
uint64_t cs_partition_balance(CsIntegers *integers, uint64_t enough);

#endif
