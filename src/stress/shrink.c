#include "stress/shrink.h"

#include "base/memory.h"
#include "stress/several.h"

#include <string.h>

enum { REMEMBERED = 4096, FRESH_SHELVES = 48, SHUFFLED_PASSES = 2, MOST_PAIRED = 8 };

typedef struct {
    Solver *solver;
    CsRandom *random;
    double deadline;
    Trial *failure;
    Patience patience;
    bool on_earlier; // it is the earlier case that is being made simpler
    bool shuffles;   // each candidate is tried in a random order
    size_t gains;
    uint64_t tried[REMEMBERED]; // hashes of candidates
    Disks candidate;
} Shrinker;

// Measures of a shelf, of which the first that differs tells the simpler.
enum { BY_COUNT, BY_DECIMALS, BY_LARGEST, BY_VARIETY, BY_SUM, MEASURE_COUNT };

static bool is_first_of_its_size(const Disks *disks, size_t slot) {
    for (size_t i = 0; i < slot; i++)
        if (disks->steps[i] == disks->steps[slot])
            return false;
    return true;
}

static void measure(const Disks *disks, const DiskRange *range, double *measures) {
    measures[BY_COUNT] = (double)disks->count;
    for (size_t i = 0; i < disks->count; i++) {
        for (uint64_t grain = (uint64_t)range->one; (uint64_t)disks->steps[i] % grain != 0; grain /= 10)
            measures[BY_DECIMALS]++;
        measures[BY_LARGEST] = cs_max(measures[BY_LARGEST], disks->steps[i]);
        measures[BY_VARIETY] += is_first_of_its_size(disks, i);
        measures[BY_SUM] += disks->steps[i];
    }
}

static bool is_simpler(const Disks *disks, const Disks *other, const DiskRange *range) {
    double ours[MEASURE_COUNT] = {0}, theirs[MEASURE_COUNT] = {0};
    measure(disks, range, ours);
    measure(other, range, theirs);
    for (size_t i = 0; i < MEASURE_COUNT; i++)
        if (ours[i] != theirs[i])
            return ours[i] < theirs[i];
    return false;
}

static const Disks *subject(const Shrinker *shrinker) {
    return shrinker->on_earlier ? &shrinker->failure->earlier_disks : &shrinker->failure->disks;
}

static bool is_new(Shrinker *shrinker) {
    uint64_t hash = 1;
    for (size_t i = 0; i < shrinker->candidate.count; i++)
        hash = cs_scramble(cs_scramble(hash) + (uint64_t)shrinker->candidate.steps[i]);
    const bool known = shrinker->tried[hash % REMEMBERED] == hash;
    shrinker->tried[hash % REMEMBERED] = hash;
    return !known;
}

static bool may_go_on(const Shrinker *shrinker) {
    return !solver_halted(shrinker->solver) && processes_seconds() < shrinker->deadline;
}

// Returns whether the candidate became the failure.
static bool try_candidate(Shrinker *shrinker) {
    Trial *const failure = shrinker->failure;
    if (shrinker->shuffles)
        disks_shuffle(&shrinker->candidate, shrinker->random);
    if (!may_go_on(shrinker) ||
        !is_simpler(&shrinker->candidate, subject(shrinker), &shrinker->solver->range) || !is_new(shrinker))
        return false;
    Trial trial = {0};
    trial_after(shrinker->solver, shrinker->on_earlier ? &shrinker->candidate : &failure->earlier_disks,
                shrinker->on_earlier ? &failure->disks : &shrinker->candidate, shrinker->patience, &trial);
    const bool same = trial_answered_wrongly(failure) ? trial_answered_wrongly(&trial)
                                                      : trial.judgement.verdict == failure->judgement.verdict;
    trial_free(same ? failure : &trial);
    if (same)
        *failure = trial;
    shrinker->on_earlier &= failure->earlier.count > 0; // a shelf may turn out to fail alone
    shrinker->gains += same;
    return same;
}

static Disks *start_candidate(Shrinker *shrinker) {
    shrinker->candidate = *subject(shrinker);
    return &shrinker->candidate;
}

static void remove_disks(Shrinker *shrinker) {
    const Disks *const now = subject(shrinker);
    for (size_t run = now->count / 2; run > 0; run /= 2)
        for (size_t at = 0; at + run <= now->count && run < now->count;) {
            Disks *const disks = start_candidate(shrinker);
            disks->count -= run;
            memmove(disks->steps + at, disks->steps + at + run, (disks->count - at) * sizeof *disks->steps);
            at += try_candidate(shrinker) ? 0 : run;
        }
}

// A fault depends mostly on the ratios of the radii, which this keeps.
static void scale_disks(Shrinker *shrinker, double grain) {
    static const double factors[] = {0, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 10};
    for (size_t i = 0; i < COUNT_OF(factors); i++) {
        Disks *const disks = start_candidate(shrinker);
        for (size_t slot = 0; slot < disks->count; slot++)
            disks->steps[slot] =
                disk_range_round(&shrinker->solver->range, disks->steps[slot] * factors[i], grain);
        (void)try_candidate(shrinker);
    }
}

