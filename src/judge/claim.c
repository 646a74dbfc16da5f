#include "judge/claim.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/placement.h"

#include <float.h>

// In single precision the terms of a span lose a few units in the last place, and each addition half of one.
// Past the cap, the allowance would hide faults on long shelves.
static const double UNITS_IN_TERMS = 3, MOST_UNITS_IN_SUMS = 500;

// Up to two decimals, solvers cut digits off as often as they round.
static const double COARSE_ROUNDING = 0.004;

static double single_precision_noise(double span, size_t additions) {
    return (UNITS_IN_TERMS + cs_min((double)additions / 2, MOST_UNITS_IN_SUMS)) * FLT_EPSILON * fabs(span);
}

// Digits that no float has were not added up in floats.
static bool could_be_float(const Answer *answer) {
    return fabs(answer->span) <= FLT_MAX && fabs((double)(float)answer->span - answer->span) <=
                                                2 * answer->span_rounding + CS_ROUNDING * fabs(answer->span);
}

static bool arrange(SolverClaim *claim) {
    const Answer *const answer = claim->answer;
    const size_t count = claim->shelf->count;
    Shelf *const printed = &claim->printed;
    if (!shelf_copy(printed, claim->shelf))
        return false;
    free(printed->x);
    printed->x = NULL;
    printed->x_rounding = printed->claimed_span = printed->claim_rounding = 0;
    if (answer->x) {
        printed->x = COPY_ARRAY(double, answer->x, count);
        printed->x_rounding = answer->x_rounding;
        claim->order = NEW_ARRAY(uint32_t, count);
        return printed->x && claim->order && cs_sort(answer->x, count, CS_ASCENDING, claim->order) &&
               shelf_permute(printed, claim->order);
    }
    if (!answer->order)
        return true;
    claim->order = COPY_ARRAY(uint32_t, answer->order, count);
    return claim->order && shelf_permute(printed, claim->order);
}

static double allowed_overlap(const Shelf *printed, double tolerance) {
    if (tolerance >= 0 || !printed->x)
        return tolerance;
    const CsPlacement placement = cs_placement(printed->radius, printed->x, printed->count);
    return 2 * printed->x_rounding + single_precision_noise(cs_max(-placement.left, placement.right), 2);
}

bool claim_init(SolverClaim *claim, const Shelf *shelf, const Answer *answer, const JudgeOptions *options) {
    *claim = (SolverClaim){
        .shelf = shelf, .answer = answer, .task = options->within > 0 ? COINSHELF_BEST : options->task};
    if (!arrange(claim) ||
        !cs_check(&claim->printed, allowed_overlap(&claim->printed, options->tolerance), &claim->check))
        return false;
    const double span = answer->has_span ? answer->span : claim->order ? claim->check.span : NAN;
    claim->span = span;
    if (!isfinite(span)) {
        claim->meant = (Range){span, span};
    } else if (options->tolerance >= 0) {
        claim->noise = options->tolerance + CS_PROOF_TOLERANCE * fabs(span);
        claim->meant = range_around(span, claim->noise);
    } else if (answer->has_span) {
        claim->noise = single_precision_noise(span, could_be_float(answer) ? shelf->count : 0);
        claim->meant = range_around(span, claim->noise + answer->span_rounding);
        claim->meant.high += answer->span_rounding >= COARSE_ROUNDING ? answer->span_rounding : 0;
    } else {
        claim->noise = single_precision_noise(span, shelf->count);
        claim->meant = range_around(span, claim->noise + claim->check.allowed_depth);
    }
    return true;
}

void claim_free(SolverClaim *claim) {
    free(claim->order);
    shelf_free(&claim->printed);
    cs_check_free(&claim->check);
    *claim = (SolverClaim){0};
}

bool claim_is_consistent(const SolverClaim *claim) {
    const double rounding = claim->check.allowed_depth;
    return !claim->order ||
           range_holds((Range){claim->meant.low - rounding, claim->meant.high + rounding}, claim->check.span);
}
