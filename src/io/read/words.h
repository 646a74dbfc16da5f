// Cuts a text of bare numbers into words, for lists and contest input. Spaces, commas and semicolons divide
// them, while comments, units and tolerances are passed over. Words is a cursor that points into the text, so
// a copy of it can look ahead.
#ifndef COINSHELF_IO_READ_WORDS_H
#define COINSHELF_IO_READ_WORDS_H

#include "io/read/builder.h"

typedef struct {
    Slice rest;
    char decimal_mark; // a comma that is not this separates words
    bool saw_comment, saw_semicolon;
    bool starts_line; // of the word taken last
    bool started;
    bool joins_fractions;  // "1 1/4" between separators is one word
    Slice span;            // claimed in a line of its own; or empty
    Slice unit, tolerance; // of the word taken last; or empty
} Words;

// Puts the cursor at the start of the builder's text, and chooses the decimal mark.
bool words_begin(Builder *builder, Words *words);
// Without the unit of "23 mm" or the tolerance of "23 ± 1". The word is empty where a number is missing.
bool next_word(Words *words, Slice *word);
bool words_at_line_end(Words words);
// For two lines or more of two words each, the likeliest value of --columns. Otherwise NULL.
const char *words_roles_of_pairs(Words words);
// Adds a disk for the word that was taken last.
bool add_radius(Builder *builder, const Words *words, Slice word);

#endif
