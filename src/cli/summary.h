// A solved shelf as a person reads it in a terminal.
#ifndef COINSHELF_CLI_SUMMARY_H
#define COINSHELF_CLI_SUMMARY_H

#include "base/phrase.h"
#include "io/write/write.h"

enum { DIGITS = 9 };

// A label or a caption, safe for a terminal.
Phrase printable(const char *text);

// Returns false, with errno set, when a write fails.
bool write_summaries(FILE *file, const ShelfList *list, const Solved *solved);

#endif
