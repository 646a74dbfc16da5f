// Puts the proof of Theorem 14 into a scene: the greedy's placement, its pieces as marks, and what they show.
#ifndef COINSHELF_APP_VIEW_COVERAGE_H
#define COINSHELF_APP_VIEW_COVERAGE_H

#include "app/workspace/workspace.h"

// As a page's `show` calls them, after "piece".
extern const char *const piece_names[CS_PIECE_KIND_COUNT];

// For a workspace that shows the coverage, once the scene has its tracks.
void coverage_describe(const Workspace *workspace, Scene *scene);
void coverage_add_marks(const Workspace *workspace, Scene *scene);

#endif
