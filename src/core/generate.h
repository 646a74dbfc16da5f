// Seeded instances, the same on every machine.
#ifndef COINSHELF_CORE_GENERATE_H
#define COINSHELF_CORE_GENERATE_H

#include "core/shelf.h"

typedef enum {
    CS_UNIFORM,
    CS_LOG_UNIFORM,
    CS_GREEDY_TRAP,
    CS_HARMONIC,
    CS_PARETO,
    CS_LOG_NORMAL,
    CS_FAMILY_COUNT, // of those that are made at once
    // These are searched for, which takes seconds.
    CS_WORST_GREEDY = CS_FAMILY_COUNT,
    CS_WORST_LINEAR
} CsFamily;

typedef struct {
    CsFamily family;
    size_t count;
    double least, most; // radii; a heavy tail ignores them
    uint64_t seed;
} CsRecipe;

// As on the command line.
extern const char *const cs_family_names[]; // ends with NULL

// A few disks dwarf the rest. Such a family has no range of radii, which would cut its tail off.
static inline bool cs_heavy_tailed(CsFamily family) {
    return family >= CS_HARMONIC && family < CS_FAMILY_COUNT;
}

// The method that a family is bad for, if it is searched for; or else COINSHELF_GIVEN.
static inline coinshelf_algorithm cs_family_victim(CsFamily family) {
    return family == CS_WORST_GREEDY   ? COINSHELF_GREEDY
           : family == CS_WORST_LINEAR ? COINSHELF_LINEAR
                                       : COINSHELF_GIVEN;
}

// NULL for a recipe that can be made, and otherwise a static sentence that says why not.
const char *cs_recipe_fault(CsRecipe recipe);

// Fills an empty shelf from a recipe without a fault. Returns false when out of memory.
bool cs_generate(CsRecipe recipe, Shelf *shelf);

#endif
