#include "core/search/best_start.h"

#include "base/memory.h"
#include "core/greedy.h"
#include "core/search/fill.h"

enum { CHAIN_PER_FRAME = 6 };

// The table is read here for its quick rows alone, since cs_algorithms leads back to the search.
#define QUICK(name, ...) cs_solve_##name,
#define SEARCH(...) NULL,
static CsSolver *const quick_solvers[] = {CS_ALGORITHMS(QUICK, SEARCH)};

static void offer_solver(CsRecord *record, CsSolver *solve, uint32_t *ranks) {
    const CsInstance *const instance = record->instance;
    uint32_t *const rank_of = NEW_ARRAY(uint32_t, instance->count);
    CsSolution solution = {.order = ranks, .x = record->trial_x};
    if (rank_of && solve(instance, &(coinshelf_options){.seed = record->options->seed}, &solution)) {
        for (uint32_t rank = 0; rank < instance->count; rank++)
            rank_of[instance->index[rank]] = rank;
        for (size_t slot = 0; slot < instance->count; slot++)
            ranks[slot] = rank_of[solution.order[slot]];
        cs_record_offer(record, ranks);
    } else {
        record->out_of_memory = true;
    }
    free(rank_of);
}

// Orders the `count` largest disks step by step, so that it can be cancelled. Returns whether it finished.
static bool order_greedily(CsRecord *record, size_t count, uint32_t *ranks) {
    const double *const radius = record->instance->ranked_radius;
    CsGreedy greedy;
    record->out_of_memory |= !cs_greedy_init(&greedy, radius, count, radius[count - 1]);
    while (greedy.placed < count && !cs_record_closed(record)) {
        cs_greedy_step(&greedy);
        if (greedy.placed % CS_DISKS_PER_REPORT == 0)
            cs_record_report(record);
    }
    const bool finished = greedy.placed == count;
    if (finished)
        cs_greedy_read(&greedy, ranks, record->trial_x);
    cs_greedy_free(&greedy);
    return finished;
}

static void offer_filled(CsRecord *record, size_t placed, uint32_t *ranks) {
    const CsInstance *const instance = record->instance;
    if (cs_fill(instance->ranked_radius, placed, instance->count, ranks, CS_FILL_WITHIN_LIMITS, record))
        cs_record_offer(record, ranks);
}

// The chain's own order puts the largest disks side by side. The greedy keeps giants apart.
static void offer_fills(CsRecord *record, size_t chain_length, uint32_t *ranks) {
    if (cs_record_report(record)) {
        cs_linear_ranks(record->instance->ranked_radius, chain_length, ranks);
        offer_filled(record, chain_length, ranks);
    }
    const size_t frame = chain_length / CHAIN_PER_FRAME;
    if (frame > 1 && cs_record_report(record) && order_greedily(record, frame, ranks))
        offer_filled(record, frame, ranks);
}

void cs_offer_starts(CsRecord *record, size_t chain_length) {
    const CsInstance *const instance = record->instance;
    uint32_t *const ranks = NEW_ARRAY(uint32_t, instance->count);
    if (!ranks) {
        record->out_of_memory = true;
        return;
    }
    // With fewer disks the greedy is soon done, and even the first report is no longer than its order.
    if (instance->count >= CS_DISKS_PER_REPORT)
        cs_record_report(record);
    for (size_t i = COINSHELF_GREEDY + 1; i < CS_ALGORITHM_COUNT; i++)
        if (quick_solvers[i] && !cs_record_closed(record))
            offer_solver(record, quick_solvers[i], ranks);
    if (!cs_record_closed(record) && order_greedily(record, instance->count, ranks))
        cs_record_offer(record, ranks);
    offer_fills(record, chain_length, ranks);
    free(ranks);
}
