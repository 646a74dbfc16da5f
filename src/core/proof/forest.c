#include "core/proof/forest.h"

#include "base/memory.h"

enum { SIZE_OF_GAP = 8 }; // in splits

void cs_forest_free(CsForest *forest) {
    free(forest->gaps);
    free(forest->splits);
    *forest = (CsForest){0};
}

bool cs_forest_copy(CsForest *copy, const CsForest *forest) {
    cs_forest_free(copy);
    *copy = *forest;
    copy->gaps = COPY_ARRAY(CsForestGap, forest->gaps, forest->gap_count + 1);
    copy->splits = COPY_ARRAY(CsSplit, forest->splits, forest->split_count);
    return copy->gaps && copy->splits;
}

size_t cs_forest_size(const CsForest *forest) {
    return forest->split_count + SIZE_OF_GAP * forest->gap_count;
}

// Makes room for as many gaps and splits as the forest says, and starts it empty.
static bool allocate(CsForest *forest) {
    forest->gaps = NEW_ZEROED(CsForestGap, forest->gap_count + 1);
    forest->splits = NEW_ZEROED(CsSplit, forest->split_count);
    forest->gap_count = forest->split_count = 0;
    return forest->gaps && forest->splits;
}

static void add_split(CsForest *forest, uint32_t outer, uint32_t inner) {
    forest->splits[forest->split_count++] = (CsSplit){(uint32_t)forest->gap_count, outer, inner};
}

// The splits that were added since the last gap are this one's.
static uint32_t add_gap(CsForest *forest, CsForestGap gap) {
    gap.first_split = forest->gaps[forest->gap_count].first_split;
    forest->gaps[forest->gap_count] = gap;
    forest->gaps[forest->gap_count + 1].first_split = (uint32_t)forest->split_count;
    return (uint32_t)forest->gap_count++;
}

// A part has no more room than its gap, less the least that the other part takes.
static void measure_gaps(CsForest *forest) {
    CsForestGap *const gaps = forest->gaps;
    for (CsForestGap *gap = gaps; gap < gaps + forest->gap_count; gap++) {
        double least = gap->may_be_empty ? 0 : INFINITY;
        for (size_t at = gap->first_split; at < gap[1].first_split; at++)
            least =
                cs_min(least, gaps[forest->splits[at].outer].least + gaps[forest->splits[at].inner].least);
        gap->room = gap->least = cs_max(gap->least, least);
    }
    for (size_t at = forest->split_count; at-- > 0;) {
        const CsSplit split = forest->splits[at];
        CsForestGap *const outer = &gaps[split.outer], *const inner = &gaps[split.inner];
        outer->room = cs_max(outer->room, gaps[split.gap].room - inner->least);
        inner->room = cs_max(inner->room, gaps[split.gap].room - outer->least);
    }
}

// Equal disks take their ranks by their depth in the tree, so one rank of each kind is enough to split a gap.
bool cs_forest_init(CsForest *forest, const CsProofDisks *disks, size_t count) {
    const size_t pairs = count * (count + 1) / 2;
    *forest = (CsForest){disks, count, .gap_count = pairs + 1, .split_count = pairs * (count - 1) / 3 + 1};
    if (!allocate(forest))
        return false;
    uint32_t between[CS_PROOF_MOST + 1][CS_PROOF_MOST] = {0};
    for (size_t smaller = count; smaller-- > 0;) {
        for (size_t end = 0; end <= smaller; end++) {
            const size_t larger = end == smaller ? CS_PROOF_WALL : end;
            for (size_t rank = smaller + 1; rank < count; rank++)
                if (rank == smaller + 1 || disks->kind[rank] == rank)
                    add_split(forest, between[larger][rank], between[smaller][rank]);
            between[larger][smaller] = add_gap(forest, (CsForestGap){.least = disks->reach[larger][smaller],
                                                                     .kind = disks->kind[smaller],
                                                                     .may_be_empty = true});
        }
    }
    add_split(forest, between[CS_PROOF_WALL][0], between[CS_PROOF_WALL][0]);
    add_gap(forest, (CsForestGap){0});
    measure_gaps(forest);
    return true;
}

