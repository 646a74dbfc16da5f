// Whether a solver's answer is right, and if not, which usual mistake would print it.
#ifndef COINSHELF_JUDGE_JUDGE_H
#define COINSHELF_JUDGE_JUDGE_H

#include "judge/answer.h"

typedef enum {
    VERDICT_RIGHT,
    VERDICT_UNDECIDED,
    VERDICT_TOO_SHORT, // from here on the answer is wrong
    VERDICT_TOO_LONG,
    VERDICT_OVERLAP,
    VERDICT_WRONG_DISKS,
    VERDICT_WRONG_SPAN,
    VERDICT_NO_ANSWER,
    VERDICT_CRASH, // these two come from running the solver
    VERDICT_TIMEOUT
} Verdict;

// A bit for each row of the table of mistakes.
typedef unsigned Mistakes;

typedef struct {
    coinshelf_algorithm task;
    double within;    // the factor allowed to a heuristic; 0 for none
    double tolerance; // negative to go by the printed digits
    coinshelf_options search;
} JudgeOptions;

typedef struct {
    Verdict verdict;
    double claimed, expected; // NAN if there is none, or it is not known
    Mistakes mistakes;        // those that would print this answer, also where it is right
    uint32_t *better_order;   // slots, of a placement that meets the task; or NULL
    Phrase text;              // as "it prints 18.944, and the shortest span is 20."
} Judgement;

// Returns false when out of memory. Free the judgement either way.
bool judge_answer(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                  Judgement *judgement);
void judgement_free(Judgement *judgement);

// As in JSON. The second is NULL for the empty set, and otherwise the first of them.
const char *verdict_name(Verdict verdict);
const char *mistake_name(Mistakes mistakes);
// Whole sentences on what these mistakes, which fit every failure seen, do to this shelf. Empty for none.
Phrase mistakes_text(Mistakes mistakes, const Shelf *shelf, const Answer *answer,
                     const JudgeOptions *options);

// Makes a page for the window: the disks as the solver believes they stand, its claimed span, and the
// verdict as the caption. Returns false when out of memory.
bool judgement_page(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                    const Judgement *judgement, Mistakes mistakes, Shelf *page);

#endif
