#include "stress/search.h"

#include "base/memory.h"
#include "core/climb.h"
#include "stress/several.h"

enum { SHELVES_PER_SIZE = 16, MOST_EARLIER_DISKS = 7 };
// Five disks make the worst shelves known for the greedy, and take microseconds to measure.
enum { REHEARSED_DISKS = 5, REHEARSED_STEPS = 20000 };
// Shares of the time: until the largest size is reached, and for that size.
static const double growing_share = 0.1, largest_share = 0.75;

typedef struct {
    Solver *solver;
    CsRandom *random;
    PassedShelves *tally;
    Trial *trial;
    double began, seconds;
    double on_largest, on_smaller; // the seconds spent on each
    CsClimb climb;                 // with a factor to keep; its count is 0 until it starts
} FailureSearch;

// The limit grows by one disk at a time while solvers that try every order are quick, and then faster. A
// slow solver gets few shelves, so the clock drives it too.
static size_t size_limit(const FailureSearch *search) {
    const double most = (double)search->solver->range.most_disks;
    const double stage = floor((double)search->tally->shelves / SHELVES_PER_SIZE);
    const double grown = cs_min((processes_seconds() - search->began) / (growing_share * search->seconds), 1);
    return (size_t)cs_min(cs_max(2 + stage + stage * stage * stage / 256, ceil(2 * pow(most / 2, grown))),
                          most);
}

// Returns whether the search goes on.
static bool try_shelf(FailureSearch *search, const Disks *earlier, const Disks *disks) {
    const Trial *const trial = search->trial;
    trial_after(search->solver, earlier, disks, PATIENCE_FULL, search->trial);
    if (solver_halted(search->solver) || trial_failed(trial))
        return false;
    PassedShelves *const tally = search->tally;
    const bool undecided = trial->judgement.verdict == VERDICT_UNDECIDED;
    tally->decided_beyond_probes += !undecided && tally->shelves >= PROBE_COUNT &&
                                    disks->count >= cs_fewer(3, search->solver->range.most_disks);
    tally->shelves++;
    tally->by_size[disks->count]++;
    tally->undecided += undecided;
    tally->span_only += !trial->answer.order;
    tally->after_another += trial->earlier.count > 0;
    return !undecided || trial->answer.rival_count == 0;
}

static const Disks no_disks;

static bool try_random_shelf(FailureSearch *search) {
    const DiskRange *const range = &search->solver->range;
    CsRandom *const random = search->random;
    const size_t most = size_limit(search);
    const bool largest = search->on_largest < largest_share * (search->on_largest + search->on_smaller);
    const size_t one = cs_random_below(random, most), other = cs_random_below(random, most);
    Disks disks, earlier = no_disks;
    // The special kinds show their faults on smaller shelves too, so most of the largest are plain.
    if (largest && cs_random_below(random, 3) > 0)
        disks_make_plain(range, most, random, &disks);
    else
        disks_make(range, largest ? most : most - cs_fewer(one, other), random, &disks);
    if (search->solver->several_layout && cs_random_below(random, 2))
        disks_make(range, 1 + cs_random_below(random, cs_fewer(most, MOST_EARLIER_DISKS)), random, &earlier);
    const double began = processes_seconds();
    const bool goes_on = try_shelf(search, &earlier, &disks);
    *(largest ? &search->on_largest : &search->on_smaller) += processes_seconds() - began;
    return goes_on;
}

static void start_climb(const FailureSearch *search, size_t count, CsClimb *climb) {
    const DiskRange *const range = &search->solver->range;
    cs_climb_init(climb, (CsClimbLimits){count, range->least, range->most, true},
                  cs_random_bits(search->random));
}

// A solver is too slow to climb from nothing. It is likely to be weak where our own heuristics are.
static bool try_rehearsed_shelf(FailureSearch *search, coinshelf_algorithm method) {
    Disks disks = {.count = cs_fewer(REHEARSED_DISKS, search->solver->range.most_disks)};
    CsClimb climb;
    start_climb(search, disks.count, &climb);
    for (size_t i = 0; i < REHEARSED_STEPS; i++) {
        cs_climb_propose(&climb, disks.steps);
        (void)cs_climb_report(&climb, disks.steps, cs_climb_measure(method, disks.steps, disks.count));
    }
    for (size_t i = 0; climb.worst.ratio > 0 && i < disks.count; i++)
        disks.steps[i] = climb.worst.radius[i];
    return try_shelf(search, &no_disks, &disks);
}

// The climb moves to any shelf that is worse than its own.
static bool try_climbing(FailureSearch *search) {
    const Solver *const solver = search->solver;
    CsClimb *const climb = &search->climb;
    if (solver->worst_ratio > climb->worst.ratio && solver->worst.count <= CS_CLIMB_MOST_DISKS) {
        start_climb(search, solver->worst.count, climb);
        (void)cs_climb_report(climb, solver->worst.steps, solver->worst_ratio);
    }
    if (climb->limits.count == 0)
        return true;
    Disks disks = {.count = climb->limits.count};
    cs_climb_propose(climb, disks.steps);
    const bool goes_on = try_shelf(search, &no_disks, &disks);
    (void)cs_climb_report(climb, disks.steps, trial_ratio(search->trial));
    return goes_on;
}

void search_failure(Solver *solver, CsRandom *random, double seconds, PassedShelves *tally, Trial *trial) {
    FailureSearch search = {
        .solver = solver, .random = random, .tally = tally, .trial = trial, .seconds = seconds};
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < PROBE_COUNT; i++) {
        Disks disks;
        disks_probe(&solver->range, i, &disks);
        goes_on = try_shelf(&search, &no_disks, &disks);
    }
    const bool climbs = solver->judge.within > 0;
    if (goes_on && climbs)
        goes_on =
            try_rehearsed_shelf(&search, COINSHELF_GREEDY) && try_rehearsed_shelf(&search, COINSHELF_LINEAR);
    search.began = processes_seconds();
    // However short the time, it goes on until the largest size has been tried.
    while (goes_on &&
           (processes_seconds() < search.began + seconds || !tally->by_size[solver->range.most_disks]))
        goes_on = try_random_shelf(&search) && (!climbs || solver->worst_ratio <= 1 || try_climbing(&search));
}
