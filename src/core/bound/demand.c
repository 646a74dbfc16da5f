#include "core/bound/demand.h"

#include <string.h>

static const double NEGLIGIBLE_GAPS = 0.01;

// Unused disks make gaps of their own while their discount is within so many blurs of none.
static const double SPARE_BLURS = 4;

typedef struct {
    const CsClasses *classes;
    const CsGapCosts *costs;
    CsDemand *demand;
    size_t large, small;
    double reach, blur;
    // For each largest class inside: the cost over the empty gap, and the weight of the parts that proves it.
    double proved[CS_MOST_CLASSES + 1];
    size_t part_weight[CS_MOST_CLASSES + 1];
} Gap;

static void try_weight(Gap *gap, size_t weight) {
    const double empty = cs_weight(weight) * gap->reach;
    for (size_t inner = gap->small + 1; inner <= gap->classes->count; inner++) {
        const double *const part = &gap->costs->cost[cs_gap_cell(0, inner, weight)];
        const double cost = part[gap->large] + part[gap->small] + gap->costs->own[inner][weight] - empty;
        const bool better = weight == 0 || cost >= gap->proved[inner];
        gap->part_weight[inner] = better ? weight : gap->part_weight[inner];
        gap->proved[inner] = better ? cost : gap->proved[inner];
    }
}

static double liking(double cost, double limit) {
    return cost < limit ? (limit - cost) * (limit - cost) : 0;
}

static void count_contacts(const Gap *gap, double contacts) {
    const CsClass *const large = &gap->classes->at[gap->large], *const small = &gap->classes->at[gap->small];
    if (large->partner > small->size)
        gap->demand->short_ends[gap->large] += contacts;
    if (small->partner > cs_max(large->size, small->size))
        gap->demand->short_ends[gap->small] += contacts;
}

// Shares the gaps of one weight among their cheapest fillings.
static void fill(const Gap *gap, size_t weight) {
    CsDemand *const demand = gap->demand;
    const size_t cell = cs_gap_cell(gap->large, gap->small, weight);
    const double limit = gap->costs->cost[cell] - cs_weight(weight) * gap->reach + gap->blur;
    double total = liking(0, limit), contacts = demand->gaps[cell] * cs_weight(weight);
    for (size_t inner = gap->small + 1; inner <= gap->classes->count; inner++)
        total += liking(gap->proved[inner], limit);
    for (size_t inner = gap->small + 1; inner <= gap->classes->count; inner++) {
        if (gap->proved[inner] >= limit)
            continue;
        const size_t part = gap->part_weight[inner];
        const double gaps = demand->gaps[cell] * liking(gap->proved[inner], limit) / total;
        const double repeats = gaps * gap->costs->repeats[inner][part];
        demand->gaps[cs_gap_cell(gap->large, inner, part)] += gaps;
        demand->gaps[cs_gap_cell(gap->small, inner, part)] += gaps;
        demand->gaps[cs_gap_cell(inner, inner, part)] += repeats;
        demand->disks[inner] += gaps + repeats;
        demand->short_ends[inner] += 2 * (gaps + repeats) * (1 - cs_weight(part));
        contacts -= gaps * cs_weight(part);
    }
    count_contacts(gap, contacts);
}

static size_t follow(Gap *gap) {
    size_t tried = 0;
    for (size_t weight = 0; weight < CS_WEIGHTS; weight++) {
        if (gap->demand->gaps[cs_gap_cell(gap->large, gap->small, weight)] > NEGLIGIBLE_GAPS) {
            gap->reach = cs_class_reach(gap->classes, gap->large, gap->small);
            while (tried <= weight)
                try_weight(gap, tried++);
            fill(gap, weight);
        }
    }
    return tried * (gap->classes->count - gap->small);
}

size_t cs_find_demand(const CsClasses *classes, const CsGapCosts *costs, double blur, CsDemand *demand) {
    memset(demand->disks, 0, sizeof demand->disks);
    memset(demand->short_ends, 0, sizeof demand->short_ends);
    memset(demand->gaps, 0, cs_gap_cell(0, classes->count + 1, 0) * sizeof *demand->gaps);
    demand->disks[1] = 1;
    demand->gaps[cs_gap_cell(CS_WALL_CLASS, 1, CS_FULL_WEIGHT)] = 2;
    Gap gap = {.classes = classes, .costs = costs, .demand = demand};
    size_t steps = 0;
    for (gap.small = 1; gap.small <= classes->count; gap.small++) {
        const CsClass *const group = &classes->at[gap.small];
        gap.blur = blur * cs_price_scale(classes, gap.small);
        const double spare = cs_max(0, (double)group->count - demand->disks[gap.small]);
        demand->gaps[cs_gap_cell(gap.small, gap.small, CS_FULL_WEIGHT)] +=
            spare * cs_max(0, 1 - group->discount / (SPARE_BLURS * gap.blur));
        for (gap.large = 0; gap.large <= gap.small; gap.large++)
            steps += follow(&gap);
    }
    return steps;
}
