#include "core/proof/search.h"

enum {
    FIRST_TRIALS = 1000,
    LATER_TRIALS = 30,
    FIRST_TRIAL_FRONT = 8,
    BOUND_FRONTS = 4,
    STEPS_PER_TRIAL = 300
};

// Shares of what the prices lack of the aim.
#define GRAIN 0.003
#define MISJUDGED 0.3

#define PRUNABLE 0.01 // a bound that is relatively further from the aim rules out little
#define STRIDE_GROWTH 2
#define LEAST_BOUND_GAIN 1e-5 // in the bound, that is worth a lower aim

void cs_proof_search_free(CsProofSearch *search) {
    cs_forest_free(&search->forest);
    cs_forest_free(&search->base.forest);
    cs_fillings_free(&search->fillings);
}

static CsSearchOutcome start_pass(CsProofSearch *search, CsPass pass) {
    static const double no_prices[CS_PROOF_MOST] = {0};
    const CsPrices *const prices = &search->prices;
    const double *const price[] = {[CS_PASS_UNPRICED] = no_prices, prices->trial, prices->best};
    const bool rough = pass == CS_PASS_TRIAL;
    const double lack = search->aim - cs_max(search->bound, prices->bound);
    const CsThinning thinning = {
        pass == CS_PASS_UNPRICED ? 0 : GRAIN * cs_max(lack, 0),
        cs_fewer(search->trial_front * (rough ? 1 : BOUND_FRONTS), search->limits.front), rough};
    search->pass = pass;
    return cs_fillings_start(&search->fillings, &search->forest, price[pass], thinning) ? CS_SEARCH_GOING
                                                                                        : CS_SEARCH_NO_MEMORY;
}

static CsSearchOutcome start_pricing(CsProofSearch *search, size_t trials) {
    cs_prices_resume(&search->prices, search->forest.counted);
    search->trials_left = trials;
    search->priced = false;
    return start_pass(search, CS_PASS_UNPRICED);
}

bool cs_proof_search_start(CsProofSearch *search, const CsProofDisks *disks, size_t count,
                           CsProofLimits limits) {
    CsForest *const forest = &search->forest;
    cs_forest_free(&search->base.forest);
    cs_forest_free(forest);
    if (!cs_forest_init(forest, disks, count))
        return false;
    // The largest disks can stand in few places, so that counting them costs little.
    const size_t cheap = cs_forest_size(forest) * 9 / 8 + limits.unpriced;
    CsForestOutcome outcome = CS_FOREST_COUNTED;
    while (outcome == CS_FOREST_COUNTED && forest->counted < count)
        outcome = cs_forest_count_next(forest, cheap);
    cs_prices_start(&search->prices, disks, count);
    search->limits = limits;
    search->outgrown = false;
    search->trial_front = FIRST_TRIAL_FRONT;
    search->target = search->aim = search->pruned_at = search->order.span = INFINITY;
    search->bound = search->base.stride = 0;
    return outcome != CS_FOREST_NO_MEMORY && start_pricing(search, FIRST_TRIALS) == CS_SEARCH_GOING;
}

// A forest grows steeply with its aim, so a target that may be far above the optimum is approached in
// strides.
static CsSearchOutcome stride_from_base(CsProofSearch *search) {
    if (!cs_forest_copy(&search->forest, &search->base.forest))
        return CS_SEARCH_NO_MEMORY;
    search->prices = search->base.prices;
    search->pruned_at = INFINITY;
    search->aim = cs_min(search->target, search->bound * (1 + search->base.stride));
    search->base.stride *= STRIDE_GROWTH;
    return start_pricing(search, FIRST_TRIALS);
}

static CsSearchOutcome after_last_tree(CsProofSearch *search) {
    search->bound = cs_max(search->bound, search->aim);
    if (search->bound >= search->target)
        return CS_SEARCH_GOING;
    return search->outgrown ? CS_SEARCH_GIVEN_UP : stride_from_base(search);
}

// Prices close in on their goal without ever passing it, so it lies beyond an aim that is only a stride.
static CsSearchOutcome try_next_prices(CsProofSearch *search, int64_t *steps) {
    const double goal = cs_min(search->target, search->aim * (1 + search->base.stride / 8));
    search->priced = search->trials_left == 0 || !cs_prices_propose(&search->prices, goal, steps);
    search->trials_left -= search->trials_left > 0;
    return start_pass(search, search->priced ? CS_PASS_BEST : CS_PASS_TRIAL);
}

