// Chain and fill: the largest disks in the order of Theorem 6, and each other disk in the roomiest gap.
#ifndef COINSHELF_CORE_SEARCH_FILL_H
#define COINSHELF_CORE_SEARCH_FILL_H

#include "core/search/best_record.h"

// Fills ranks[count] from left to right, around a chain of 1 to `count` disks. O(n log n).
// Returns false if the record's search ends first, or runs out of memory.
bool cs_chain_and_fill(const double *ranked_radius, size_t count, size_t chained, uint32_t *ranks,
                       CsRecord *record);

#endif
