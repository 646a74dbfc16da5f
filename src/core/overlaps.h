// The disks that overlap, neighbours or not.
#ifndef COINSHELF_CORE_OVERLAPS_H
#define COINSHELF_CORE_OVERLAPS_H

#include "core/check.h"
#include "core/placement.h"

// Fills in the overlaps deeper than check->allowed_depth, and the disks at fault. Depths up to `noise` are
// contacts. O(n log n). Returns false when out of memory.
bool cs_find_overlaps(const CsPlacement *placement, double noise, CsCheck *check);

#endif
