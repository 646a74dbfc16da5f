// Chooses which of a printout's lists are the solver's order and positions, among echoes of the input and
// orders that it only tried. Each way to read a list is placed and measured, and the one that holds together
// best wins. This comes after the span is chosen, so a list may be preferred for giving that span.
#ifndef COINSHELF_JUDGE_PRINTOUT_ARRANGEMENT_H
#define COINSHELF_JUDGE_PRINTOUT_ARRANGEMENT_H

#include "judge/answer.h"
#include "judge/printout/lists.h"

typedef struct {
    size_t index;
    PrintedNumber number;
} SpanToken;

// Fills in the answer's order, positions and other readings, and says in taken_as what they were. `span`
// may be NULL. Sets lists->out_of_memory if need be.
void arrangement_read(Lists *lists, const SpanToken *span, Answer *answer);

#endif
