#include "core/climb.h"

#include <stdlib.h>
#include <string.h>

// A hill is left after so many steps without a gain for each disk.
enum { IDLE_STEPS_PER_DISK = 30 };
// Rounds of search, which prove nearly every shelf of a dozen disks.
enum { MEASURING_WORK = 20 };
// A smaller gain is kept, but is no reason to stay on a hill.
static const double worthwhile_gain = 1e-4;
// Disks that are smaller still hide anywhere, so a fresh shelf has none.
static const double widest_fresh_ratio = 30;
// Radii whose logarithms are this close move as one, as bad shelves are made of groups of equal disks.
static const double group_width = 0.05;

// A group moves twice as often as the others.
typedef enum { MOVE_ONE, MOVE_GROUP, MOVE_COPY, MOVE_FRESH, MOVE_GROUP_AGAIN, MOVE_COUNT } Mutation;

void cs_climb_init(CsClimb *climb, CsClimbLimits limits, uint64_t seed) {
    *climb = (CsClimb){.limits = limits, .random = {seed}};
}

static double within_limits(const CsClimbLimits *limits, double radius) {
    return cs_clamp(limits->whole ? round(radius) : radius, limits->least, limits->most);
}

static double fresh_radius(CsClimb *climb) {
    const CsClimbLimits *const limits = &climb->limits;
    const double spread = cs_min(limits->most / limits->least, widest_fresh_ratio);
    return within_limits(limits, limits->most / pow(spread, cs_random_unit(&climb->random)));
}

// Steps of every size are tried: large ones to change which disks hide, and small ones to near the edge.
static double scaled_radius(CsClimb *climb, double radius) {
    const double finest = climb->limits.whole ? cs_max(1 / radius, 1e-3) : 1e-3;
    const double step = pow(finest, cs_random_unit(&climb->random));
    return within_limits(&climb->limits, radius * exp(cs_random_below(&climb->random, 2) ? step : -step));
}

static void vary(CsClimb *climb, double *radius) {
    const size_t count = climb->limits.count, slot = cs_random_below(&climb->random, count);
    const Mutation move = (Mutation)cs_random_below(&climb->random, MOVE_COUNT);
    const double before = radius[slot];
    radius[slot] = move == MOVE_COPY    ? radius[cs_random_below(&climb->random, count)]
                   : move == MOVE_FRESH ? fresh_radius(climb)
                                        : scaled_radius(climb, before);
    for (size_t i = 0; (move == MOVE_GROUP || move == MOVE_GROUP_AGAIN) && i < count; i++)
        if (i != slot && fabs(log(radius[i] / before)) < group_width)
            radius[i] = within_limits(&climb->limits, radius[i] * radius[slot] / before);
}

void cs_climb_propose(CsClimb *climb, double *radius) {
    const size_t count = climb->limits.count, bytes = count * sizeof *radius;
    if (climb->idle_steps > IDLE_STEPS_PER_DISK * count)
        climb->current.ratio = 0;
    if (climb->current.ratio == 0) {
        for (size_t i = 0; i < count; i++)
            radius[i] = fresh_radius(climb);
        return;
    }
    memcpy(radius, climb->current.radius, bytes);
    // A move may change nothing, and measuring is dear. With narrow limits, no move can.
    for (size_t i = 0; i < MOVE_COUNT && memcmp(radius, climb->current.radius, bytes) == 0; i++)
        vary(climb, radius);
}

bool cs_climb_report(CsClimb *climb, const double *radius, double ratio) {
    climb->idle_steps = ratio > climb->current.ratio + worthwhile_gain ? 0 : climb->idle_steps + 1;
    if (!(ratio >= climb->current.ratio))
        return false;
    climb->current.ratio = ratio;
    memcpy(climb->current.radius, radius, climb->limits.count * sizeof *radius);
    const bool worse = ratio > climb->worst.ratio;
    if (worse)
        climb->worst = climb->current;
    return worse;
}

void cs_climb_return_to_worst(CsClimb *climb) {
    if (climb->current.ratio < climb->worst.ratio)
        climb->current = climb->worst;
    climb->idle_steps = 0;
}

double cs_climb_measure(coinshelf_algorithm method, const double *radius, size_t count) {
    const coinshelf_options options = {.threads = 1, .work_limit = MEASURING_WORK};
    CsInstance instance;
    CsSolution quick = {0}, best = {0};
    const bool solved = cs_instance_init(&instance, radius, count) &&
                        cs_solve(method, &instance, &options, &quick) &&
                        cs_solve(COINSHELF_BEST, &instance, &options, &best);
    const double ratio = solved ? quick.span / best.span : NAN;
    cs_solution_free(&quick);
    cs_solution_free(&best);
    cs_instance_free(&instance);
    return ratio;
}
