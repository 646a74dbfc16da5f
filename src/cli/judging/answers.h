// A solver's output for the shelves of a file, read and judged.
#ifndef COINSHELF_CLI_ANSWERS_H
#define COINSHELF_CLI_ANSWERS_H

#include "cli/arguments.h"
#include "judge/judge.h"

typedef struct {
    const ShelfList *list; // borrowed
    JudgeOptions options;
    Answer *answers; // for each shelf, as are the judgements
    Judgement *judgements;
    size_t wrong_count, undecided_count;
    size_t first_wrong; // counted from 1; 0 if none is
    Mistakes mistakes;  // those that fit every wrong answer
} JudgedAnswers;

// Reports its own errors. Free the answers either way.
bool answers_judge(const Arguments *arguments, const ShelfList *list, JudgedAnswers *judged);
void judged_answers_free(JudgedAnswers *judged);

// None for a shelf whose answer is not wrong.
Mistakes likely_mistakes(const JudgedAnswers *judged, size_t index);

// coinshelf FILE --answer OUTPUT. Returns the exit status.
int run_answer_window(const Arguments *arguments);

#endif
