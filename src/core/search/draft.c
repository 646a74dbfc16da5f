#include "core/search/draft.h"

#include "base/memory.h"
#include "core/search/fill.h"

enum { FEWEST_ACTIVE = 64 };

bool cs_draft_init(CsDraft *draft, CsRecord *record, size_t chain_length, size_t workers) {
    const size_t count = record->instance->count;
    *draft = (CsDraft){
        .record = record,
        .chain_length = chain_length,
        .workers = workers,
        .active = cs_fewer(count, 2 * chain_length < FEWEST_ACTIVE ? FEWEST_ACTIVE : 2 * chain_length),
        .radius = NEW_ARRAY(double, cs_fewer(count, CS_DRAFT_DISKS)),
        .ranks = NEW_ARRAY(uint32_t, count)};
    return draft->radius && draft->ranks;
}

void cs_draft_free(CsDraft *draft) {
    cs_sweep_free(&draft->sweep);
    free(draft->radius);
    free(draft->ranks);
}

static void load(CsDraft *draft, const double *radius, size_t count) {
    cs_sweep_free(&draft->sweep);
    draft->record->out_of_memory |=
        !cs_sweep_init(&draft->sweep, radius, draft->ranks, count, draft->workers);
}

void cs_draft_record(CsDraft *draft) {
    const CsRecord *const record = draft->record;
    if (cs_record_closed(record))
        return;
    draft->covered = cs_fewer(draft->active, CS_DRAFT_DISKS);
    draft->repeats = 1;
    for (size_t slot = 0, kept = 0; kept < draft->covered; slot++)
        if (record->ranks[slot] < draft->covered)
            draft->ranks[kept++] = record->ranks[slot];
    load(draft, record->instance->ranked_radius, draft->covered);
}

// Each disk of a pattern gets the mean size of its group. The last group may be short. Returns their number.
static size_t set_radii(CsDraft *draft) {
    size_t count = 0;
    for (size_t first = 0; first < draft->covered; first += draft->repeats) {
        const size_t members = cs_fewer(draft->repeats, draft->covered - first);
        double mean = 0;
        for (size_t i = 0; i < members; i++)
            mean += sqrt(draft->record->instance->ranked_radius[first + i]) / (double)members;
        draft->radius[count++] = mean * mean;
    }
    return count;
}

void cs_draft_pattern(CsDraft *draft) {
    if (cs_record_closed(draft->record))
        return;
    draft->covered = draft->active;
    for (draft->repeats = 2; draft->repeats * CS_PATTERN_DISKS < draft->covered;)
        draft->repeats *= 2;
    const size_t count = set_radii(draft), chained = (draft->chain_length - 1) / draft->repeats + 1;
    cs_linear_ranks(draft->radius, chained, draft->ranks);
    if (cs_fill(draft->radius, chained, count, draft->ranks, CS_FILL_TO_THE_END, draft->record))
        load(draft, draft->radius, count);
}

// Each repeat takes another disk from every group. Repeats mirror each other, so that their ends fit.
static void repeat(CsDraft *draft, size_t repeats, size_t count) {
    const uint32_t *const order = cs_sweep_order(&draft->sweep);
    const size_t length = draft->sweep.count;
    uint32_t *next = draft->ranks;
    for (size_t member = 0; member < repeats; member++) {
        for (size_t slot = 0; slot < length; slot++) {
            const size_t rank = order[member % 2 ? length - 1 - slot : slot] * repeats + member;
            if (rank < count)
                *next++ = (uint32_t)rank;
        }
    }
}

void cs_draft_double(CsDraft *draft) {
    if (cs_record_closed(draft->record))
        return;
    draft->repeats /= 2;
    const size_t count = set_radii(draft);
    repeat(draft, 2, count);
    load(draft, draft->radius, count);
}

double cs_draft_offer(CsDraft *draft) {
    CsRecord *const record = draft->record;
    const CsInstance *const instance = record->instance;
    if (cs_record_closed(record))
        return HUGE_VAL;
    repeat(draft, draft->repeats, draft->covered);
    const size_t mattering = cs_fill(instance->ranked_radius, draft->covered, instance->count, draft->ranks,
                                     CS_FILL_TO_THE_END, record);
    if (mattering == 0)
        return HUGE_VAL;
    if (mattering > draft->active)
        draft->active = cs_fewer(mattering + mattering / 8, instance->count);
    return cs_record_offer(record, draft->ranks);
}
