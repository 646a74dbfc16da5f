// A solver may print colour codes, any line ends and any encoding. This makes plain UTF-8 of those bytes, so
// that the later steps need not care. Nothing is refused, since the numbers can be read even where the words
// cannot.
#ifndef COINSHELF_JUDGE_PRINTOUT_TEXT_H
#define COINSHELF_JUDGE_PRINTOUT_TEXT_H

#include "base/slice.h"

// UTF-8 with a zero at its end, without colours, and with \n for line ends; or NULL when out of memory.
// `encoding` is for bytes that are not Unicode. Where it is needed but NULL, *garbled is set.
char *plain_text(Slice bytes, const char *encoding, bool *garbled);

#endif
