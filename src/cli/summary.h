// Shelves as a person reads them in a terminal.
#ifndef COINSHELF_CLI_SUMMARY_H
#define COINSHELF_CLI_SUMMARY_H

#include "base/phrase.h"
#include "io/write/write.h"

enum { DIGITS = 9 };

// A label or a caption, safe for a terminal.
Phrase printable(const char *text);
Phrase label_at(const Shelf *shelf, uint32_t slot);

// Each returns false, with errno set, on failure.
bool write_line(FILE *file, const char *title, const char *text);
// The partition that a shortest placement of the hardness construction stands for. Writes nothing for any
// other shelf, or a longer span. `order` names slots, or is NULL for the shelf's own.
bool write_triples(FILE *file, const Shelf *shelf, const uint32_t *order, double span);
bool write_summaries(FILE *file, const PageList *list, const Solved *solved);

#endif
