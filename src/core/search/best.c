// The best order that can be found within the limits. Annealing and the exact search work side by side in
// rounds, and meet only between them, so that the threads' timing cannot change the result.
#include "base/memory.h"
#include "core/proof/proof.h"
#include "core/search/anneal_sweep.h"
#include "core/search/best_start.h"
#include "core/search/fill.h"
#include "system/threads.h"

enum {
    ROUND = 1000,           // of work
    REPEATABLE_WORKERS = 4, // under a work limit, whatever the number of threads
    TRIVIAL_DISKS = 10,     // the exact search needs no good start
    PROVABLE_DISKS = 40,    // it takes part in every round
    ROUNDS_PER_PROOF = 32,  // beyond that, it still pays when a few disks are much larger than the rest
    DISKS_PER_OFFER = 8192, // what may be placed in full after each round
    PATTERN_DISKS = 1000,   // at most
    CYCLE_GROWTH = 6
};

// Temperatures, as parts of the distance between neighbours on the chain.
static const double HOT = 1e-2, WARM = 1e-4, COLD = 3e-5;

// Of a cycle; the rest polishes the whole order.
static const double PATTERN_SHARE = 0.7;

typedef struct {
    CsRecord record;
    CsRandom random;
    unsigned threads;
    double link; // the mean distance between neighbours on the chain
    CsSweep whole;
    CsSweep pattern; // of many disks: every `repeats`-th by rank
    double *pattern_radius;
    size_t repeats;
    CsAnnealing tasks[CS_MOST_THREADS];
    CsProof *proof;
    CsProofNews news;
    unsigned proof_work; // in this round
    bool proof_failed;
} Search;

static void run_task(void *context, size_t index) {
    Search *const search = context;
    if (index > 0 || search->proof_work == 0)
        cs_anneal(&search->tasks[index - (search->proof_work > 0)]);
    else
        search->proof_failed = !cs_proof_advance(search->proof, search->record.solution->span,
                                                 search->proof_work, &search->news);
}

static void run_round(Search *search, size_t annealings, unsigned proof_work, unsigned threads) {
    CsRecord *const record = &search->record;
    search->proof_work = search->news.finished ? 0 : proof_work;
    cs_run_tasks(run_task, search, annealings + (search->proof_work > 0), threads);
    record->out_of_memory |= search->proof_failed;
    if (search->proof_work == 0 || search->proof_failed)
        return;
    if (search->news.ranks)
        cs_record_offer(record, search->news.ranks);
    record->solution->lower_bound = cs_max(record->solution->lower_bound, search->news.lower_bound);
}

static void offer_copies(Search *search, const CsSweep *sweep) {
    for (size_t copy = 0; sweep == &search->whole && copy < sweep->copies; copy++)
        cs_record_offer(&search->record, sweep->ranks + copy * sweep->count);
}

static CsCooling cooling_of(const Search *search, double from) {
    return (CsCooling){from * search->link, COLD * search->link};
}

// Few disks are often proved in less time than a round, or the start of a thread, would take.
static void try_briefly(Search *search) {
    CsRecord *const record = &search->record;
    cs_sweep_load(&search->whole, record->ranks);
    for (unsigned work = ROUND / 100; work < ROUND && cs_record_report(record); work *= CYCLE_GROWTH) {
        if (record->instance->count > TRIVIAL_DISKS) {
            cs_sweep_deal(&search->whole, cooling_of(search, HOT), work, &search->random, search->tasks);
            run_round(search, 1, 0, 1);
            cs_record_offer(record, search->whole.ranks);
        }
        if (!cs_record_closed(record))
            run_round(search, 0, CYCLE_GROWTH * work, 1);
    }
}

// Anneals from one temperature down to COLD, until `end` of the budget is spent.
static void cool(Search *search, CsSweep *sweep, double from, double end) {
    CsRecord *const record = &search->record;
    const CsCooling cooling = cooling_of(search, from);
    const bool provable = record->instance->count <= PROVABLE_DISKS;
    const double start = cs_record_spent(record);
    bool offered = true;
    for (double now = start, step = 1; now < end && cs_record_report(record);) {
        const CsCooling part = {cs_temperature(cooling, (now - start) / (end - start)),
                                cs_temperature(cooling, (now + step - start) / (end - start))};
        // Few disks are soon annealed, and the exact search may have to share a core.
        const unsigned work = provable && record->rounds >= ROUNDS_PER_PROOF ? ROUND / 4 : ROUND;
        const size_t annealings = cs_sweep_deal(sweep, part, work, &search->random, search->tasks);
        const bool proving = provable || record->rounds % ROUNDS_PER_PROOF == 0;
        run_round(search, annealings, proving ? ROUND : 0, search->threads);
        offered = ++record->rounds % (sweep->count / DISKS_PER_OFFER + 1) == 0;
        if (offered)
            offer_copies(search, sweep);
        step = cs_record_spent(record) - now;
        now += step;
    }
    if (!offered)
        offer_copies(search, sweep);
}

