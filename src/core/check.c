#include "core/check.h"

#include "base/memory.h"
#include "core/overlaps.h"

#include <float.h>

// In single precision the terms of a span lose a few units in the last place, and each addition half of one.
// Past the cap, the allowance would hide faults on long shelves.
static const double UNITS_IN_TERMS = 3, MOST_UNITS_IN_SUMS = 500;

double cs_float_noise(double span, size_t additions) {
    return (UNITS_IN_TERMS + cs_min((double)additions / 2, MOST_UNITS_IN_SUMS)) * FLT_EPSILON * fabs(span);
}

CsPrintedSpan cs_printed_span(double span, double rounding, size_t disks) {
    // Digits that no float has were not added up in floats.
    const bool could_be_float =
        fabs(span) <= FLT_MAX && fabs((double)(float)span - span) <= 2 * rounding + CS_ROUNDING * fabs(span);
    const double noise = cs_float_noise(span, could_be_float ? disks : 0);
    return (CsPrintedSpan){span - rounding - noise, span + 2 * rounding + noise, noise};
}

// The same order placed tightly.
typedef struct {
    const double *radius;
    double *x;
    CsLinks *links;
    uint32_t last; // the disk at the right wall
} Tight;

static double place(Tight *tight, size_t count) {
    double span = 0;
    for (uint32_t slot = 0; slot < count; slot++) {
        cs_place_next(tight->radius, slot, tight->x, tight->links);
        if (tight->x[slot] + tight->radius[slot] >= span) {
            span = tight->x[slot] + tight->radius[slot];
            tight->last = slot;
        }
    }
    return span;
}

// The disk that stops this one from moving left, or CS_NONE for the wall.
static uint32_t holder_of(const Tight *tight, uint32_t slot) {
    const double own = tight->radius[slot];
    double at = own;
    uint32_t holder = CS_NONE;
    for (uint32_t top = slot ? slot - 1 : CS_NONE; top != CS_NONE; top = tight->links[top].before) {
        const double pushed = tight->x[top] + cs_reach(tight->radius[top], own);
        if (pushed > at) {
            at = pushed;
            holder = top;
        }
        if (tight->radius[top] > own)
            break;
    }
    return holder;
}

// It begins where the right one would touch the left one. Either may be a wall.
static CsWaste waste_between(const CsPlacement *given, uint32_t left, uint32_t right) {
    const double *const x = given->x, *const radius = given->radius;
    if (left == CS_NONE)
        return (CsWaste){given->left, x[right] - radius[right] - given->left};
    if (right == CS_NONE)
        return (CsWaste){x[left] + radius[left], given->right - (x[left] + radius[left])};
    const double reach = cs_reach(radius[left], radius[right]);
    return (CsWaste){x[left] + reach * radius[left] / (radius[left] + radius[right]),
                     x[right] - x[left] - reach};
}

static bool find_waste(const CsPlacement *given, const Tight *tight, double least, CsCheck *check) {
    uint32_t *const chain = NEW_ARRAY(uint32_t, given->count + 2);
    check->waste = NEW_ARRAY(CsWaste, cs_fewer(given->count + 1, CS_MOST_LISTED));
    const bool allocated = chain && check->waste;
    if (allocated) {
        size_t end = 0;
        chain[end++] = CS_NONE;
        for (uint32_t slot = tight->last; slot != CS_NONE; slot = holder_of(tight, slot))
            chain[end++] = slot;
        chain[end] = CS_NONE;
        for (; end > 0 && check->waste_count < CS_MOST_LISTED; end--) {
            const CsWaste waste = waste_between(given, chain[end], chain[end - 1]);
            if (waste.width > least)
                check->waste[check->waste_count++] = waste;
        }
    }
    free(chain);
    return allocated;
}

static bool judge_footpoints(const Shelf *shelf, const Tight *tight, double tolerance, CsCheck *check) {
    const CsPlacement given = cs_placement(shelf->radius, shelf->x, shelf->count);
    // Far from the origin, doubles themselves are coarse.
    const double noise = cs_shift_slack(&given) + 2 * DBL_EPSILON * cs_max(-given.left, given.right);
    const double rounding = 2 * shelf->x_rounding;
    check->span = given.right - given.left;
    check->allowed_depth = (tolerance < 0 ? rounding : tolerance) + noise;
    return cs_find_overlaps(&given, noise, check) && find_waste(&given, tight, rounding + noise, check);
}

static CsClaim judge_claim(const Shelf *shelf, StatedSpan stated, const CsCheck *check) {
    if (stated.span == 0)
        return CS_CLAIM_NONE;
    const CsPrintedSpan claim = cs_printed_span(stated.span, stated.rounding, shelf->count);
    const double play = cs_max(2 * shelf->x_rounding, check->allowed_depth); // of the footpoints
    if (claim.low - play <= check->span && check->span <= claim.high + play)
        return CS_CLAIM_RIGHT;
    return stated.span < check->span ? CS_CLAIM_TOO_SHORT : CS_CLAIM_TOO_LONG;
}

bool cs_check(const Shelf *shelf, StatedSpan claim, double tolerance, CsCheck *check) {
    *check = (CsCheck){0};
    Tight tight = {shelf->radius, NEW_ARRAY(double, shelf->count), NEW_ARRAY(CsLinks, shelf->count), CS_NONE};
    bool done = tight.x && tight.links;
    if (done) {
        check->span = check->tight_span = place(&tight, shelf->count);
        done = !shelf->x || shelf->count == 0 || judge_footpoints(shelf, &tight, tolerance, check);
        check->claim = judge_claim(shelf, claim, check);
    }
    free(tight.x);
    free(tight.links);
    return done;
}

void cs_check_free(CsCheck *check) {
    free(check->overlaps);
    free(check->at_fault);
    free(check->waste);
    *check = (CsCheck){0};
}
