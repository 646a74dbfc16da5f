// Tells what a printed number is from the words beside it: "span" announces an answer, and "ms" rules one
// out. Tables of words, in the languages that solvers are commonly written in, map each to a cue. Later steps
// see only the cues.
#ifndef COINSHELF_JUDGE_PRINTOUT_WORDS_H
#define COINSHELF_JUDGE_PRINTOUT_WORDS_H

#include <stddef.h>

typedef enum {
    CUE_ANSWER = 1 << 0,
    CUE_BEST = 1 << 1,
    CUE_SPAN = 1 << 2,
    CUE_ORDER = 1 << 3,
    CUE_POSITION = 1 << 4,
    CUE_DISK = 1 << 5,
    CUE_CASE = 1 << 6,
    CUE_COUNT = 1 << 7,
    CUE_TIME = 1 << 8, // Memory and percentages count as time too.
    CUE_BOUND = 1 << 9,
    CUE_BRANCH = 1 << 10, // "Branch and bound" names a method, and no bound.
    CUE_TRY = 1 << 11,    // The solver is still at work.
    CUE_OTHER = 1 << 12,  // Another measure follows, such as a height.
    CUE_INPUT = 1 << 13,
    CUE_PROMPT = 1 << 14, // Anything may follow a request for input.
    CUE_FILLER = 1 << 15, // A word such as "is" changes nothing.
    CUE_ABOUT = 1 << 16,  // The input may follow, as after "the best order of".
    CUES_ANNOUNCING = CUE_ANSWER | CUE_BEST | CUE_SPAN
} Cue;

// A set of Cue.
typedef unsigned Cues;

// For a run of letters, which in Chinese or Japanese is a whole clause.
Cues cues_of_word(const char *word, size_t length);
// What the text just after a number makes of it: CUE_TIME, CUE_COUNT, CUE_CASE or nothing.
Cues cues_after_number(const char *text);

#endif
