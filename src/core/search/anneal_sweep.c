// No two disks touch over one that has half the largest size (Lemma 2), nor does a disk touch a wall over it
// (Lemma 3). Stretches end at such barriers, and so do not disturb each other.
#include "core/search/anneal_sweep.h"

#include "base/memory.h"

#include <string.h>

enum {
    SHORT_STRETCH = 128,
    LONG_STRETCH = 2000,
    BARRIERS_PER_STRETCH = 8,
    MOST_COPIED = 4096 // copies of more disks end up nearly equal in length
};

bool cs_sweep_init(CsSweep *sweep, const double *ranked_radius, const uint32_t *ranks, size_t count,
                   size_t workers) {
    size_t barriers = 1;
    while (barriers < count && 4 * ranked_radius[barriers] >= ranked_radius[0])
        barriers++;
    const size_t possible = cs_fewer(count / SHORT_STRETCH, barriers / BARRIERS_PER_STRETCH);
    const size_t wanted = ((count - 1) / (LONG_STRETCH * workers) + 1) * workers;
    const size_t copies = possible >= 2 || count > MOST_COPIED ? 1 : workers;
    *sweep = (CsSweep){.ranked_radius = ranked_radius,
                       .count = count,
                       .barriers = barriers,
                       .ranks = NEW_ARRAY(uint32_t, copies * count),
                       .copies = copies,
                       .stretches = possible >= 2 ? cs_fewer(possible, wanted) : 1,
                       .workers = workers,
                       .sides = NEW_ARRAY(CsDiskSide, 2 * copies * count + CS_FIRST_SIDE * workers),
                       .keys = NEW_ARRAY(uint64_t, copies * count)};
    if (!sweep->ranks || !sweep->sides || !sweep->keys)
        return false;
    for (size_t copy = 0; copy < copies; copy++) {
        memcpy(sweep->ranks + copy * count, ranks, count * sizeof *ranks);
        sweep->lengths[copy] = HUGE_VAL;
    }
    return true;
}

void cs_sweep_free(CsSweep *sweep) {
    free(sweep->ranks);
    free(sweep->sides);
    free(sweep->keys);
    *sweep = (CsSweep){0};
}

// Cuts differ from pass to pass, so that disks can travel. No stretch is empty.
static size_t end_of_next(const CsSweep *sweep, CsRandom *random) {
    if (sweep->next + 1 == sweep->stretches)
        return sweep->count;
    const double share = (0.5 + cs_random_unit(random)) / (double)(sweep->stretches - sweep->next);
    size_t cut = sweep->next_start + 1 + (size_t)(share * (double)(sweep->count - sweep->next_start));
    while (cut + 1 < sweep->count && sweep->ranks[cut] >= sweep->barriers)
        cut++;
    return cut + 1 < sweep->count ? cut : sweep->count;
}

size_t cs_sweep_deal(CsSweep *sweep, CsCooling cooling, unsigned work, CsRandom *random, CsAnnealing *tasks) {
    size_t dealt = 0;
    do {
        const size_t start = sweep->next_start, end = end_of_next(sweep, random);
        const size_t offset = dealt % sweep->copies * sweep->count + start;
        const bool last = end == sweep->count;
        tasks[dealt] = (CsAnnealing){.ranked_radius = sweep->ranked_radius,
                                     .ranks = sweep->ranks + offset,
                                     .count = end - start,
                                     .before = start ? sweep->ranks[start - 1] : CS_NONE,
                                     .after = last ? CS_NONE : sweep->ranks[end],
                                     .cooling = cooling,
                                     .work = work,
                                     .seed = cs_random_bits(random),
                                     .sides = sweep->sides + 2 * offset + CS_FIRST_SIDE * dealt,
                                     .keys = sweep->keys + offset,
                                     .length = &sweep->lengths[dealt]};
        sweep->next = last ? 0 : sweep->next + 1;
        sweep->next_start = last ? 0 : end + 1;
    } while (++dealt < sweep->workers && (sweep->next > 0 || dealt < sweep->copies));
    return dealt;
}

const uint32_t *cs_sweep_order(const CsSweep *sweep) {
    size_t shortest = 0;
    for (size_t copy = 1; copy < sweep->copies; copy++)
        shortest = sweep->lengths[copy] < sweep->lengths[shortest] ? copy : shortest;
    return sweep->ranks + shortest * sweep->count;
}
