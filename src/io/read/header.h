// Finds out whether a text is a table, and how its rows are laid out.
#ifndef COINSHELF_IO_READ_HEADER_H
#define COINSHELF_IO_READ_HEADER_H

#include "io/read/columns.h"

#define SIZE_NOTE                                                                                            \
    "a size is read as the square root of a radius; --columns can name it a diameter or a radius"

typedef struct {
    char delimiter;
    size_t width; // in columns; 0 if this is no table
    Claims claims;
    size_t column[ROLE_OTHER]; // of each role that is taken
    Slice rows;
    Slice span;     // claimed in a line above the header; or empty
    bool row_names; // in a first column that the header leaves out
} TableLayout;

// From the header, or from the `columns` option. Finding no table is not a failure.
bool find_table(Builder *builder, TableLayout *layout);

#endif
