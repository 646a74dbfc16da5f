// What the user has asked to see and is waiting for: a step, or a compared file. Unlike a task, it ends with
// its workspace, and quitting does not wait for it.
#ifndef COINSHELF_APP_WORKSPACE_WAITS_H
#define COINSHELF_APP_WORKSPACE_WAITS_H

#include "app/workspace/workspace.h"

// Returns whether there is any.
bool waits_update(Workspace *workspace);
Phrase wait_label(const Workspace *workspace, size_t index);
// Goes back at once to what was shown before. The work ends by itself, and its result is dropped.
void wait_cancel(Workspace *workspace, size_t index);

#endif
