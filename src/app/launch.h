// What the command line hands to the window when it starts it: the files to open and how to read them, or a
// solver's judged answers. The app may not call the code that runs and judges solvers, so that code comes in
// as a callback, the Referee.
#ifndef COINSHELF_APP_LAUNCH_H
#define COINSHELF_APP_LAUNCH_H

#include "io/read/read.h"
#include "system/folders.h"

#include <stdatomic.h>

// A file that the answers come from, and its version before they were read.
typedef struct {
    const char *path; // or NULL
    FileVersion version;
} AnswerFile;

enum { ANSWER_FILES = 2 }; // the shelves, and the printout

// Where judged answers come from. The window knows nothing else of solvers. It is the first member of a
// struct with whatever `judge` needs, and outlives the window.
typedef struct Referee Referee;
struct Referee {
    const char *name; // of the document
    // Adds a page for each answer, or fails and says why. It is called off the window's thread, one call at a
    // time, and returns soon once it is cancelled. NULL if the answers cannot be had again.
    bool (*judge)(const Referee *referee, const PageList *shelves, const atomic_bool *cancelled,
                  PageList *pages, Phrase *error);
    bool runs_solver;        // on the shelves that it is given. Otherwise it has its own, and ignores those
    double steps_per_radius; // the solver takes whole numbers of steps: 1 for whole radii. 0 for any radius
    AnswerFile watched[ANSWER_FILES];
};

typedef struct {
    const Source *sources; // none: the first example
    size_t source_count;
    PageList *answers;      // pages of a solver's answers, which are taken in place of the sources; or NULL
    const Referee *referee; // of those
    ReadOptions read;
    bool watch;       // reload a file when it changes
    bool in_web_page; // A lesson is there to be read, and the front end stores unsaved work itself.
    bool present;     // start in full screen, with no panels
} Launch;

#endif