// Rough trials overrate their prices. If by much, they go on with longer fronts.
static void judge_trials(CsProofSearch *search, const CsTree *tree) {
    const double lack = search->pruned_at = search->aim - tree->value;
    if (search->prices.bound - tree->value > MISJUDGED * lack && search->trial_front < search->limits.front) {
        search->trial_front *= 2;
        search->priced = false;
    }
    cs_prices_resume(&search->prices, 0);
    cs_prices_learn(&search->prices, tree, search->aim);
}

static CsSearchOutcome after_weighing(CsProofSearch *search, int64_t *steps) {
    CsTree tree;
    cs_fillings_best(&search->fillings, &tree);
    *steps -= STEPS_PER_TRIAL;
    if (tree.length > 0)
        search->order =
            cs_proof_repair(search->forest.disks, search->forest.disk_count, tree.row, tree.length);
    if (search->pass == CS_PASS_TRIAL) {
        const bool is_best = cs_prices_learn(&search->prices, &tree, search->aim);
        return is_best && search->aim - tree.value < cs_min(search->pruned_at / 2, PRUNABLE * search->aim)
                   ? start_pass(search, CS_PASS_BEST)
                   : try_next_prices(search, steps);
    }
    if (tree.value >= search->aim)
        return after_last_tree(search);
    // Trials go on for as long as the bound closes in on the aim.
    if (tree.value - search->bound > (search->aim - search->bound) / 3 && search->trials_left < LATER_TRIALS)
        search->trials_left = LATER_TRIALS;
    search->bound = cs_max(search->bound, tree.value);
    if (search->pass == CS_PASS_UNPRICED)
        return start_pass(search, CS_PASS_TRIAL);
    judge_trials(search, &tree);
    search->pass = CS_PASS_PRUNING;
    return CS_SEARCH_GOING;
}

// A forest that would grow too large is pruned to a lower aim, which still raises the bound.
static CsSearchOutcome count_next(CsProofSearch *search) {
    CsForest *const forest = &search->forest;
    const CsForestOutcome outcome = cs_forest_count_next(forest, search->limits.forest);
    if (outcome == CS_FOREST_NO_MEMORY)
        return CS_SEARCH_NO_MEMORY;
    if (outcome == CS_FOREST_COUNTED)
        return forest->gap_count ? start_pricing(search, LATER_TRIALS) : after_last_tree(search);
    search->outgrown = true;
    search->aim -= (search->aim - search->bound) / 2;
    return search->aim < search->bound * (1 + LEAST_BOUND_GAIN) ? CS_SEARCH_GIVEN_UP
                                                                : start_pricing(search, LATER_TRIALS);
}

static CsSearchOutcome after_pruning(CsProofSearch *search, int64_t *steps) {
    CsProofBase *const base = &search->base;
    *steps -= 2 * (int64_t)cs_forest_size(&search->forest);
    if (!cs_forest_sweep(&search->forest))
        return CS_SEARCH_NO_MEMORY;
    if (search->forest.gap_count == 0)
        return after_last_tree(search);
    if (!search->priced)
        return try_next_prices(search, steps);
    if (base->forest.gaps || search->target <= search->bound * (1 + search->limits.stride))
        return count_next(search);
    base->prices = search->prices;
    base->stride = search->limits.stride;
    return cs_forest_copy(&base->forest, &search->forest) ? stride_from_base(search) : CS_SEARCH_NO_MEMORY;
}

CsSearchOutcome cs_proof_search_run(CsProofSearch *search, double target, int64_t *steps) {
    CsFillings *const fillings = &search->fillings;
    search->target = cs_min(search->target, target);
    search->aim = cs_min(search->aim, target);
    const bool pruning = search->pass == CS_PASS_PRUNING;
    if (!(pruning ? cs_fillings_prune(fillings, search->aim, steps) : cs_fillings_weigh(fillings, steps)))
        return CS_SEARCH_NO_MEMORY;
    if (fillings->done < (pruning ? 2 : 1) * search->forest.gap_count)
        return CS_SEARCH_GOING;
    return pruning ? after_pruning(search, steps) : after_weighing(search, steps);
}
