// Judges one printout for all the shelves of a file, and sums up. Several mistakes may explain one wrong
// answer by chance, but a solver makes the same one throughout, so only those that fit every wrong answer are
// named. The caller asks for one shelf at a time, which lets it show progress or stop.
#ifndef COINSHELF_JUDGE_VERDICTS_H
#define COINSHELF_JUDGE_VERDICTS_H

#include "base/slice.h"
#include "judge/judge.h"

typedef struct {
    const PageList *list; // borrowed
    JudgeOptions options;
    Answer *answers; // for each shelf, as are the judgements
    Judgement *judgements;
    size_t judged_count, wrong_count, undecided_count;
    Mistakes mistakes; // those that fit every wrong answer
} JudgedAnswers;

// Each function that returns bool returns false when out of memory.

// Reads the answers, and judges none yet. Free them either way.
bool judged_answers_init(JudgedAnswers *judged, const PageList *list, Slice printout,
                         const JudgeOptions *options);
void judged_answers_free(JudgedAnswers *judged);

// Judges the shelf at judged_count, which must exist. `search` is for finding its right span.
bool judge_next_answer(JudgedAnswers *judged, const coinshelf_options *search);

// These two are for when all are judged. A shelf whose answer is not wrong has no likely mistake.
Mistakes likely_mistakes(const JudgedAnswers *judged, size_t index);
// Appends the pages of each shelf, as judgement_pages makes them.
bool judged_answers_pages(const JudgedAnswers *judged, PageList *pages);

#endif
