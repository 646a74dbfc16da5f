// Explains in the picture why no order can be shorter. It picks the better of the lower bounds that can be
// drawn, and words it so that it claims no more than has been proved.
#ifndef COINSHELF_APP_VIEW_BOUND_H
#define COINSHELF_APP_VIEW_BOUND_H

#include "app/workspace/workspace.h"

// The bound is in the picture when the best order is.
bool bound_is_shown(const Workspace *workspace);
// Call once the scene has its tracks and its digits. It adds digits if the bound needs them.
void bound_describe(const Workspace *workspace, Scene *scene);

#endif
