// The partition that a shortest placement of the hardness construction stands for.
#ifndef COINSHELF_CLI_TRIPLES_H
#define COINSHELF_CLI_TRIPLES_H

#include "core/shelf.h"

#include <stdio.h>

// Writes nothing for any other shelf, or a longer span. `order` names slots, or is NULL for the shelf's own.
// Returns false, with errno set, on failure.
bool write_triples(FILE *file, const Shelf *shelf, const uint32_t *order, double span);

#endif
