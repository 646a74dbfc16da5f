// Completes an order of the largest disks, by putting each other disk into the roomiest gap.
#ifndef COINSHELF_CORE_SEARCH_FILL_H
#define COINSHELF_CORE_SEARCH_FILL_H

#include "core/search/best_record.h"

// Whether a filling stops at the record's limits, or only when the record is closed.
typedef enum { CS_FILL_WITHIN_LIMITS, CS_FILL_TO_THE_END } CsFillEnd;

// Extends an order of the first `placed` ranks, at least one, to all `count`. O(n log n). Returns the rank
// from which on all the added disks fitted, or 0 if it was stopped or ran out of memory.
size_t cs_fill(const double *ranked_radius, size_t placed, size_t count, uint32_t *ranks, CsFillEnd end,
               CsRecord *record);

#endif
