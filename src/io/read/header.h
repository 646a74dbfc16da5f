// Finds out whether a text is a table, and how its rows are laid out.
#ifndef COINSHELF_IO_READ_HEADER_H
#define COINSHELF_IO_READ_HEADER_H

#include "io/read/columns.h"

// A list of a million radii must not pay for the search, whether it has one line or many.
enum { MOST_TITLE_LINES = 100, LONGEST_HEADER = 1 << 18 };

typedef struct {
    char delimiter;
    Claims claims; // of width 0 if this is no table
    Slice header;  // or empty
    Slice rows;
    Slice span;     // claimed in a line above the header; or empty
    bool row_names; // in a first column that the header leaves out
} TableLayout;

// Whether a line of names, with no number among them, names a radius.
bool has_header(Slice text);
// From the header, or from the `columns` option. Finding no table is not a failure.
bool find_table(Builder *builder, TableLayout *layout);

#endif
