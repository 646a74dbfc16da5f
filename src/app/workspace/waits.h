// Gives a progress card with Cancel to two things that can be slow to appear: an algorithm's step, and a
// compared file. Their jobs belong to steps.h and comparisons.h, and a Wait only tracks how long each has
// taken and how far it is. Unlike a Task, it ends with its workspace, and quitting does not wait for it.
#ifndef COINSHELF_APP_WORKSPACE_WAITS_H
#define COINSHELF_APP_WORKSPACE_WAITS_H

#include "app/workspace/workspace.h"

// Brings workspace->waits up to date, and returns whether any is active.
bool waits_update(Workspace *workspace);
Phrase wait_label(const Workspace *workspace, size_t index);
// Goes back at once to what was shown before. The work ends by itself, and its result is dropped.
void wait_cancel(Workspace *workspace, size_t index);

#endif
