// Finds where the output for one shelf ends and that for the next begins.
#ifndef COINSHELF_JUDGE_ANSWER_SPLIT_H
#define COINSHELF_JUDGE_ANSWER_SPLIT_H

#include "judge/answer_tokens.h"

// Fills shares[list->count] with stretches of the tokens, some of them perhaps empty. Returns false when out
// of memory.
bool tokens_split(Tokens tokens, const ShelfList *list, Tokens *shares);

#endif
