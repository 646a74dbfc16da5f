// Keeps the document up to date with a file that another program rewrites, or with a pipe that delivers more
// shelves. It takes what a SourceReader has read and swaps it in, and keeps the view. It never drops an edit:
// while there are unsaved changes, a reload is held back.
#ifndef COINSHELF_APP_WORKSPACE_WATCH_H
#define COINSHELF_APP_WORKSPACE_WATCH_H

#include "app/workspace/workspace.h"

// Starts following the document's own file, or the pipe that it comes from.
void watch_start(Workspace *workspace, Source source);
void watch_stop(Watch *watch);
void watch_update(Workspace *workspace);

// Shows what has been read in place of the document's shelves, and keeps the view. The caller frees those
// that are left in the delivery.
void watch_reload(Workspace *workspace, Delivery *delivery);

#endif
