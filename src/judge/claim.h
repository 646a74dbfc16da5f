// Puts an Answer into one form for judging, whether the solver printed a span, an order or positions: the
// disks in the claimed order, their overlaps, and a range of spans. It is a range because printed digits are
// rounded, and the solver's arithmetic is too.
#ifndef COINSHELF_JUDGE_CLAIM_H
#define COINSHELF_JUDGE_CLAIM_H

#include "core/algorithms.h"
#include "core/check.h"
#include "judge/answer.h"

// Nine digits tell any two floats apart. The depth of an overlap only has to show how large the fault is.
enum { REPORTED_DIGITS = 9, DEPTH_DIGITS = 6 };

typedef struct {
    coinshelf_algorithm task; // what the solver is meant to compute
    double within;            // the factor allowed to a heuristic, whatever the task; 0 for none
    double tolerance;         // negative to go by the printed digits
    coinshelf_options search;
    AnswerOptions printout;
} JudgeOptions;

typedef struct {
    double low, high;
} Range;

typedef struct {
    const Shelf *shelf;
    const Answer *answer;
    coinshelf_algorithm task;
    uint32_t *order; // slots as printed, or by ascending printed position; or NULL
    Shelf printed;   // the disks in that order or else the given one, with any printed positions
    CsCheck check;   // of `printed`
    double span;     // as printed, or else that of its positions or order; NAN if there is none
    double left;     // where that span starts, from the left wall, under a mistake that ignores the wall
    Range meant;     // the exact spans that could have been printed so
    double noise;    // the part of that range, each way, that is due to arithmetic and not to printing
} SolverClaim;

static inline bool range_holds(Range range, double value) {
    return range.low <= value && value <= range.high;
}

static inline Range range_around(double value, double distance) {
    return (Range){value - distance, value + distance};
}

// Borrows the shelf and the answer. Returns false when out of memory. Free the claim either way.
bool claim_init(SolverClaim *claim, const Shelf *shelf, const Answer *answer, const JudgeOptions *options);
void claim_free(SolverClaim *claim);

// Whether the printed order or positions give the printed span. True unless both were printed.
bool claim_is_consistent(const SolverClaim *claim);

#endif
