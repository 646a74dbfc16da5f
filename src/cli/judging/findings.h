// What `check` found, for a person or for a script.
#ifndef COINSHELF_CLI_FINDINGS_H
#define COINSHELF_CLI_FINDINGS_H

#include "cli/console.h"
#include "cli/judging/answers.h"
#include "core/check.h"

typedef struct {
    CsCheck check;
    double lower_bound;
    char *lesson_faults; // owned: what is wrong with a page's `show` and formulas; or NULL
} Finding;

typedef struct {
    PageList list;
    Finding *of_shelf;
    size_t invalid_count;
    size_t first_invalid; // counted from 1; 0 if none is
    bool tolerance_given;
    bool unused_positions;       // the file seems to hold some that were not read
    const JudgedAnswers *judged; // or NULL
} Findings;

// With --within, an answer's span over the shortest that was found; NAN if it is of no valid placement.
double answer_ratio(const Judgement *judgement);

typedef struct {
    size_t count, unproved; // the shelves that have a ratio, and those of them whose optimum is not proved
    size_t worst_index;
    double worst, mean; // NAN if no shelf has a ratio
} Ratios;

Ratios answer_ratios(const JudgedAnswers *judged);

// Of the Findings that they are given.
ConsoleWriter write_findings_text, write_findings_json, write_answers_text;

#endif
