// Sorts the shelf by radius as a Task, since a million disks would hold the window up. The task sorts a copy
// of the radii, and the order is applied afterwards as an ordinary edit.
#ifndef COINSHELF_APP_WORKSPACE_SORTING_H
#define COINSHELF_APP_WORKSPACE_SORTING_H

#include "app/tasks.h"
#include "app/workspace/workspace.h"
#include "base/sort.h"

// NULL when out of memory.
Task *sorting_task(const Shelf *shelf, CsSortOrder direction);
// Makes the edit, unless the task was cancelled or the radii have changed since it began.
void sorting_apply(Workspace *workspace, Task *task);

#endif
