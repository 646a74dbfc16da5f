// Which number of a printout is the span. The rules are those of the table in docs/printouts.md. They go by
// words and layout, and ask of a number's value only whether it is a radius or an index.
#ifndef COINSHELF_JUDGE_PRINTOUT_SPAN_H
#define COINSHELF_JUDGE_PRINTOUT_SPAN_H

#include "judge/answer.h"
#include "judge/printout/lists.h"

typedef struct {
    size_t candidates[MOST_CANDIDATES]; // Of these tokens the span comes first, if there is one.
    size_t count;
    size_t rival_count; // Above 0 if the rules leave the first so many, and they differ.
    bool found;
} SpanChoice;

// `span_after` is the text that the tokens were read with, or NULL.
SpanChoice span_choose(const Lists *lists, const char *span_after);

// The words before a token, as the user would give them to --span-after.
Slice words_before(Tokens tokens, size_t i);

#endif
