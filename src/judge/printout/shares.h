// Finds where the output for one shelf ends and that for the next begins. The first of these that gives each
// shelf a share is used: numbered cases, words that come once for each shelf, empty lines, a regular number
// of lines, and a span that opens or closes each share.
#ifndef COINSHELF_JUDGE_PRINTOUT_SHARES_H
#define COINSHELF_JUDGE_PRINTOUT_SHARES_H

#include "judge/printout/tokens.h"

// Fills shares[list->count] with stretches of the tokens, some of them perhaps empty. Returns false if no
// rule fits.
bool tokens_share_out(Tokens tokens, const PageList *list, Tokens *shares);

#endif
