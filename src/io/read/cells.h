// The cells of delimited text: splitting a row, and the way of writing a text so that it stays one.
#ifndef COINSHELF_IO_READ_CELLS_H
#define COINSHELF_IO_READ_CELLS_H

#include "io/read/slice.h"

#include <stdio.h>

// As delimiters, a space stands for any run of blanks, and a line end for a table of one column.
enum { DELIMITER_BLANKS = ' ', DELIMITER_NONE = '\n' };

typedef struct {
    Slice text; // inside its quotation marks, or trimmed
    bool quoted;
} Cell;

// Start with {text, delimiter}. Once ended, `rest` is at the next row.
typedef struct {
    Slice rest;
    char delimiter;
    bool ended;
    bool broken; // a quotation mark is not closed, or text follows it
} Row;

bool row_next(Row *row, Cell *cell);

// Writes a label or a caption. One that a spreadsheet would compute, or a terminal obey, gets a leading
// apostrophe, and then its control characters and backslashes are written as \u001b.
bool cell_write(FILE *file, const char *text);

// Undoes cell_write, into a buffer as long as the cell's text.
Slice cell_unescape(Cell cell, char *buffer);

// The length of the control character that the text starts with, or 0.
size_t control_length(Slice text, unsigned *code);

#endif
