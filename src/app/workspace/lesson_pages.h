// The edits by which a lecturer makes a lesson: recording what is shown as a page, moving and deleting pages,
// and setting captions. As in editing.h, each is one step of undo, and a failure is written to the
// workspace's news.
#ifndef COINSHELF_APP_WORKSPACE_LESSON_PAGES_H
#define COINSHELF_APP_WORKSPACE_LESSON_PAGES_H

#include "app/workspace/workspace.h"

// Records what is shown as the next page, and puts the page that it was arranged on back as it was. A lone
// shelf that is no page yet becomes the first. Returns whether a page was added.
bool lesson_add_page(Workspace *workspace);
// Records what is shown as the current page.
void lesson_update_page(Workspace *workspace);
// Takes the current page to this place.
void lesson_move_page(Workspace *workspace, size_t other);
// There must be another page.
void lesson_delete_page(Workspace *workspace);
void lesson_set_text(Workspace *workspace, PageText which, const char *text);

// The author's changed disks become the pages, and further changes are attempts. That is no step of undo.
void lesson_begin_reading(Workspace *workspace);
// Drops the attempts.
void lesson_begin_editing(Workspace *workspace);

#endif
