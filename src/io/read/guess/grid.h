// Finds a table by its shape alone: many lines with numbers that one separator cuts into as many cells.
#ifndef COINSHELF_IO_READ_GUESS_GRID_H
#define COINSHELF_IO_READ_GUESS_GRID_H

#include "io/read/description.h"

// Guessing looks at so many lines, which leaves as many for the rows as for the titles.
enum { SAMPLED_LINES = 200 };

// What the options say of it. {0} says nothing.
typedef struct {
    Separator separator;
    size_t width, least_width;
} GridHints;

// Fills in the separator, the header, the rows and the claims' width, and returns the
// number of rows seen.
size_t grid_find(Slice text, GridHints hints, Description *table);

#endif
