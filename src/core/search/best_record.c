#include "core/search/best_record.h"

#include "base/memory.h"
#include "core/placement.h"
#include "system/threads.h"

#include <string.h>

static const double DEFAULT_SECONDS = 5, SEARCH_ROUND_SECONDS = 0.01;

bool cs_record_init(CsRecord *record, const CsInstance *instance, const coinshelf_options *options,
                    CsSolution *solution) {
    const double unset_limit = options->work_limit ? HUGE_VAL : DEFAULT_SECONDS;
    *record = (CsRecord){.instance = instance,
                         .options = options,
                         .solution = solution,
                         .ranks = NEW_ARRAY(uint32_t, instance->count),
                         .trial_x = NEW_ARRAY(double, instance->count),
                         .started = cs_seconds(),
                         .reported = -HUGE_VAL,
                         .time_limit = options->time_limit > 0 ? options->time_limit : unset_limit};
    if (!record->ranks || !record->trial_x)
        return false;
    for (uint32_t rank = 0; rank < instance->count; rank++)
        record->ranks[instance->index[rank]] = rank;
    return cs_solve_given(instance, options, solution);
}

void cs_record_free(CsRecord *record) {
    free(record->ranks);
    free(record->trial_x);
    *record = (CsRecord){0};
}

double cs_record_offer(CsRecord *record, const uint32_t *ranks) {
    if (record->cancelled)
        return HUGE_VAL;
    const CsInstance *const instance = record->instance;
    CsSolution *const solution = record->solution;
    const double start = cs_seconds();
    for (size_t i = 0; i < instance->count; i++)
        record->trial_x[i] = instance->ranked_radius[ranks[i]];
    double span = HUGE_VAL;
    record->out_of_memory |= !cs_place(record->trial_x, instance->count, record->trial_x, &span);
    record->placing = cs_seconds() - start;
    if (span >= solution->span * (1 - CS_ROUNDING))
        return span;
    solution->span = span;
    memcpy(solution->x, record->trial_x, instance->count * sizeof *solution->x);
    memcpy(record->ranks, ranks, instance->count * sizeof *ranks);
    for (size_t i = 0; i < instance->count; i++)
        solution->order[i] = instance->index[ranks[i]];
    return span;
}

bool cs_record_closed(const CsRecord *record) {
    return record->cancelled || record->out_of_memory ||
           cs_meets_bound(record->solution->span, record->solution->lower_bound);
}

bool cs_record_report(CsRecord *record) {
    const coinshelf_options *const options = record->options;
    if (options->progress && !record->cancelled && !record->out_of_memory &&
        cs_seconds() - record->reported >= SEARCH_ROUND_SECONDS) {
        const coinshelf_result so_far = cs_verdict(record->solution->span, record->solution->lower_bound);
        record->cancelled = !options->progress(options->context, &so_far);
        record->reported = cs_seconds();
    }
    return !cs_record_closed(record) && (options->work_limit == 0 || record->rounds < options->work_limit) &&
           cs_seconds() - record->started + record->placing + record->filling < record->time_limit;
}

double cs_record_spent(const CsRecord *record) {
    return record->options->work_limit ? (double)record->rounds
                                       : (cs_seconds() - record->started) / SEARCH_ROUND_SECONDS;
}

double cs_record_budget(const CsRecord *record) {
    const uint64_t work_limit = record->options->work_limit;
    return work_limit ? (double)work_limit : record->time_limit / SEARCH_ROUND_SECONDS;
}
