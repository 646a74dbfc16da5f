// The cells of delimited text: splitting a row, and the way of writing a text so that it stays one.
#ifndef COINSHELF_IO_READ_CELLS_H
#define COINSHELF_IO_READ_CELLS_H

#include "io/read/slice.h"

#include <stdio.h>

enum {
    DELIMITER_BLANKS = ' ', // any run of them
    DELIMITER_NONE = '\n',  // for a table of one column
    DELIMITER_RULED = 1,    // upright bars, also around the row
    DELIMITER_GAPS = 2,     // two spaces or more
    DELIMITER_COUNT = 8
};

static inline bool is_spaces(char delimiter) {
    return delimiter == DELIMITER_BLANKS || delimiter == DELIMITER_GAPS;
}

// The earlier of two that explain a line equally well wins.
extern const char delimiters[DELIMITER_COUNT];

typedef struct {
    Slice text; // inside its quotation marks, or trimmed
    bool quoted;
} Cell;

// Start with {text, delimiter}. Once ended, `rest` is at the next row.
typedef struct {
    Slice rest;
    char delimiter;
    bool begun, ended;
    bool broken; // a quotation mark is not closed, or text follows it
} Row;

bool row_next(Row *row, Cell *cell);

// A line that is drawn across a table, as |---|---| or ├──┼──┤.
bool is_rule(Slice line);
bool is_comment(Slice line);
// Passes over rules, and over rows whose cells are all empty.
bool next_filled_line(Slice *rest, Slice *line);

// Writes a label or a caption. One that a spreadsheet would compute, or a terminal obey, gets a leading
// apostrophe, and then its control characters and backslashes are written as \u001b.
bool cell_write(FILE *file, const char *text);

// Undoes cell_write, into a buffer as long as the cell's text.
Slice cell_unescape(Cell cell, char *buffer);

// The length of the control character that the text starts with, or 0.
size_t control_length(Slice text, unsigned *code);

#endif
