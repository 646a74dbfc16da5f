// Keeping a solver's answers current: they are judged again, in the background, whenever that is wanted.
#ifndef COINSHELF_APP_WORKSPACE_ATTACHED_H
#define COINSHELF_APP_WORKSPACE_ATTACHED_H

#include "app/workspace/workspace.h"

// The document's pages are this referee's. Turns to the first of the worst.
void attached_start(Workspace *workspace, const Referee *referee);
void attached_stop(Attached *attached);
// Starts what is wanted, and shows new pages if the user is `idle`. Returns the seconds until it is next
// needed, or INFINITY.
double attached_update(Workspace *workspace, bool idle);

#endif
