#include "judge/ties.h"

#include "base/memory.h"
#include "base/random.h"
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

// A place for the next disk: before row[slot], at footpoint x.
typedef struct {
    size_t slot;
    double x;
} Spot;

// Two for each gap and each end: touching the disk on the left, and touching the one on the right.
static size_t spot_count(size_t placed) {
    return 2 * (placed + 1);
}

static double spare_room(const coinshelf_disk *row, size_t slot, double own) {
    const double distance = row[slot].x - row[slot - 1].x;
    return 1 - (cs_reach(row[slot - 1].radius, own) + cs_reach(row[slot].radius, own)) / distance;
}

static bool has_whole_size(double radius) {
    return sqrt(radius) == floor(sqrt(radius));
}

// An exact fit is a fit, but a solver's rounding may lose it unless the sizes are whole numbers.
static bool surely_fits(const coinshelf_disk *row, size_t slot, double own) {
    const bool exact =
        has_whole_size(row[slot - 1].radius) && has_whole_size(row[slot].radius) && has_whole_size(own);
    return spare_room(row, slot, own) >= (exact ? 0 : NEAR_TIE);
}

static Range walls_of(const coinshelf_disk *row, size_t placed) {
    Range walls = {0, 0};
    for (size_t i = 0; i < placed; i++)
        walls = (Range){cs_min(walls.low, row[i].x - row[i].radius),
                        cs_max(walls.high, row[i].x + row[i].radius)};
    return walls;
}

static bool may_take_end(const coinshelf_disk *row, size_t placed, double own, bool left) {
    for (size_t slot = 1; slot < placed; slot++)
        if (surely_fits(row, slot, own))
            return false;
    const Range walls = walls_of(row, placed);
    const coinshelf_disk first = row[0], last = row[placed - 1];
    const double near = NEAR_TIE * (walls.high - walls.low);
    const double growth[] = {last.x + cs_reach(last.radius, own) + own - walls.high,
                             walls.low - (first.x - cs_reach(first.radius, own) - own)};
    const bool beside_larger = left ? first.radius >= last.radius : last.radius >= first.radius;
    return growth[left] <= near || (growth[!left] >= -near && beside_larger);
}

static bool allowed_spot(const Runs *runs, size_t placed, size_t choice, Spot *spot) {
    const coinshelf_disk *const row = runs->row;
    const double own = runs->instance->ranked_radius[placed];
    const size_t slot = choice / 2;
    const bool touches_right = choice % 2 == 1;
    if (slot == (touches_right ? placed : 0))
        return false;
    const coinshelf_disk touched = row[touches_right ? slot : slot - 1];
    *spot = (Spot){slot, touched.x + (touches_right ? -1 : 1) * cs_reach(touched.radius, own)};
    if (slot == 0 || slot == placed)
        return may_take_end(row, placed, own, slot == 0);
    return touched.radius <= row[touches_right ? slot - 1 : slot].radius &&
           spare_room(row, slot, own) >= -NEAR_TIE;
}

// Whether the runs that go on from this row still need to be tried.
static bool worth_going_on(Runs *runs, size_t placed) {
    const Range walls = walls_of(runs->row, placed);
    const double span = walls.high - walls.low;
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
        Spot spot;
        if (next[placed] == spot_count(placed)) {
            if (--placed == 0)
                return TIES_MISS_IT;
            const size_t slot = (next[placed] - 1) / 2;
            memmove(row + slot, row + slot + 1, (placed - slot) * sizeof *row);
        } else if (allowed_spot(runs, placed, next[placed]++, &spot)) {
            memmove(row + spot.slot + 1, row + spot.slot, (placed - spot.slot) * sizeof *row);
            row[spot.slot] = (coinshelf_disk){spot.x, runs->instance->ranked_radius[placed++]};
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
