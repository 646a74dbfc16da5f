// Judging footpoints that another program computed.
#ifndef COINSHELF_CORE_CHECK_H
#define COINSHELF_CORE_CHECK_H

#include "core/shelf.h"

enum { CS_MOST_LISTED = 1000 };

typedef struct {
    uint32_t left, right; // slots
    double depth;         // how much further apart their footpoints should be
} CsOverlap;

// A stretch of shelf that tightening would take out.
typedef struct {
    double x, width;
} CsWaste;

// From the best to the worst.
typedef enum { RULING_NONE, RULING_RIGHT, RULING_UNDECIDED, RULING_WRONG } Ruling;

// What a file or a solver says that the span is. {0} says nothing.
typedef struct {
    double span;
    double rounding; // how far its few digits may have moved it
    double left;     // where it starts, from the left wall; not 0 if it ignores the wall
} StatedSpan;

typedef enum { CS_CLAIM_NONE, CS_CLAIM_RIGHT, CS_CLAIM_TOO_SHORT, CS_CLAIM_TOO_LONG } CsClaim;

static inline bool cs_claim_is_wrong(CsClaim claim) {
    return claim == CS_CLAIM_TOO_SHORT || claim == CS_CLAIM_TOO_LONG;
}

// The true spans that agree with a printed one.
typedef struct {
    double low, high;
    double noise; // how much of that, on either side, is allowed for arithmetic
} CsPrintedSpan;

// The one rule for agreeing to the digits printed: they may be rounded or cut off, and the sum over the disks
// may have been made in single precision. `rounding` is half a unit of the last digit.
CsPrintedSpan cs_printed_span(double span, double rounding, size_t disks);
// How far so many additions in single precision can move a span.
double cs_float_noise(double span, size_t additions);

typedef struct {
    double span, tight_span;
    double allowed_depth; // of an overlap that passes
    CsOverlap *overlaps;  // those that do not pass, from left to right
    size_t overlap_count; // at most CS_MOST_LISTED
    bool more_overlaps;   // than are listed
    bool *at_fault;       // by slot; NULL if no disk is
    size_t disks_at_fault;
    size_t rounded_disks; // not at fault, but in an overlap that passes
    CsWaste *waste;       // from left to right, beyond what rounding explains
    size_t waste_count;   // at most CS_MOST_LISTED
    CsClaim claim;
} CsCheck;

// A shelf without footpoints is placed tightly, so only its claim can be wrong. A negative tolerance stands
// for what the rounding of the footpoints explains. O(n log n). Returns false when out of memory. Free it
// either way.
bool cs_check(const Shelf *shelf, StatedSpan claim, double tolerance, CsCheck *check);
void cs_check_free(CsCheck *check);

#endif
