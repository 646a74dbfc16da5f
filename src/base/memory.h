// Array allocation that checks for overflow. Everything here is released with free().
#ifndef COINSHELF_BASE_MEMORY_H
#define COINSHELF_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

// NULL only on failure, also for a count of zero.
void *cs_allocate(size_t count, size_t size);
void *cs_allocate_zeroed(size_t count, size_t size);
void *cs_duplicate(const void *items, size_t count, size_t size);

// Returns an array with room for `needed` items. On failure returns NULL and leaves `items` as it was.
void *cs_grow(void *items, size_t *capacity, size_t needed, size_t size);

#define NEW_ARRAY(Type, count) ((Type *)cs_allocate(count, sizeof(Type)))
#define NEW_ZEROED(Type, count) ((Type *)cs_allocate_zeroed(count, sizeof(Type)))
#define COPY_ARRAY(Type, items, count) ((Type *)cs_duplicate(items, count, sizeof(Type)))
#define GROW_ARRAY(Type, items, capacity, needed) ((Type *)cs_grow(items, capacity, needed, sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

// Asks for memory that will be needed soon, without waiting for it.
#if defined(__GNUC__)
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif

#endif
