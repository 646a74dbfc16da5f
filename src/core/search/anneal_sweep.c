#include "core/search/anneal_sweep.h"

#include "base/memory.h"

#include <string.h>

// A cut strays by up to a quarter of a stretch, and then by CUT_CHOICES, which CS_LONGEST_STRETCH allows for.
enum { SHORT_STRETCH = 128, LONG_STRETCH = 600, CUT_CHOICES = 32 };

bool cs_sweep_init(CsSweep *sweep, const double *ranked_radius, size_t count, size_t workers) {
    const bool shared = count / SHORT_STRETCH >= 2;
    const size_t rounds_per_pass = (count - 1) / (LONG_STRETCH * workers) + 1;
    *sweep = (CsSweep){.ranked_radius = ranked_radius,
                       .count = count,
                       .copies = shared ? 1 : workers,
                       .stretches = shared ? cs_fewer(rounds_per_pass * workers, count / SHORT_STRETCH) : 1,
                       .workers = workers};
    sweep->ranks = NEW_ARRAY(uint32_t, count * sweep->copies);
    return sweep->ranks != NULL;
}

void cs_sweep_load(CsSweep *sweep, const uint32_t *ranks) {
    for (size_t copy = 0; copy < sweep->copies; copy++)
        memmove(sweep->ranks + copy * sweep->count, ranks, sweep->count * sizeof *ranks);
}

// Cuts differ from pass to pass, so that disks can travel, and fall on large disks, which little reaches
// over.
static size_t end_of_next(const CsSweep *sweep, CsRandom *random) {
    if (sweep->next + 1 == sweep->stretches)
        return sweep->count;
    const double share = ((double)sweep->next + 0.75 + cs_random_unit(random) / 2) / (double)sweep->stretches;
    const size_t first = (size_t)(share * (double)sweep->count) - CUT_CHOICES / 2;
    size_t cut = first;
    for (size_t slot = first + 1; slot < first + CUT_CHOICES; slot++)
        cut = sweep->ranks[slot] < sweep->ranks[cut] ? slot : cut;
    return cut;
}

size_t cs_sweep_deal(CsSweep *sweep, CsCooling cooling, unsigned work, CsRandom *random, CsAnnealing *tasks) {
    const size_t count = cs_fewer(sweep->workers, sweep->copies * sweep->stretches - sweep->next);
    for (size_t i = 0; i < count; i++) {
        uint32_t *const ranks = sweep->ranks + i % sweep->copies * sweep->count;
        const size_t start = sweep->next_start, end = end_of_next(sweep, random);
        const bool last = end == sweep->count;
        tasks[i] = (CsAnnealing){.ranked_radius = sweep->ranked_radius,
                                 .ranks = ranks + start,
                                 .count = end - start,
                                 .before = start ? ranks[start - 1] : CS_NONE,
                                 .after = last ? CS_NONE : ranks[end],
                                 .cooling = cooling,
                                 .work = work,
                                 .seed = cs_random_bits(random)};
        sweep->next = last ? 0 : sweep->next + 1;
        sweep->next_start = last ? 0 : end + 1;
    }
    return count;
}
