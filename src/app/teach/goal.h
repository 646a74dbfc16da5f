// Decides whether an attempt meets a page's goal. The answer depends on the page and the disks alone, never
// on the clock or the machine, so a student's window and `coinshelf mark` give the same one.
#ifndef COINSHELF_APP_TEACH_GOAL_H
#define COINSHELF_APP_TEACH_GOAL_H

#include "io/page.h"

#include <stdatomic.h>

typedef enum { GOAL_UNSOLVED, GOAL_SOLVED, GOAL_NOT_ALLOWED, GOAL_UNDECIDED, GOAL_STATUS_COUNT } GoalStatus;

extern const char *const goal_status_names[GOAL_STATUS_COUNT];

// The outcome of the latest search for a page's optimum, which serves all attempts with the same radii. {0}
// at first.
typedef struct {
    uint64_t radii; // their hash
    double span;    // NAN if the search ended without a proof
} Optimum;

// Whether goal_judge would return within a frame.
bool goal_is_quick(const Page *page, const Shelf *attempt, const Optimum *optimum);
// The page must have a goal. Setting `cancelled`, which may be NULL, ends a search early, and the outcome
// then means nothing. Returns false when out of memory.
bool goal_judge(const Page *page, const Shelf *attempt, Optimum *optimum, atomic_bool *cancelled,
                GoalStatus *status);

#endif
