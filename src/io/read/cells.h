// Cuts delimited text into lines and cells, with quotation marks as CSV has them, and passes over rules and
// comments. A cell points into the input, so nothing is copied. Writing a cell is here too, because its
// escapes must be exactly those that reading undoes.
#ifndef COINSHELF_IO_READ_CELLS_H
#define COINSHELF_IO_READ_CELLS_H

#include "base/slice.h"
#include "io/read/reading.h"

#include <stdio.h>

static inline bool is_spaces(Separator separator) {
    return separator == SEPARATOR_SPACES || separator == SEPARATOR_GAPS;
}

// The byte that shows it in a line.
char separator_byte(Separator separator);

typedef struct {
    Slice text; // inside its quotation marks, or trimmed
    bool quoted;
} Cell;

// Start with {text, separator}. Once ended, `rest` is at the next row.
typedef struct {
    Slice rest;
    Separator separator;
    bool begun, ended;
    bool broken; // a quotation mark is not closed, or text follows it
} RowCursor;

bool row_next(RowCursor *row, Cell *cell);
size_t count_cells(Slice line, Separator separator);

// A line that is drawn across a table, as |---|---| or ├──┼──┤.
bool is_rule(Slice line);
bool is_comment(Slice line);
// Passes over rules, and over rows whose cells are all empty.
bool next_filled_line(Slice *rest, Slice *line);
// The same, and over comments and claims of a span too.
bool next_row_line(Slice *rest, Slice *line);
// The number in a line such as "span: 12.5" or "# span = 12.5"; empty for any other line.
Slice span_in_line(Slice line);

// Writes a label or a caption. One that a spreadsheet would compute, or a terminal obey, gets a leading
// apostrophe, and then its control characters and backslashes are written as \u001b.
bool cell_write(FILE *file, const char *text);
// The same, with an apostrophe also where a spreadsheet would make a value of the text, as 7 of 007.
bool cell_write_name(FILE *file, const char *text);

// Undoes cell_write, into a buffer as long as the cell's text.
Slice cell_unescape(Cell cell, char *buffer);

// The length of the control character that the text starts with, or 0.
size_t control_length(Slice text, unsigned *code);

#endif
