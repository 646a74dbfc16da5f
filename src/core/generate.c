// The random families use only + − × ÷ and square roots, because IEEE 754 fixes their every bit, unlike exp
// and pow.
#include "core/generate.h"

#include "base/phrase.h"
#include "base/random.h"
#include "core/climb.h"
#include "system/threads.h"

#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_EXACT_POWER = 22, // of ten, in a double
    EXPONENT_BITS = 32,       // of a log-uniform radius
    MOST_WORST_DISKS = 20,
    FEWEST_WORST_DISKS = 3, // on fewer, every order is as short
};

// Just too large to hide between two disks of radius 1.
static const double trap_ratio = 25.0 / 99.0;

// The standard deviation of the logarithm of a log-normal radius.
static const double log_deviation = 1.5;

const char *const cs_family_names[] = {[CS_UNIFORM] = "uniform",
                                       [CS_LOG_UNIFORM] = "log-uniform",
                                       [CS_GREEDY_TRAP] = "greedy-trap",
                                       [CS_HARMONIC] = "harmonic",
                                       [CS_PARETO] = "pareto",
                                       [CS_LOG_NORMAL] = "log-normal",
                                       [CS_WORST_GREEDY] = "worst-greedy",
                                       [CS_WORST_LINEAR] = "worst-linear",
                                       NULL};

const char *cs_recipe_fault(CsRecipe recipe) {
    if (recipe.count < 1 || recipe.count > COINSHELF_MAX_DISKS)
        return "The number of disks must be from 1 to 10,000,000.";
    if (cs_family_victim(recipe.family) != COINSHELF_GIVEN && recipe.count > MOST_WORST_DISKS)
        return "A worst shelf has at most 20 disks, since each try needs a proof.";
    if (cs_heavy_tailed(recipe.family))
        return NULL;
    if (!cs_radius_in_range(recipe.most))
        return "The largest radius must be from 1e-30 to 1e30.";
    if (recipe.family == CS_GREEDY_TRAP)
        return cs_radius_in_range(recipe.most * trap_ratio)
                   ? NULL
                   : "The small disks, at 25/99 of the largest radius, would be below 1e-30.";
    if (!cs_radius_in_range(recipe.least))
        return "The smallest radius must be from 1e-30 to 1e30.";
    return recipe.least <= recipe.most ? NULL : "The smallest radius must not be above the largest.";
}

static double to_six_digits(double radius) {
    double scale = 1;
    for (int power = 0; power <= LARGEST_EXACT_POWER; power++) {
        if (radius < 1e6 && radius * scale >= 1e5)
            return floor(radius * scale + 0.5) / scale;
        if (radius >= 1e6 && radius / scale < 1e6)
            return floor(radius / scale + 0.5) * scale;
        scale *= 10;
    }
    return strtod(phrase("%.5e", radius).text, NULL);
}

// A ratio to the powers 1/2, 1/4, 1/8 and so on, each beside a 1 so that a bit can choose.
typedef struct {
    double factor[EXPONENT_BITS][2];
} Roots;

static Roots roots_of(double ratio) {
    Roots roots;
    for (size_t i = 0; i < EXPONENT_BITS; i++) {
        ratio = sqrt(ratio);
        roots.factor[i][0] = 1;
        roots.factor[i][1] = ratio;
    }
    return roots;
}

// The ratio to the power bits / 2^64.
static double fractional_power(const Roots *roots, uint64_t bits) {
    double power = 1;
    for (size_t i = 0; i < EXPONENT_BITS; i++, bits <<= 1)
        power *= roots->factor[i][bits >> 63];
    return power;
}

static void fill_at_random(CsRecipe recipe, double *radius) {
    const Roots roots = roots_of(recipe.most / recipe.least);
    CsRandom random = {recipe.seed};
    for (size_t i = 0; i < recipe.count; i++) {
        const double drawn = recipe.family == CS_UNIFORM
                                 ? recipe.least + (recipe.most - recipe.least) * cs_random_unit(&random)
                                 : recipe.least * fractional_power(&roots, cs_random_bits(&random));
        radius[i] = cs_clamp(to_six_digits(drawn), recipe.least, recipe.most);
    }
}

// To ten digits, for powers within ±40.
static double exponential(double power) {
    enum { SQUARINGS = 14 };
    const double x = power / (1 << SQUARINGS);
    double value = 1 + x * (1 + x / 2 * (1 + x / 3 * (1 + x / 4)));
    for (int i = 0; i < SQUARINGS; i++)
        value *= value;
    return value;
}

