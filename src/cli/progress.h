// The progress of a search, a figure or marking, on one line of a terminal, and Ctrl+C to end it early.
#ifndef COINSHELF_CLI_PROGRESS_H
#define COINSHELF_CLI_PROGRESS_H

#include <coinshelf/coinshelf.h>

typedef struct {
    size_t shelf, shelves;
    double began, shown_at;
    bool visible, catching;
} Progress;

void progress_begin(Progress *progress, size_t shelves);
coinshelf_progress progress_show;
void progress_end(const Progress *progress);

// For a file that is being drawn. From its first call, Ctrl+C makes it return false.
bool progress_show_share(void *context, double share);
void progress_clear(const Progress *progress);

// The line is cleared after each file, since its row may go to the same terminal.
void progress_show_marking(size_t file, size_t files);
void progress_clear_marking(void);

#endif
