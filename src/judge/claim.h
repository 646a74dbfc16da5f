// What an answer comes to: an order, a span, and how far that span may be off without a fault.
#ifndef COINSHELF_JUDGE_CLAIM_H
#define COINSHELF_JUDGE_CLAIM_H

#include "core/algorithms.h"
#include "core/check.h"
#include "judge/answer.h"

typedef struct {
    coinshelf_algorithm task;
    double within;    // the factor allowed to a heuristic, whatever the task; 0 for none
    double tolerance; // negative to go by the printed digits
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
    CsCheck check;   // of those
    double span;     // as printed, or else that of its positions or order; NAN if there is none
    Range meant;     // the exact spans that could have been printed so
    double noise;    // of the solver's arithmetic alone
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
