// Any bytes become plain text that tokens can be read from. Nothing is refused.
#ifndef COINSHELF_JUDGE_PRINTOUT_TEXT_H
#define COINSHELF_JUDGE_PRINTOUT_TEXT_H

#include "base/slice.h"

// UTF-8 with a zero at its end, without colours, and with \n for line ends; or NULL when out of memory.
// `encoding` is for bytes that are not Unicode. Where it is needed but NULL, *garbled is set.
char *plain_text(Slice bytes, const char *encoding, bool *garbled);

#endif
