// When the window shows a solver's answers, they must follow the user's changes. The solver or its printout
// is attached to the workspace as a Referee (launch.h). A job asks it again when a radius or a watched file
// changes, or when the user asks, and the new verdicts replace the old.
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
