// What happens to the span when one disk of an order moves or grows. Each returns false when out of memory.
#ifndef COINSHELF_CORE_SLOTS_H
#define COINSHELF_CORE_SLOTS_H

#include "core/geometry.h"

// Fills spans[count]: the span with disk `taken` moved so that it has each index in turn. O(n).
bool cs_slot_spans(const double *radius, size_t count, size_t taken, double *spans);

// The largest radius at which disk `slot` adds nothing to the span of the others. O(n).
bool cs_room_in_slot(const double *radius, size_t count, size_t slot, double *room);

#endif
