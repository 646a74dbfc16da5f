#include "judge/claim.h"

#include "base/memory.h"
#include "base/sort.h"
#include "core/placement.h"

static bool arrange(SolverClaim *claim) {
    const Answer *const answer = claim->answer;
    const size_t count = claim->shelf->count;
    Shelf *const printed = &claim->printed;
    if (!shelf_copy(printed, claim->shelf))
        return false;
    shelf_drop_positions(printed);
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
    return 2 * printed->x_rounding + cs_float_noise(cs_max(-placement.left, placement.right), 2);
}

bool claim_init(SolverClaim *claim, const Shelf *shelf, const Answer *answer, const JudgeOptions *options) {
    // What a search finds depends on its time, so such a task is measured against the shortest span.
    const bool against_optimum = options->within > 0 || cs_algorithms[options->task].searches;
    *claim = (SolverClaim){
        .shelf = shelf, .answer = answer, .task = against_optimum ? COINSHELF_BEST : options->task};
    if (!arrange(claim) || !cs_check(&claim->printed, (StatedSpan){0},
                                     allowed_overlap(&claim->printed, options->tolerance), &claim->check))
        return false;
    const double span = answer->has_span ? answer->span : claim->order ? claim->check.span : NAN;
    claim->span = span;
    if (!isfinite(span)) {
        claim->meant = (Range){span, span};
    } else if (options->tolerance >= 0) {
        claim->noise = options->tolerance + CS_PROOF_TOLERANCE * fabs(span);
        claim->meant = range_around(span, claim->noise);
    } else if (answer->has_span) {
        const CsPrintedSpan printed = cs_printed_span(span, answer->span_rounding, shelf->count);
        claim->noise = printed.noise;
        claim->meant = (Range){printed.low, printed.high};
    } else {
        claim->noise = cs_float_noise(span, shelf->count);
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