bool cs_forest_sweep(CsForest *forest) {
    const size_t count = forest->gap_count;
    uint32_t *const moved = NEW_ZEROED(uint32_t, count);
    if (!moved)
        return false;
    forest->gap_count = forest->split_count = 0;
    CsForestGap next = forest->gaps[0];
    for (size_t old = 0; old < count; old++) {
        const CsForestGap gap = next;
        const size_t before = forest->split_count;
        next = forest->gaps[old + 1];
        for (size_t at = gap.first_split; at < next.first_split; at++) {
            const CsSplit split = forest->splits[at];
            if (split.gap != CS_NONE && moved[split.outer] != CS_NONE && moved[split.inner] != CS_NONE)
                add_split(forest, moved[split.outer], moved[split.inner]);
        }
        moved[old] = gap.may_be_empty || forest->split_count > before ? add_gap(forest, gap) : CS_NONE;
    }
    if (moved[count - 1] == CS_NONE)
        forest->gap_count = forest->split_count = 0;
    free(moved);
    measure_gaps(forest);
    return true;
}

// A gap becomes one copy for each number of the new kind that it can hold.
typedef struct {
    uint64_t numbers; // a bit for each
    uint32_t first;
} Copies;

static bool has_copy(Copies copies, size_t number) {
    return (copies.numbers >> number) & 1;
}

static uint32_t copy_for(Copies copies, size_t number) {
    return copies.first + (uint32_t)__builtin_popcountll(copies.numbers & (((uint64_t)1 << number) - 1));
}

// Gives a copy the splits that put `number` disks of the new kind in a gap. Returns whether there are any.
static bool copy_splits(const CsForest *old, const Copies *copies, size_t gap, size_t number,
                        CsForest *next) {
    const size_t before = next->split_count;
    for (size_t at = old->gaps[gap].first_split; at < old->gaps[gap + 1].first_split; at++) {
        const Copies outer = copies[old->splits[at].outer], inner = copies[old->splits[at].inner];
        const size_t own = gap + 1 < old->gap_count && old->gaps[old->splits[at].outer].kind == old->counted;
        for (size_t outside = 0; outside + own <= number; outside++) {
            if (!has_copy(outer, outside) || !has_copy(inner, number - own - outside))
                continue;
            if (next->splits)
                add_split(next, copy_for(outer, outside), copy_for(inner, number - own - outside));
            else
                next->split_count++;
        }
    }
    return next->split_count > before;
}

// If the next forest has no arrays, this only finds its size, and stops once that is over `most`.
static void copy_gaps(const CsForest *old, Copies *copies, size_t most, CsForest *next) {
    // The largest disk splits the whole shelf in every tree, and is left out so that a number stays below 64.
    const size_t wanted = next->counted - (old->counted ? old->counted : 1);
    for (size_t gap = 0; gap < old->gap_count && cs_forest_size(next) <= most; gap++) {
        copies[gap] = (Copies){.first = (uint32_t)next->gap_count};
        for (size_t number = gap + 1 < old->gap_count ? 0 : wanted; number <= wanted; number++) {
            CsForestGap copy = old->gaps[gap];
            copy.may_be_empty &= number == 0;
            if (!copy_splits(old, copies, gap, number, next) && !copy.may_be_empty)
                continue;
            copies[gap].numbers |= (uint64_t)1 << number;
            if (next->gaps)
                add_gap(next, copy);
            else
                next->gap_count++;
        }
    }
}

CsForestOutcome cs_forest_count_next(CsForest *forest, size_t most) {
    CsForest next = {forest->disks, forest->disk_count, .counted = forest->counted + 1};
    while (next.counted < next.disk_count && next.disks->kind[next.counted] == forest->counted)
        next.counted++;
    Copies *const copies = NEW_ZEROED(Copies, forest->gap_count);
    if (!copies)
        return CS_FOREST_NO_MEMORY;
    copy_gaps(forest, copies, most, &next);
    const CsForestOutcome outcome = cs_forest_size(&next) > most ? CS_FOREST_TOO_LARGE
                                    : allocate(&next)            ? CS_FOREST_COUNTED
                                                                 : CS_FOREST_NO_MEMORY;
    if (outcome == CS_FOREST_COUNTED) {
        copy_gaps(forest, copies, most, &next);
        if (copies[forest->gap_count - 1].numbers == 0)
            next.gap_count = next.split_count = 0;
        measure_gaps(&next);
    }
    free(copies);
    cs_forest_free(outcome == CS_FOREST_COUNTED ? forest : &next);
    if (outcome == CS_FOREST_COUNTED)
        *forest = next;
    return outcome;
}
