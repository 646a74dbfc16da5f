// Why no order is shorter: the better lower bound, and what can truthfully be said of it.
#ifndef COINSHELF_APP_VIEW_BOUND_H
#define COINSHELF_APP_VIEW_BOUND_H

#include "app/workspace/workspace.h"

// The bound is in the picture when the best order is.
bool bound_is_shown(const Workspace *workspace);
// Call once the scene has its tracks and its digits. It adds digits if the bound needs them.
void bound_describe(const Workspace *workspace, Scene *scene);
// For its tooltip.
const char *bound_help(const Bound *bound);

#endif
