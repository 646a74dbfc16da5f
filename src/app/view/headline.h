// A span alone says little, so each track's span comes with a few words on what it means, such as whether it
// is optimal or how far it is from the best order. This chooses those words, and enough digits to tell the
// spans apart.
#ifndef COINSHELF_APP_VIEW_HEADLINE_H
#define COINSHELF_APP_VIEW_HEADLINE_H

#include "app/workspace/workspace.h"

// Fills in the digits of a scene that has its tracks, and the `brief` and `meaning` of each.
void headline_explain(const Workspace *workspace, Scene *scene);
// The track of the best order, if the scene has it and it is up to date; or NULL.
const Track *headline_reference(const Scene *scene);

#endif