// By the ratio of uniforms (Kinderman and Monahan, 1977). No u is small enough to pass beyond ±12.2.
static double standard_normal(CsRandom *random) {
    for (;;) {
        const double u = 1 - cs_random_unit(random), z = 1.72 * (cs_random_unit(random) - 0.5) / u;
        if (z * z < 160 && u <= exponential(-z * z / 4))
            return z;
    }
}

static void fill_heavy_tail(CsRecipe recipe, double *radius) {
    CsRandom random = {recipe.seed};
    for (size_t i = 0; i < recipe.count; i++) {
        if (recipe.family == CS_HARMONIC)
            radius[i] = 1 / (double)(i + 1);
        else if (recipe.family == CS_PARETO)
            radius[i] = to_six_digits(1 / (1 - cs_random_unit(&random)));
        else
            radius[i] = to_six_digits(exponential(log_deviation * standard_normal(&random)));
    }
}

static void fill_trap(CsRecipe recipe, double *radius) {
    const double small = to_six_digits(recipe.most * trap_ratio);
    for (size_t i = 0; i < recipe.count; i++)
        radius[i] = 2 * i < recipe.count ? recipe.most : small;
}

// The work is the same in every run. It falls as proofs get dearer, so that a climb takes a few seconds.
static size_t climbing_steps(size_t count) {
    static const double steps_for_ten = 24000, most_steps = 200000;
    const double tenths = (double)count / 10;
    return (size_t)cs_min(steps_for_ten / (tenths * tenths * tenths * tenths), most_steps);
}

static int falling(const void *one, const void *other) {
    const double a = *(const double *)one, b = *(const double *)other;
    return (a < b) - (a > b);
}

typedef struct {
    CsRecipe recipe;
    CsClimbShelf worst[MOST_WORST_DISKS + 1]; // by the number of disks; the ratio is 0 when out of memory
} Climbs;

// Radii are rounded before they are measured, since a bad shelf stands right at an edge.
static void climb_with_fewer(void *context, size_t fewer) {
    Climbs *const climbs = context;
    CsRecipe recipe = climbs->recipe;
    recipe.count -= fewer;
    double radius[MOST_WORST_DISKS];
    const size_t steps = climbing_steps(recipe.count), polishing_from = steps - steps / 8;
    CsClimb climb;
    cs_climb_init(&climb, (CsClimbLimits){recipe.count, recipe.least, recipe.most, false}, recipe.seed);
    for (size_t step = 0; step < steps; step++) {
        if (step >= polishing_from)
            cs_climb_return_to_worst(&climb);
        cs_climb_propose(&climb, radius);
        for (size_t i = 0; i < recipe.count; i++)
            radius[i] = cs_clamp(to_six_digits(radius[i]), recipe.least, recipe.most);
        const double ratio = cs_climb_measure(cs_family_victim(recipe.family), radius, recipe.count);
        if (isnan(ratio))
            return;
        (void)cs_climb_report(&climb, radius, ratio);
    }
    climbs->worst[recipe.count] = climb.worst;
}

// A climb with fewer disks may get higher. Tiny disks hide, so its shelf competes with those added.
static bool fill_worst(CsRecipe recipe, double *radius) {
    const size_t fewest = cs_fewer(recipe.count, FEWEST_WORST_DISKS);
    Climbs climbs = {.recipe = recipe};
    cs_run_tasks(climb_with_fewer, &climbs, recipe.count - fewest + 1, cs_core_count());
    CsClimbShelf worst = climbs.worst[fewest];
    for (size_t count = fewest + 1; count <= recipe.count && worst.ratio > 0; count++) {
        const CsClimbShelf *const own = &climbs.worst[count];
        worst.radius[count - 1] = recipe.least;
        worst.ratio = cs_climb_measure(cs_family_victim(recipe.family), worst.radius, count);
        if (own->ratio == 0 || cs_meets_bound(worst.ratio, own->ratio))
            worst = *own;
    }
    if (!(worst.ratio > 0))
        return false;
    memcpy(radius, worst.radius, recipe.count * sizeof *radius);
    qsort(radius, recipe.count, sizeof *radius, falling);
    return true;
}

bool cs_generate(CsRecipe recipe, Shelf *shelf) {
    if (!shelf_reserve(shelf, recipe.count))
        return false;
    if (cs_family_victim(recipe.family) != COINSHELF_GIVEN) {
        if (!fill_worst(recipe, shelf->radius))
            return false;
    } else if (recipe.family == CS_GREEDY_TRAP)
        fill_trap(recipe, shelf->radius);
    else if (cs_heavy_tailed(recipe.family))
        fill_heavy_tail(recipe, shelf->radius);
    else
        fill_at_random(recipe, shelf->radius);
    while (shelf->count < recipe.count)
        shelf->id[shelf->count++] = shelf->next_id++;
    return true;
}
