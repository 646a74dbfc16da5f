// A stable radix sort of indices by a double.
#ifndef COINSHELF_BASE_SORT_H
#define COINSHELF_BASE_SORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { CS_ASCENDING, CS_DESCENDING } CsSortOrder;

// Fills order[count] with 0 … count − 1 sorted by their values. O(n). Returns false when out of memory.
bool cs_sort(const double *values, size_t count, CsSortOrder direction, uint32_t *order);

#endif
