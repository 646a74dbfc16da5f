// Which disk of one shelf is which disk of another.
#ifndef COINSHELF_CORE_MATCH_H
#define COINSHELF_CORE_MATCH_H

#include "core/shelf.h"

// Pairs disks of equal radius, those of equal name first; radii that were printed with fewer digits still
// count as equal. Fills twin[other->count] with slots of `one`, or CS_NONE, and sets the number of pairs. O(n
// log n). Returns false when out of memory.
bool cs_match(const Shelf *one, const Shelf *other, uint32_t *twin, size_t *pairs);

#endif
