// Looks for good prices: a class that the cheapest gaps use too often gets cheaper, and one left over dearer.
// Each stage starts from the prices of the last, with finer classes and shorter strides.
#include "core/bound/class_bound.h"

#include "base/memory.h"
#include "core/bound/demand.h"
#include "system/threads.h"

enum { BOUND_STEPS_PER_WORK = 10000, STEPS_PER_DEMAND_STEP = 5, BOUND_STEPS_PER_GAP = 12 };

typedef struct {
    size_t classes;
    unsigned trials;
    double first_stride, last_stride; // in price scales
} Stage;

static const Stage stages[] = {{24, 300, 0.3, 0.005},
                               {48, 200, 0.03, 0.003},
                               {96, 50, 0.006, 0.0015},
                               {CS_MOST_CLASSES, 12, 0.002, 0.0005}};

static const double MOMENTUM = 0.8, BLUR_PER_STRIDE = 2;

// Of its size: a partner that moves faster shakes the prices of all larger classes.
static const double PARTNER_PACE = 0.1;

// Of the unit.
static const double TINY = 0.8;

typedef struct CsPricing {
    size_t stage;
    unsigned trial;
    int64_t steps; // that may still be taken; a long trial leaves a debt
    double trend[CS_MOST_CLASSES + 1];
    CsClasses classes;
    CsGapCosts costs;
    CsDemand demand;
} Pricing;

// The prices of the support bound, roughly: disks under half the unit hide for nothing.
static void guess_prices(CsClasses *classes) {
    for (size_t index = 1; index <= classes->count; index++) {
        CsClass *const group = &classes->at[index];
        group->discount = 2 * group->size * group->size * cs_clamp(2 - 2 * group->size / classes->unit, 0, 1);
        group->partner = group->size > classes->unit ? classes->unit : 0;
    }
}

static void start_stage(Pricing *pricing, const CsInstance *instance) {
    if (pricing->stage == 0)
        cs_classes_init(&pricing->classes, instance->ranked_radius, instance->count);
    cs_classes_split(&pricing->classes, stages[pricing->stage].classes);
    if (pricing->stage == 0)
        guess_prices(&pricing->classes);
    for (size_t index = 1; index <= pricing->classes.count; index++)
        pricing->trend[index] = 0;
}

// A tiny disk at its dearest would fill any room without gain or loss. The demand for it would then go
// unseen, and its price never come down.
static double least_discount(const CsClass *group, double unit, double dearest) {
    const double ratio = group->size / (TINY * unit), square = ratio * ratio;
    return cs_max(0, dearest) * cs_max(0, 1 - square * square);
}

// The clamps also turn a demand that has overflowed into a finite move.
static void move_prices(Pricing *pricing, double stride) {
    CsClasses *const classes = &pricing->classes;
    for (size_t index = 1; index <= classes->count; index++) {
        CsClass *const group = &classes->at[index];
        const double count = (double)group->count;
        const double overuse = cs_clamp(1 - 2 * count / (pricing->demand.disks[index] + count), -1, 1);
        pricing->trend[index] = MOMENTUM * pricing->trend[index] + (1 - MOMENTUM) * overuse;
        const double dearest = pricing->costs.cost[cs_gap_cell(index, index, CS_FULL_WEIGHT)];
        const double move = stride * cs_price_scale(classes, index) * pricing->trend[index];
        if (index > 1)
            group->discount = cs_max(least_discount(group, classes->unit, dearest),
                                     cs_min(group->discount, dearest) + move);
        if (group->width > 0) {
            const double gain =
                (group->excess / group->width - pricing->demand.short_ends[index] / 2) / count;
            const double shift =
                stride * cs_min(PARTNER_PACE * group->size, classes->unit) * cs_clamp(gain, -1, 1);
            group->partner = cs_max(0, group->partner + shift);
        }
    }
}

// Its fourth root falls evenly, which is nearly geometric and, unlike pow, the same on every machine.
static double stride_of(const Stage *stage, unsigned trial) {
    const double first = sqrt(sqrt(stage->first_stride)), last = sqrt(sqrt(stage->last_stride));
    const double root = first + (last - first) * trial / stage->trials;
    return root * root * root * root;
}

static double try_prices(Pricing *pricing) {
    const double stride = stride_of(&stages[pricing->stage], pricing->trial);
    const double proved = cs_find_gap_costs(&pricing->classes, &pricing->costs);
    const size_t demand_steps =
        cs_find_demand(&pricing->classes, &pricing->costs, BLUR_PER_STRIDE * stride, &pricing->demand);
    move_prices(pricing, stride);
    const size_t count = pricing->classes.count, cells = cs_gap_cell(0, count + 1, 0);
    pricing->steps -=
        (int64_t)(cells * (count / 3 + BOUND_STEPS_PER_GAP) + STEPS_PER_DEMAND_STEP * demand_steps);
    return proved;
}

void cs_class_bound_advance(CsClassBound *bound, const CsInstance *instance, unsigned work) {
    if (bound->finished)
        return;
    if (!bound->pricing)
        bound->pricing = NEW_ZEROED(Pricing, 1);
    Pricing *const pricing = bound->pricing;
    if (!pricing) {
        bound->finished = bound->out_of_memory = true;
        return;
    }
    pricing->steps += (int64_t)work * BOUND_STEPS_PER_WORK;
    while (pricing->steps > 0 && !bound->finished) {
        cs_yield();
        if (pricing->trial == 0)
            start_stage(pricing, instance);
        bound->lower_bound = cs_max(try_prices(pricing), bound->lower_bound);
        if (++pricing->trial == stages[pricing->stage].trials) {
            pricing->trial = 0;
            bound->finished = ++pricing->stage == COUNT_OF(stages);
        }
    }
    if (bound->finished)
        cs_class_bound_free(bound);
}

void cs_class_bound_free(CsClassBound *bound) {
    free(bound->pricing);
    bound->pricing = NULL;
}