// For that disk alone, or for all of its size.
static bool try_radius(Shrinker *shrinker, size_t slot, bool all, double steps) {
    Disks *const disks = start_candidate(shrinker);
    const double before = disks->steps[slot];
    for (size_t i = 0; i < disks->count; i++)
        if (i == slot || (all && disks->steps[i] == before))
            disks->steps[i] = steps;
    return try_candidate(shrinker);
}

static void lower_radius(Shrinker *shrinker, size_t slot, bool all, double grain) {
    const DiskRange *const range = &shrinker->solver->range;
    const double *const steps = &subject(shrinker)->steps[slot];
    for (double drop = *steps; drop >= grain / 2 && may_go_on(shrinker);)
        if (!try_radius(shrinker, slot, all, disk_range_round(range, *steps - drop, grain)))
            drop /= 2;
}

// Two disks that are too large only together can meet in the middle.
static void level_pairs(Shrinker *shrinker, double grain) {
    const size_t count = cs_fewer(subject(shrinker)->count, MOST_PAIRED);
    for (size_t one = 0; one < count; one++)
        for (size_t other = 0; other < one; other++) {
            Disks *const disks = start_candidate(shrinker);
            const double middle = sqrt(disks->steps[one] * disks->steps[other]);
            disks->steps[one] = disks->steps[other] =
                disk_range_round(&shrinker->solver->range, ceil(middle / grain) * grain, grain);
            (void)try_candidate(shrinker);
        }
}

static bool make_pass(Shrinker *shrinker) {
    const size_t gains = shrinker->gains;
    remove_disks(shrinker);
    for (uint64_t whole = (uint64_t)shrinker->solver->range.one; whole > 0 && gains == shrinker->gains;
         whole /= 10) {
        const double grain = (double)whole;
        scale_disks(shrinker, grain);
        level_pairs(shrinker, grain);
        for (size_t slot = 0; slot < subject(shrinker)->count; slot++) {
            lower_radius(shrinker, slot, true, grain);
            lower_radius(shrinker, slot, false, grain);
        }
    }
    return shrinker->gains > gains;
}

// No part of this shelf fails, but a different one with fewer disks may.
static bool try_fewer_disks(Shrinker *shrinker) {
    const size_t count = subject(shrinker)->count - 1;
    for (size_t i = 0; count > 0 && i < FRESH_SHELVES; i++) {
        disks_make(&shrinker->solver->range, count, shrinker->random, &shrinker->candidate);
        if (try_candidate(shrinker))
            return true;
    }
    return false;
}

static bool try_other_orders(Shrinker *shrinker) {
    bool gained = false;
    shrinker->shuffles = true;
    for (size_t i = 0; !gained && i < SHUFFLED_PASSES; i++)
        gained = make_pass(shrinker);
    shrinker->shuffles = false;
    return gained;
}

// Returns whether it gained anything.
static bool shrink_case(Shrinker *shrinker, bool earlier) {
    const size_t gains = shrinker->gains;
    shrinker->on_earlier = earlier;
    memset(shrinker->tried, 0, sizeof shrinker->tried);
    while (make_pass(shrinker) || try_fewer_disks(shrinker) || try_other_orders(shrinker))
        continue;
    return shrinker->gains > gains;
}

static void shrink_with(Solver *solver, CsRandom *random, double deadline, Patience patience,
                        Trial *failure) {
    Shrinker shrinker = {
        .solver = solver, .random = random, .deadline = deadline, .failure = failure, .patience = patience};
    do
        (void)shrink_case(&shrinker, false);
    while (failure->earlier_disks.count > 0 && shrink_case(&shrinker, true));
}

void shrink_failure(Solver *solver, CsRandom *random, double deadline, Trial *failure) {
    if (failure->judgement.verdict != VERDICT_TIMEOUT) {
        shrink_with(solver, random, deadline, PATIENCE_FULL, failure);
        return;
    }
    // Waiting out every timeout would take too long, so only the last shelf gets the whole of it.
    Trial suspect = {.earlier_disks = failure->earlier_disks,
                     .disks = failure->disks,
                     .judgement.verdict = VERDICT_TIMEOUT},
          proof = {0};
    shrink_with(solver, random, deadline, PATIENCE_BRIEF, &suspect);
    if (is_simpler(&suspect.disks, &failure->disks, &solver->range))
        trial_after(solver, &suspect.earlier_disks, &suspect.disks, PATIENCE_FULL, &proof);
    const bool proved = proof.judgement.verdict == VERDICT_TIMEOUT;
    trial_free(proved ? failure : &proof);
    if (proved)
        *failure = proof;
    trial_free(&suspect);
}
