// The best order that can be found within the limits.
#include "core/algorithms.h"
#include "core/fill.h"
#include "core/memory.h"

static void keep_shorter(CsSolution *best, CsSolution *trial) {
    if (trial->span < best->span) {
        const CsSolution longer = *best;
        *best = *trial;
        *trial = longer;
        best->lower_bound = longer.lower_bound;
    }
}

bool cs_solve_best(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    CsBounds bounds;
    CsSolution trial = {NEW_ARRAY(uint32_t, instance->count), NEW_ARRAY(double, instance->count), 0, 0};
    bool ok = trial.order && trial.x && cs_find_bounds(instance, &bounds) &&
              cs_solve_given(instance, options, solution);
    for (unsigned i = COINSHELF_GREEDY; ok && i <= COINSHELF_BEST; i++) {
        ok = i < COINSHELF_BEST ? cs_algorithms[i].solve(instance, options, &trial)
                                : cs_chain_and_fill(instance->ranked_radius, instance->count,
                                                    bounds.chain_length, trial.order) &&
                                      cs_place_ranks(instance, &trial);
        if (ok)
            keep_shorter(solution, &trial);
    }
    if (ok) {
        solution->lower_bound = cs_lower_bound(&bounds);
        const coinshelf_result so_far = cs_verdict(solution->span, solution->lower_bound);
        if (options->progress)
            options->progress(options->context, &so_far);
    }
    cs_solution_free(&trial);
    return ok;
}
