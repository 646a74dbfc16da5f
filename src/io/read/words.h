// Cuts bare numbers into words.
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

// Chooses the decimal mark.
bool words_begin(Builder *builder, Words *words);
// Without the unit of "23 mm" or the tolerance of "23 ± 1". The word is empty where a number is missing.
bool next_word(Words *words, Slice *word);
bool words_at_line_end(Words words);
// Of the word taken last.
bool add_radius(Builder *builder, const Words *words, Slice word);

#endif
