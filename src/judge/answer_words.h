// The words that hint at what a printed number is. They only break ties: the radii do the main work.
#ifndef COINSHELF_JUDGE_ANSWER_WORDS_H
#define COINSHELF_JUDGE_ANSWER_WORDS_H

#include <stddef.h>

typedef enum {
    CUE_NONE,
    CUE_SPAN,
    CUE_ORDER,
    CUE_POSITION,
    CUE_RADIUS,
    CUE_DISK,
    CUE_CASE,
    CUE_COUNT,
    CUE_TIME,
    CUE_ASIDE,  // the input, a bound or a first try: not the answer
    CUE_PROMPT, // what follows may be anything
    CUE_FINAL,
    CUE_UNIT // of time or memory
} Cue;

// For a run of letters, which in Chinese or Japanese is a whole clause: there the last hint counts.
Cue cue_of_word(const char *word, size_t length);
// What the text just after a number makes of it: CUE_UNIT, CUE_COUNT, CUE_DISK, CUE_CASE or CUE_NONE.
Cue cue_after_number(const char *text);

#endif
