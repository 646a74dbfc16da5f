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
    void (*visit)(void *context, TokenColumn column);
    void *context;
} ColumnVisitor;

// For two rows or more. The clearest columns come first, and they may share tokens. They are not stored, as a
// log can have more of them than it has tokens.
void columns_visit(ColumnVisitor visitor, Tokens tokens, size_t rows);

#endif
