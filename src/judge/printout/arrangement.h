// Which of a printout's lists are its order and its positions. This is decided after the span, so a list may
// be preferred for giving that span.
#ifndef COINSHELF_JUDGE_PRINTOUT_ARRANGEMENT_H
#define COINSHELF_JUDGE_PRINTOUT_ARRANGEMENT_H

#include "judge/answer.h"
#include "judge/printout/lists.h"

// Fills in the answer's order, positions and other readings, and says in taken_as what they were. `span`
// may be NULL. Sets lists->out_of_memory if need be.
void arrangement_read(Lists *lists, const Token *span, Answer *answer);

#endif
