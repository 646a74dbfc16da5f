#include "core/algorithms.h"

#include "base/memory.h"

#include <string.h>

#define QUICK(name, ...) {#name, __VA_ARGS__, cs_solve_##name, false},
#define SEARCH(name, ...) {#name, __VA_ARGS__, cs_solve_##name, true},
const CsAlgorithm cs_algorithms[CS_ALGORITHM_COUNT] = {CS_ALGORITHMS(QUICK, SEARCH)};

bool cs_algorithm_named(const char *name, coinshelf_algorithm *algorithm) {
    for (unsigned i = 0; i < CS_ALGORITHM_COUNT; i++) {
        if (strcmp(name, cs_algorithms[i].name) == 0) {
            *algorithm = (coinshelf_algorithm)i;
            return true;
        }
    }
    return false;
}

bool cs_solve(coinshelf_algorithm algorithm, const CsInstance *instance, const coinshelf_options *options,
              CsSolution *solution) {
    static const coinshelf_options defaults = {0};
    *solution =
        (CsSolution){.order = NEW_ARRAY(uint32_t, instance->count), .x = NEW_ARRAY(double, instance->count)};
    if (!solution->order || !solution->x)
        return false;
    return instance->count == 0 ||
           cs_algorithms[algorithm].solve(instance, options ? options : &defaults, solution);
}
