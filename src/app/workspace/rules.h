// The rules of an exercise as they bind the reader of a workspace: what may be changed, and what is withheld
// until the goal is met. An author is bound by none of them.
#ifndef COINSHELF_APP_WORKSPACE_RULES_H
#define COINSHELF_APP_WORKSPACE_RULES_H

#include "app/teach/allow.h"
#include "app/workspace/workspace.h"

// Keeps the verdicts on the goals up to date.
void rules_follow(Workspace *workspace);

// Whether the picture is of the welcome shelf in the user's own order, and whether its shortest order has
// been reached.
bool rules_welcome(const Workspace *workspace);
bool rules_welcome_is_solved(const Workspace *workspace);

bool rules_bind(const Workspace *workspace);
bool rules_page_is_solved(const Workspace *workspace);
// Whether the page's goal is still to be met, so that nothing may give it away.
bool rules_withhold(const Workspace *workspace);
// The radius up to which the selected disk hides, or 0 while that is withheld.
double rules_room(const Workspace *workspace);

// Whether that may be done to the selected disk, or to the shelf.
bool rules_allow(const Workspace *workspace, May what);
// The same, and if not, the news says why.
bool rules_admit(Workspace *workspace, May what);

#endif
