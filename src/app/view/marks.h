// Fills the scene's one list of marks: the pieces of the coverage, the joints of a chain, the rolled unit
// disk, and the measures and ghosts that a page or the user asks for.
#ifndef COINSHELF_APP_VIEW_MARKS_H
#define COINSHELF_APP_VIEW_MARKS_H

#include "app/workspace/workspace.h"

// How many rows of stretches may stand under the shelf. It does not follow the disks, so that the shelf holds
// still while they move.
size_t marks_rows(const Workspace *workspace);
// Call again when the piece that is pointed at has changed.
void marks_describe(const Workspace *workspace, Scene *scene);

#endif
