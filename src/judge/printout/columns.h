// Finds the places in a printout that look like a list or a table with a row for each disk. It goes by layout
// alone: the words and punctuation between the tokens of a table repeat from row to row. lists.c then asks
// what the entries mean.
#ifndef COINSHELF_JUDGE_PRINTOUT_COLUMNS_H
#define COINSHELF_JUDGE_PRINTOUT_COLUMNS_H

#include "judge/printout/tokens.h"

// Every `stride`th token from `first`, one for each disk.
typedef struct {
    size_t first, stride;
    size_t table;  // the first token of the rows that it is a column of
    bool complete; // the layout shows that it starts and ends just there
} TokenColumn;

typedef struct {
    TokenColumn *items; // the clearest first; they may share tokens
    size_t count, capacity;
} TokenColumns;

// For two rows or more. Returns false when out of memory. Free the items either way.
bool columns_find(TokenColumns *columns, Tokens tokens, size_t rows);

#endif
