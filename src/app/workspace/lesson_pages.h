// Making a lesson: recording, moving and deleting pages, and their captions. Each is one step of undo, and
// reports its own failure.
#ifndef COINSHELF_APP_WORKSPACE_LESSON_PAGES_H
#define COINSHELF_APP_WORKSPACE_LESSON_PAGES_H

#include "app/workspace/workspace.h"

// Records what is shown as the next page, and puts the page that it was arranged on back as it was. A lone
// shelf that is no page yet becomes the first.
void lesson_add_page(Workspace *workspace);
// Records what is shown as the current page.
void lesson_update_page(Workspace *workspace);
// Takes the current page to this place.
void lesson_move_page(Workspace *workspace, size_t other);
// There must be another page.
void lesson_delete_page(Workspace *workspace);
void lesson_set_caption(Workspace *workspace, const char *caption);

#endif
