// A trace is a file with a shelf for each step of somebody's algorithm. To show what one step did, this pairs
// the disks of a page with those of the page before, and gives each disk's earlier position and a line of
// text about the differences.
#ifndef COINSHELF_APP_INSPECT_CHANGES_H
#define COINSHELF_APP_INSPECT_CHANGES_H

#include "base/phrase.h"
#include "io/page.h"
#include "scene/placement.h"

// Pairing the disks of longer shelves would hold the window up.
enum { QUICKLY_MATCHED = 100000 };

typedef struct {
    double *was_at; // by slot: the earlier footpoint, or NAN for a new disk. NULL with nothing to compare
    Phrase text;
} Changes;

// Returns false when out of memory.
bool changes_find(Changes *changes, const PageList *list, size_t page, const Placement *placed);

#endif
