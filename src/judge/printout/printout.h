// Reads what a solver printed, in whatever words and layout, into an Answer for each shelf. It sees the text
// and the radii, and never the right answer, so a verdict cannot depend on knowing it.
//
// The steps each have a file here. `text` makes plain UTF-8 of the bytes, `tokens` cuts that into numbers and
// labels, and `shares` deals them out to the shelves. For each shelf, `lists` finds what has an entry for
// every disk, `span` picks the span, and `arrangement` picks the order and positions. docs/printouts.md gives
// the rules.
#ifndef COINSHELF_JUDGE_PRINTOUT_PRINTOUT_H
#define COINSHELF_JUDGE_PRINTOUT_PRINTOUT_H

#include "judge/answer.h"

// Callers refuse a longer printout before they have read it whole.
enum { MOST_PRINTOUT_MIB = 64, MOST_PRINTOUT_BYTES = MOST_PRINTOUT_MIB << 20 };

// Fills answers[list->count], which the caller frees either way. Returns false when out of memory.
bool answers_read(const char *bytes, size_t size, const PageList *list, const AnswerOptions *options,
                  Answer *answers);

#endif
