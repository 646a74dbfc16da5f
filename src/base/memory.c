#include "base/memory.h"

#include <stdint.h>
#include <string.h>

void *cs_allocate(size_t count, size_t size) {
    return count > SIZE_MAX / size ? NULL : malloc(count ? count * size : size);
}

void *cs_allocate_zeroed(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

void *cs_duplicate(const void *items, size_t count, size_t size) {
    void *copy = cs_allocate(count, size);
    if (copy && count)
        memcpy(copy, items, count * size);
    return copy;
}

void *cs_grow(void *items, size_t *capacity, size_t needed, size_t size) {
    if (items && needed <= *capacity)
        return items;
    size_t larger = *capacity + *capacity / 2 + 4;
    if (larger < needed)
        larger = needed;
    void *grown = larger > SIZE_MAX / size ? NULL : realloc(items, larger * size);
    if (grown)
        *capacity = larger;
    return grown;
}
