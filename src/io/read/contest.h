// Contest input: cases that each give a count, and then that many radii. A name may come first.
#ifndef COINSHELF_IO_READ_CONTEST_H
#define COINSHELF_IO_READ_CONTEST_H

#include "io/read/words.h"

typedef enum {
    CONTEST_NONE,
    CONTEST_COUNTED, // the number of cases comes first
    CONTEST_OPEN     // they run to the end, or to a 0
} ContestForm;

// Only where the lines bear the counts out.
ContestForm contest_form(Words words);
// Told that it is contest input, the counts decide, however the lines fall.
ContestForm forced_contest_form(Builder *builder, Words words);
bool read_contest(Builder *builder, Words *words, ContestForm form);
// Whether these numbers, read as radii, would also do as contest input.
bool could_be_contest(const double *numbers, size_t count);

#endif
