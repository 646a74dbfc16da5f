// Decides whether a solver's answer for one shelf is right. It works out the span that the solver's task
// should give, and compares that with the range of spans that the printed digits could stand for. Where the
// search ran out of time or the printout is unclear, the verdict is "undecided", never a guess. It also lists
// the usual mistakes that would print this answer.
#ifndef COINSHELF_JUDGE_JUDGE_H
#define COINSHELF_JUDGE_JUDGE_H

#include "judge/mistakes.h"
#include "judge/steps.h"

typedef enum {
    VERDICT_RIGHT,
    VERDICT_UNDECIDED,
    VERDICT_TOO_SHORT, // from here on the answer is wrong
    VERDICT_TOO_LONG,
    VERDICT_OVERLAP,
    VERDICT_WRONG_DISKS,
    VERDICT_WRONG_SPAN,
    VERDICT_WRONG_STEP,
    VERDICT_NO_ANSWER,
    VERDICT_CRASH, // these two come from running the solver
    VERDICT_TIMEOUT
} Verdict;

static inline bool verdict_is_wrong(Verdict verdict) {
    return verdict >= VERDICT_TOO_SHORT;
}

typedef struct {
    Verdict verdict;
    double claimed, expected; // NAN if there is none, or it is not known
    double shortest_found;    // the span of the reference, also where it is not proved
    Mistakes mistakes;        // those that would print this answer, also where it is right
    uint32_t *better_order;   // slots, of a placement that meets the task; or NULL
    Phrase text;              // as "it prints 18.944, and the shortest span is 20."
    WrongStep wrong_step;
} Judgement;

// Returns false when out of memory. Free the judgement either way.
bool judge_answer(const Shelf *shelf, const Answer *answer, const JudgeOptions *options,
                  Judgement *judgement);
void judgement_free(Judgement *judgement);

// As in JSON.
const char *verdict_name(Verdict verdict);
// Whether it is right, undecided or wrong; and the same as the word that opens a report.
Ruling verdict_ruling(Verdict verdict);
const char *verdict_word(Verdict verdict);
// As "5 1 5", cut short if there are many. `order` names slots, or is NULL for the shelf's own.
Phrase radii_text(const Shelf *shelf, const uint32_t *order);

#endif
