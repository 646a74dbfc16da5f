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

// What one run of a solver came to. Either is NAN if it is not known.
typedef struct {
    double span;
    double ratio; // to the shortest span, at least
} Measure;

// A solver is fed the disks in the order of their ids, whatever order its answer has put them in.
static inline size_t place_in_input(const uint32_t *id, size_t count, size_t slot) {
    size_t place = 0;
    for (size_t i = 0; i < count; i++)
        place += id[i] < id[slot];
    return place;
}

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
    // Runs the solver on these radii, or is NULL. It is called off the window's thread, also during another
    // call, and returns soon once it is cancelled.
    Measure (*measure)(const Referee *referee, const double *radius, size_t count,
                       const atomic_bool *cancelled);
    double least_steps, most_steps; // of a radius that we may choose for it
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
