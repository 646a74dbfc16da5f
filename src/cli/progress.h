// A search's progress, on one line of a terminal, and Ctrl+C to end it early.
#ifndef COINSHELF_CLI_PROGRESS_H
#define COINSHELF_CLI_PROGRESS_H

#include <coinshelf/coinshelf.h>

typedef struct {
    size_t shelf, shelves;
    double began, shown_at;
    bool visible;
} Progress;

void progress_begin(Progress *progress, size_t shelves);
coinshelf_progress progress_show;
void progress_end(const Progress *progress);

#endif
