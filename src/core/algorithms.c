#include "core/algorithms.h"

#include "base/memory.h"
#include "core/placement.h"

#include <string.h>

const CsAlgorithm cs_algorithms[CS_ALGORITHM_COUNT] = {
    [COINSHELF_GIVEN] = {"given", "Yours", "", "Your order, with each disk as far left as it goes.",
                         cs_solve_given, false},
    [COINSHELF_GREEDY] = {"greedy", "Greedy", "at most 4/3 of optimal",
                          "Takes the disks from large to small. Each goes into the roomiest gap if it fits, "
                          "and otherwise to an end.",
                          cs_solve_greedy, false},
    [COINSHELF_LINEAR] = {"linear", "Linear order", "no guarantee here: disks can hide",
                          "Large and small disks take turns, from the largest and the smallest in the middle "
                          "outwards. Optimal whenever no disk can hide.",
                          cs_solve_linear, false},
    [COINSHELF_BEST] = {"best", "Best", "never longer than the others",
                        "Searches for a shorter order and for a proof that there is none, until the two meet "
                        "or the time is up.",
                        cs_solve_best, true},
};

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
    *solution = (CsSolution){NEW_ARRAY(uint32_t, instance->count), NEW_ARRAY(double, instance->count), 0, 0};
    if (!solution->order || !solution->x)
        return false;
    return instance->count == 0 ||
           cs_algorithms[algorithm].solve(instance, options ? options : &defaults, solution);
}

void cs_solution_free(CsSolution *solution) {
    free(solution->order);
    free(solution->x);
    *solution = (CsSolution){0};
}

bool cs_solve_given(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    (void)options;
    for (uint32_t i = 0; i < instance->count; i++)
        solution->order[i] = i;
    return cs_place(instance->radius, instance->count, solution->x, &solution->span);
}

bool cs_place_ranks(const CsInstance *instance, CsSolution *solution) {
    for (size_t i = 0; i < instance->count; i++) {
        solution->x[i] = instance->ranked_radius[solution->order[i]];
        solution->order[i] = instance->index[solution->order[i]];
    }
    return cs_place(solution->x, instance->count, solution->x, &solution->span);
}

coinshelf_result cs_verdict(double span, double lower_bound) {
    const bool optimal = cs_meets_bound(span, lower_bound);
    return (coinshelf_result){span, optimal ? span : lower_bound, optimal};
}
