// What each track's span means, for the headline and for its bar.
#ifndef COINSHELF_APP_VIEW_HEADLINE_H
#define COINSHELF_APP_VIEW_HEADLINE_H

#include "app/workspace/workspace.h"

// Fills in the digits of a scene that has its tracks, and the `brief` and `meaning` of each.
void headline_explain(const Workspace *workspace, Scene *scene);
// The track of the best order, if the scene has it and it is up to date; or NULL.
const Track *headline_reference(const Scene *scene);

#endif
