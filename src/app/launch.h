// What the command line asks the window to start with.
#ifndef COINSHELF_APP_LAUNCH_H
#define COINSHELF_APP_LAUNCH_H

#include "io/read/read.h"

typedef struct {
    const Source *sources; // none: the first example
    size_t source_count;
    ShelfList *answers; // pages of a solver's answers, which are taken in place of the sources; or NULL
    const char *answers_name;
    ReadOptions read;
    bool watch;   // reload a file when it changes
    bool present; // start in full screen, with no panels
} Launch;

#endif
