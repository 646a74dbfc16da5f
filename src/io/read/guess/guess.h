// Describes a file: by what the options state, and for the rest by its first lines. What was assumed goes
// into notes. A function here that returns false has set the reading's error.
#ifndef COINSHELF_IO_READ_GUESS_GUESS_H
#define COINSHELF_IO_READ_GUESS_GUESS_H

#include "io/read/description.h"

bool guess_description(Builder *builder, Description *description);

// These two set the format if the text is such a table, and refuse one whose radii cannot be told.
bool guess_sideways(Builder *builder, Description *table);
// `may_be_list` says that its first lines would also do as bare radii.
bool guess_table(Builder *builder, bool may_be_list, Description *table);

// Most long tables have no comma within a cell, and must not pay for a pass that judges the decimal mark.
static inline bool marks_could_mislead(const Description *table) {
    return table->separator == SEPARATOR_SEMICOLON ||
           slice_has(table->rows, table->separator == SEPARATOR_COMMA ? '"' : ',');
}

#endif
