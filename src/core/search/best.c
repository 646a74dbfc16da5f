// The best order that can be found within the limits. Annealing and the exact search work side by side in
// rounds, and meet only between them, so that the threads' timing cannot change the result.
#include "core/bound/class_bound.h"
#include "core/proof/proof.h"
#include "core/search/best_start.h"
#include "core/search/draft.h"
#include "system/threads.h"

enum {
    ROUND = 1000,           // of work
    REPEATABLE_WORKERS = 4, // under a work limit, whatever the number of threads
    TRIVIAL_DISKS = 10,     // the exact search needs no good start
    PROVABLE_DISKS = 64,    // it takes part in every round
    ROUNDS_PER_PROOF = 32,  // beyond that, it still pays when a few disks are much larger than the rest
    ROUNDS_PER_BOUND = 4,   // of the class bound, until it is finished
    DISKS_PER_OFFER = 4096, // what may be placed in full after each round
    MOST_DOUBLED = 8192,    // disks in a pattern; doubling more gains nothing
    CYCLE_GROWTH = 6
};

// Temperatures, as parts of the distance between neighbours on the chain.
static const double HOT = 3e-2, WARM = 1e-3, COLD = 5e-5;

// A full cooling needs this many rounds for each disk. With fewer it starts lower.
static const double ROUNDS_PER_DISK = 0.05;

// Of a cycle: for a new pattern, and for that and its doublings. The rest polishes the best order.
static const double PATTERN_SHARE = 0.75, DOUBLED_SHARE = 0.9;

// A pattern is given up if it is this much longer than the best order: always, and after a single round.
static const double PATTERN_MARGIN = 0.002, HASTE_MARGIN = 0.04;

typedef struct {
    CsRecord record;
    CsRandom random;
    unsigned threads;
    double link; // the mean distance between neighbours on the chain
    CsDraft draft;
    bool poor_pattern;
    CsAnnealing tasks[CS_MOST_THREADS];
    CsProof *proof;
    CsProofNews news;
    unsigned proof_work; // in this round
    bool proof_failed;
    CsClassBound bound;
    bool bounding; // in this round
} BestSearch;

static void run_task(void *context, size_t index) {
    BestSearch *const search = context;
    // One task too many for the threads makes a round twice as long in any case.
    if (search->bounding && index-- == 0)
        cs_class_bound_advance(&search->bound, search->record.instance, 2 * ROUND);
    else if (index > 0 || search->proof_work == 0)
        cs_anneal(&search->tasks[index - (search->proof_work > 0)]);
    else
        search->proof_failed = !cs_proof_advance(search->proof, search->record.solution->span,
                                                 search->proof_work, &search->news);
}

static void run_round(BestSearch *search, size_t annealings, unsigned proof_work, unsigned threads) {
    CsRecord *const record = &search->record;
    search->proof_work = search->news.finished ? 0 : proof_work;
    cs_run_tasks(run_task, search, annealings + (search->proof_work > 0) + search->bounding, threads);
    record->out_of_memory |= search->proof_failed || search->bound.out_of_memory;
    record->solution->lower_bound = cs_max(record->solution->lower_bound, search->bound.lower_bound);
    if (search->proof_work == 0 || search->proof_failed)
        return;
    if (search->news.ranks)
        cs_record_offer(record, search->news.ranks);
    record->solution->lower_bound = cs_max(record->solution->lower_bound, search->news.lower_bound);
}

static CsCooling cooling_of(const BestSearch *search, double from) {
    return (CsCooling){from * search->link, cs_min(from / 10, COLD) * search->link};
}

// Few disks are often proved in less time than a round, or the start of a thread, would take.
static void try_briefly(BestSearch *search) {
    CsRecord *const record = &search->record;
    cs_draft_record(&search->draft);
    for (unsigned work = ROUND / 100; work < ROUND && cs_record_report(record); work *= CYCLE_GROWTH) {
        if (record->instance->count > TRIVIAL_DISKS) {
            cs_sweep_deal(&search->draft.sweep, cooling_of(search, HOT), work, &search->random,
                          search->tasks);
            run_round(search, 1, 0, 1);
            cs_draft_offer(&search->draft);
        }
        if (!cs_record_closed(record))
            run_round(search, 0, CYCLE_GROWTH * work, 1);
    }
}

