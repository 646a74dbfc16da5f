// Recognises and reads the input of programming contests: cases that each give a count, and then that many
// radii, perhaps after a name. Such a file is also a valid list of radii, so it is taken for contest input
// only if its lines bear the counts out, or the user says so.
#ifndef COINSHELF_IO_READ_CONTEST_H
#define COINSHELF_IO_READ_CONTEST_H

#include "io/read/words.h"

typedef enum {
    CONTEST_NONE,
    CONTEST_COUNTED, // the number of cases comes first
    CONTEST_OPEN     // they run to the end, or to a 0
} ContestForm;

// Returns CONTEST_NONE unless the lines bear the counts out.
ContestForm contest_form(Words words);
// For a text that the user says is contest input. The counts then decide, however the lines fall.
ContestForm forced_contest_form(Builder *builder, Words words);
bool read_contest(Builder *builder, Words *words, ContestForm form);
// Whether these numbers, read as radii, would also do as contest input.
bool could_be_contest(const double *numbers, size_t count);

#endif
