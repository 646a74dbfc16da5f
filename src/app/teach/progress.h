// Which goals of a lesson its reader has met. Each page is judged again when its disks have changed: at once
// if that is quick, and otherwise by a job.
#ifndef COINSHELF_APP_TEACH_PROGRESS_H
#define COINSHELF_APP_TEACH_PROGRESS_H

#include "app/job.h"
#include "app/teach/goal.h"

typedef struct {
    uint64_t fingerprint; // of the page that was judged
    GoalStatus status;
    Optimum optimum;
} JudgedGoal;

typedef struct GoalJob GoalJob;

// {0} knows of no goal.
typedef struct {
    JudgedGoal *pages;
    size_t count;
    size_t goals, solved;
    GoalJob *job;
} GoalProgress;

// The page that is shown is judged first. Returns false when out of memory.
bool progress_update(GoalProgress *progress, const PageList *list, size_t shown, Wake *wake);
// NULL for a page that has no goal, or is still to be judged.
const JudgedGoal *progress_of(const GoalProgress *progress, const PageList *list, size_t page);
bool progress_is_solved(const GoalProgress *progress, const PageList *list, size_t page);
void progress_forget(GoalProgress *progress);

#endif
