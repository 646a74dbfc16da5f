// Decides which of the tokens printed for one shelf are its span, its order and its positions.
#ifndef COINSHELF_JUDGE_ANSWER_SHELF_H
#define COINSHELF_JUDGE_ANSWER_SHELF_H

#include "core/algorithms.h"
#include "judge/answer.h"
#include "judge/answer_tokens.h"

typedef struct {
    const Token *span; // or NULL
    double sense;      // higher the better the tokens are explained, to compare ways of reading the output
    bool refutes_sorted_copy[2]; // its disks are not numbered by rising size, or by falling size
} Understanding;

// With no `answer` it only rates the tokens. Returns false when out of memory.
bool shelf_answer_read(Tokens tokens, const Shelf *shelf, coinshelf_algorithm task, Answer *answer,
                       Understanding *understanding);

#endif
