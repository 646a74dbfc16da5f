#include "core/bound/gap_costs.h"

_Static_assert(CS_WEIGHTS % 2 == 0, "cs_gap_cell halves it");

// Of all the terms together. Each is rounded a few times for each class, by 2^-53 at most.
static const double ROUNDING_MARGIN = 1e-11;

static double shortfall(const CsClass *group, double neighbour) {
    return 2 * group->width * cs_max(0, group->partner - neighbour);
}

double cs_class_reach(const CsClasses *classes, size_t large, size_t small) {
    const CsClass *const a = &classes->at[large], *const b = &classes->at[small];
    if (large == CS_WALL_CLASS)
        return b->size * b->size - shortfall(b, b->size);
    return 2 * a->size * b->size - shortfall(a, b->size) - shortfall(b, a->size);
}

// All the gaps with `small` on one side. The innermost loops run over the other side, so that they vectorize.
static void cost_gaps(const CsClasses *classes, CsGapCosts *costs, size_t small) {
    double empty[CS_WEIGHTS][CS_MOST_CLASSES + 1], least[CS_WEIGHTS][CS_MOST_CLASSES + 1];
    for (size_t large = 0; large <= small; large++) {
        const double reach = cs_class_reach(classes, large, small);
        for (size_t weight = 0; weight < CS_WEIGHTS; weight++) {
            empty[weight][large] = cs_weight(weight) * reach;
            least[weight][large] = 0;
        }
    }
    for (size_t inner = small + 1; inner <= classes->count; inner++) {
        double proved[CS_MOST_CLASSES + 1]; // over the empty gap, by the best weight so far for the two parts
        for (size_t large = 0; large <= small; large++)
            proved[large] = -HUGE_VAL;
        for (size_t weight = 0; weight < CS_WEIGHTS; weight++) {
            const double *const part = &costs->cost[cs_gap_cell(0, inner, weight)];
            const double rest = part[small] + costs->own[inner][weight];
            for (size_t large = 0; large <= small; large++) {
                proved[large] = cs_max(proved[large], part[large] + rest - empty[weight][large]);
                least[weight][large] = cs_min(least[weight][large], proved[large]);
            }
        }
    }
    for (size_t weight = 0; weight < CS_WEIGHTS; weight++)
        for (size_t large = 0; large <= small; large++)
            costs->cost[cs_gap_cell(large, small, weight)] = empty[weight][large] + least[weight][large];
}

// A cost at a low weight may overflow to minus infinity, which is still true, and must not meet a factor 0.
static void price_class(const CsClass *group, CsGapCosts *costs, size_t index) {
    const double dearest = costs->cost[cs_gap_cell(index, index, CS_FULL_WEIGHT)];
    const double price = costs->price[index] = cs_max(dearest - group->discount, cs_min(dearest, 0));
    for (size_t weight = 0; weight < CS_WEIGHTS; weight++) {
        const double first = -price - (1 - cs_weight(weight)) * 4 * group->partner * group->width;
        const double next = first + costs->cost[cs_gap_cell(index, index, weight)];
        const double repeats = costs->repeats[index][weight] = next < 0 ? (double)(group->count - 1) : 0;
        costs->own[index][weight] = repeats > 0 ? first + repeats * next : first;
    }
}

double cs_find_gap_costs(const CsClasses *classes, CsGapCosts *costs) {
    double bound = 0, terms = 0;
    for (size_t index = classes->count; index > 0; index--) {
        const CsClass *const group = &classes->at[index];
        cost_gaps(classes, costs, index);
        price_class(group, costs, index);
        bound += (double)group->count * costs->price[index] + 4 * group->partner * group->excess;
        terms += (double)group->count * (fabs(costs->price[index]) + 4 * group->partner * group->width);
    }
    bound += 2 * costs->cost[cs_gap_cell(CS_WALL_CLASS, 1, CS_FULL_WEIGHT)] + costs->own[1][CS_FULL_WEIGHT];
    return bound - ROUNDING_MARGIN * (fabs(bound) + terms);
}
