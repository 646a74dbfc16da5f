// What the algorithms share, and the one that leaves the order as it is.
#include "base/memory.h"
#include "core/algorithms.h"
#include "core/placement.h"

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