// Each repeat of the pattern takes another disk from each group of near ranks. The last group may be short.
static void repeat_pattern(Search *search) {
    uint32_t *next = search->whole.ranks;
    for (size_t repeat = 0; repeat < search->repeats; repeat++) {
        for (size_t slot = 0; slot < search->pattern.count; slot++) {
            const size_t rank = search->pattern.ranks[slot] * search->repeats + repeat;
            if (rank < search->whole.count)
                *next++ = (uint32_t)rank;
        }
    }
    cs_record_offer(&search->record, search->whole.ranks);
}

// Cycles grow, so that a good order comes early and most of the budget goes into one slow cooling. Few disks
// gain more from many fresh starts.
static void run_cycles(Search *search) {
    CsRecord *const record = &search->record;
    const double count = (double)record->instance->count, longest = 1 + count * count / 50;
    double length = cs_min(1 + count / 1e5, longest);
    while (cs_record_report(record)) {
        const double start = cs_record_spent(record), left = cs_record_budget(record) - start;
        const double next = cs_min(length * CYCLE_GROWTH, longest);
        length = left < length + next ? left : length;
        if (search->repeats > 1) {
            cool(search, &search->pattern, HOT, start + PATTERN_SHARE * length);
            if (!cs_record_closed(record))
                repeat_pattern(search);
        }
        cs_sweep_load(&search->whole, record->ranks);
        cool(search, &search->whole, search->repeats > 1 ? WARM : HOT, start + length);
        length = next;
    }
}

static bool prepare_pattern(Search *search, size_t chain_length) {
    const CsInstance *const instance = search->record.instance;
    const size_t repeats = search->repeats, count = (instance->count - 1) / repeats + 1;
    double *const radius = search->pattern_radius = NEW_ARRAY(double, count);
    if (!radius || !cs_sweep_init(&search->pattern, radius, count, search->whole.workers))
        return false;
    for (size_t i = 0; i < count; i++)
        radius[i] = instance->ranked_radius[cs_fewer(i * repeats + repeats / 2, instance->count - 1)];
    return cs_chain_and_fill(radius, count, (chain_length - 1) / repeats + 1, search->pattern.ranks,
                             &search->record);
}

static bool prepare(Search *search, const CsBounds *bounds) {
    const CsInstance *const instance = search->record.instance;
    const coinshelf_options *const options = search->record.options;
    search->threads =
        (unsigned)cs_fewer(options->threads ? options->threads : cs_core_count(), CS_MOST_THREADS);
    size_t workers = options->work_limit ? REPEATABLE_WORKERS : search->threads;
    workers -= workers > 1 && instance->count <= PROVABLE_DISKS;
    search->random = (CsRandom){options->seed};
    search->link = bounds->facts.chain_bound / (double)bounds->chain_length;
    search->repeats = (instance->count - 1) / PATTERN_DISKS + 1;
    search->proof = cs_proof_create(instance->ranked_radius, instance->count);
    return search->proof &&
           cs_sweep_init(&search->whole, instance->ranked_radius, instance->count, workers) &&
           (search->repeats == 1 || prepare_pattern(search, bounds->chain_length));
}

bool cs_solve_best(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    Search search = {0};
    CsRecord *const record = &search.record;
    CsBounds bounds;
    bool enough_memory =
        cs_record_init(record, instance, options, solution) && cs_find_bounds(instance, &bounds);
    if (enough_memory) {
        solution->lower_bound = cs_lower_bound(&bounds);
        cs_offer_starts(record, bounds.chain_length);
        if (cs_record_report(record)) {
            record->out_of_memory = !prepare(&search, &bounds);
            if (!record->out_of_memory && instance->count <= PROVABLE_DISKS)
                try_briefly(&search);
            run_cycles(&search);
        }
        enough_memory = !record->out_of_memory;
    }
    if (search.proof)
        cs_proof_destroy(search.proof);
    free(search.whole.ranks);
    free(search.pattern.ranks);
    free(search.pattern_radius);
    cs_record_free(record);
    return enough_memory;
}