// Anneals from one temperature down to COLD, until `end` of the budget is spent. Offers all but a pattern.
static void cool(BestSearch *search, double from, double end) {
    CsRecord *const record = &search->record;
    CsDraft *const draft = &search->draft;
    const bool provable = record->instance->count <= PROVABLE_DISKS;
    const double start = cs_record_spent(record);
    const double needed = ROUNDS_PER_DISK * (double)draft->sweep.count;
    const CsCooling cooling = cooling_of(search, from * cs_min(1, (end - start) / needed));
    bool offered = true;
    for (double now = start, step = 1; now < end && cs_record_report(record);) {
        const CsCooling part = {cs_temperature(cooling, (now - start) / (end - start)),
                                cs_temperature(cooling, (now + step - start) / (end - start))};
        // Few disks are soon annealed, and the exact search may have to share a core.
        const unsigned work = provable && record->rounds >= ROUNDS_PER_PROOF ? ROUND / 4 : ROUND;
        const size_t annealings = cs_sweep_deal(&draft->sweep, part, work, &search->random, search->tasks);
        const bool proving = provable || record->rounds % ROUNDS_PER_PROOF == 0;
        search->bounding = !search->bound.finished && record->rounds % ROUNDS_PER_BOUND == 0 &&
                           (!provable || record->rounds >= ROUNDS_PER_BOUND);
        run_round(search, annealings, proving ? ROUND : 0, search->threads);
        offered = ++record->rounds % (record->instance->count / DISKS_PER_OFFER + 1) == 0;
        if (offered && draft->repeats == 1)
            cs_draft_offer(draft);
        step = cs_record_spent(record) - now;
        now += step;
    }
    if (!offered && draft->repeats == 1)
        cs_draft_offer(draft);
}

// Anneals a new pattern, and again after each doubling, since its disks then differ a little.
static void cool_pattern(BestSearch *search, double start, double length) {
    CsDraft *const draft = &search->draft;
    cs_draft_pattern(draft);
    unsigned doublings = 0;
    while (draft->repeats >> doublings > 2 && draft->sweep.count << doublings <= MOST_DOUBLED)
        doublings++;
    const double first = doublings ? PATTERN_SHARE / DOUBLED_SHARE : 1;
    const uint64_t rounds_before = search->record.rounds;
    cool(search, HOT, start + first * length);
    const double rounds = (double)(search->record.rounds - rounds_before);
    for (unsigned i = 1; i <= doublings && cs_record_report(&search->record); i++) {
        cs_draft_double(draft);
        cool(search, WARM, start + (first + (1 - first) * i / doublings) * length);
    }
    const double span = cs_draft_offer(draft);
    const double excess = span / search->record.solution->span - 1;
    search->poor_pattern = rounds > 0 && excess > PATTERN_MARGIN + HASTE_MARGIN / rounds;
}

static void run_cycle(BestSearch *search, double start, double length) {
    CsDraft *const draft = &search->draft;
    const bool patterned = draft->active > CS_PATTERN_DISKS && !search->poor_pattern;
    const bool polished = !patterned || draft->active <= CS_DRAFT_DISKS;
    if (patterned)
        cool_pattern(search, start, polished ? DOUBLED_SHARE * length : length);
    if (!polished)
        return;
    cs_draft_record(draft);
    cool(search, patterned ? WARM : HOT, start + length);
}

// Cycles grow, so that a good order comes early and most of the budget goes into one slow cooling. Few disks
// gain more from many fresh starts.
static void run_cycles(BestSearch *search) {
    CsRecord *const record = &search->record;
    const double count = (double)record->instance->count, longest = 1 + count * count / 50;
    double length = cs_min(1 + count / 1e5, longest);
    while (cs_record_report(record)) {
        const double start = cs_record_spent(record), left = cs_record_budget(record) - start;
        const double next = cs_min(length * CYCLE_GROWTH, longest);
        length = left < length + next ? left : length;
        run_cycle(search, start, length);
        length = next;
    }
}

static bool prepare(BestSearch *search, const CsBounds *bounds) {
    const CsInstance *const instance = search->record.instance;
    const coinshelf_options *const options = search->record.options;
    search->threads =
        (unsigned)cs_fewer(options->threads ? options->threads : cs_core_count(), CS_MOST_THREADS);
    size_t workers = options->work_limit ? REPEATABLE_WORKERS : search->threads;
    workers -= workers > 1 && instance->count <= PROVABLE_DISKS;
    search->random = (CsRandom){options->seed};
    search->link = bounds->facts.chain_bound / (double)bounds->chain_length;
    search->proof = cs_proof_create(instance->ranked_radius, instance->count);
    return search->proof && cs_draft_init(&search->draft, &search->record, bounds->chain_length, workers);
}

bool cs_solve_best(const CsInstance *instance, const coinshelf_options *options, CsSolution *solution) {
    BestSearch search = {0};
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
    cs_class_bound_free(&search.bound);
    cs_draft_free(&search.draft);
    cs_record_free(record);
    return enough_memory;
}
