// What a file is like: its form, where its rows start, its separator and the role of each column. This is all
// that passes from guessing to parsing. Guessing fills it in, from the options and then from the first lines,
// and parsing only follows it, so the user can overrule any guess.
#ifndef COINSHELF_IO_READ_DESCRIPTION_H
#define COINSHELF_IO_READ_DESCRIPTION_H

#include "io/read/columns.h"
#include "io/read/contest.h"

// A list of a million radii must not pay for the search for a header, whether it has one line or many.
enum { MOST_TITLE_LINES = 100, LONGEST_HEADER = 1 << 18 };
enum { MOST_SIDEWAYS_LINES = 64 };

// The decimal mark is not here but in Builder.decimal, where every number is parsed.
typedef struct {
    InputFormat format; // INPUT_AUTO until it is known
    Slice rows;         // what follows the head lines
    Separator separator;
    Claims claims;  // the role of each column; of width 0 for a plain list
    Slice header;   // a table's line of names; or empty
    bool row_names; // A first column, which the header leaves out, names or numbers the rows.
    Slice span;     // claimed in a line of its own; or empty
    ContestForm contest;
    Words words;                      // at the start of a list or of contest input
    Slice lines[MOST_SIDEWAYS_LINES]; // of a sideways table; with `row_names`, each starts with its name
} Description;

// Returns a cursor at the first value of a sideways table's line. The name is empty if the lines have none.
static inline RowCursor sideways_line(const Description *table, size_t index, Slice *name) {
    RowCursor row = {.rest = table->lines[index], .separator = table->separator};
    Cell first = {{row.rest.start, row.rest.start}, false};
    if (table->row_names)
        (void)row_next(&row, &first);
    *name = first.text;
    return row;
}

#endif
