#include "judge/ties.h"

#include "base/memory.h"
#include "base/random.h"
#include "core/choices.h"
#include "core/placement.h"
#include "judge/allowances.h"

#include <string.h>

// Ties can double the ways at every disk. Past these limits, the search of them ends in TIES_TOO_MANY.
enum { MOST_GREEDY_DISKS = 1000, GREEDY_WORK = 4000000, REMEMBERED_STATES = 1 << 14 };

bool linear_radii(const CsInstance *instance, unsigned which, double *radius) {
    const size_t count = instance->count, half = count / 2;
    const double *const ranked = instance->ranked_radius;
    uint32_t *const ranks = NEW_ARRAY(uint32_t, count);
    if (!ranks)
        return false;
    cs_linear_ranks(ranked, count, ranks);
    size_t turn = 0;
    if (which > 0 && count % 2 == 1 && half > 0 &&
        fabs(sqrt(ranked[half - 1]) + sqrt(ranked[half + 1]) - 2 * sqrt(ranked[half])) <=
            NEAR_TIE * sqrt(ranked[half]))
        turn = ranks[0] == half ? 1 : count - 1;
    for (size_t i = 0; i < count; i++)
        radius[i] = ranked[ranks[(i + turn) % count]];
    free(ranks);
    return true;
}

TieOutcome linear_reaches(const CsInstance *instance, Range range) {
    double *const radius = NEW_ARRAY(double, instance->count);
    TieOutcome outcome = radius ? TIES_MISS_IT : TIES_OUT_OF_MEMORY;
    for (unsigned which = 0; which < MOST_LINEAR_ORDERS && outcome == TIES_MISS_IT; which++) {
        double span = 0;
        if (!linear_radii(instance, which, radius) || !cs_place(radius, instance->count, radius, &span))
            outcome = TIES_OUT_OF_MEMORY;
        else if (range_holds(range, span))
            outcome = TIES_REACH_IT;
    }
    free(radius);
    return outcome;
}

// Every run of the greedy, depth first. The paper lets a disk take any gap that is large enough.
typedef struct {
    const CsInstance *instance;
    Range range;
    coinshelf_disk *row; // the disks placed, from left to right
    uint64_t *seen;      // hashes of rows, since equal radii lead to the same row in many ways
    size_t work;
    bool reached;
} Runs;

static bool seen_before(Runs *runs, size_t placed) {
    uint64_t hash = placed;
    for (size_t i = 0; i < placed; i++) {
        uint64_t bits[2];
        memcpy(bits, &runs->row[i], sizeof bits);
        hash = cs_scramble(cs_scramble(hash ^ bits[0]) ^ bits[1]);
    }
    uint64_t *const entry = &runs->seen[hash % REMEMBERED_STATES];
    const bool seen = *entry == hash;
    *entry = hash;
    return seen;
}

// Two for each gap and each end: touching the disk on the left, and touching the one on the right.
static size_t spot_count(size_t placed) {
    return 2 * (placed + 1);
}

static CsSpot spot_of(size_t choice) {
    return (CsSpot){choice / 2, choice % 2 ? CS_RIGHT : CS_LEFT};
}

// Whether the runs that go on from this row still need to be tried.
static bool worth_going_on(Runs *runs, size_t placed) {
    const CsRow row = {runs->row, placed};
    const double span = cs_row_wall(row, CS_RIGHT) - cs_row_wall(row, CS_LEFT);
    runs->work += placed;
    if (placed == runs->instance->count) {
        runs->reached = range_holds(runs->range, span);
        return false;
    }
    return span <= runs->range.high && !seen_before(runs, placed);
}

// next[placed] is the choice to try next for the disk of that rank.
static TieOutcome try_runs(Runs *runs, size_t *next) {
    coinshelf_disk *const row = runs->row;
    row[0] = (coinshelf_disk){0, runs->instance->ranked_radius[0]};
    size_t placed = 1;
    next[placed] = worth_going_on(runs, placed) ? 0 : spot_count(placed);
    while (!runs->reached && runs->work < GREEDY_WORK) {
        if (next[placed] == spot_count(placed)) {
            if (--placed == 0)
                return TIES_MISS_IT;
            const size_t slot = spot_of(next[placed] - 1).slot;
            memmove(row + slot, row + slot + 1, (placed - slot) * sizeof *row);
            continue;
        }
        const CsSpot spot = spot_of(next[placed]++);
        const double own = runs->instance->ranked_radius[placed];
        if (cs_greedy_breach((CsRow){row, placed}, own, spot, NEAR_TIE) == CS_ALLOWED) {
            const double x = cs_spot_x((CsRow){row, placed}, own, spot);
            memmove(row + spot.slot + 1, row + spot.slot, (placed - spot.slot) * sizeof *row);
            row[spot.slot] = (coinshelf_disk){x, own};
            placed++;
            next[placed] = worth_going_on(runs, placed) ? 0 : spot_count(placed);
        }
    }
    return runs->reached ? TIES_REACH_IT : TIES_TOO_MANY;
}

TieOutcome greedy_reaches(const CsInstance *instance, Range range) {
    if (instance->count > MOST_GREEDY_DISKS)
        return TIES_TOO_MANY;
    Runs runs = {.instance = instance,
                 .range = range,
                 .row = NEW_ARRAY(coinshelf_disk, instance->count),
                 .seen = NEW_ZEROED(uint64_t, REMEMBERED_STATES)};
    size_t *const next = NEW_ARRAY(size_t, instance->count + 1);
    const TieOutcome outcome = runs.row && runs.seen && next ? try_runs(&runs, next) : TIES_OUT_OF_MEMORY;
    free(runs.row);
    free(runs.seen);
    free(next);
    return outcome;
}
