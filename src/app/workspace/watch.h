// Keeping the document up with its file or its pipe, without ever dropping an edit.
#ifndef COINSHELF_APP_WORKSPACE_WATCH_H
#define COINSHELF_APP_WORKSPACE_WATCH_H

#include "app/workspace/workspace.h"

// The document's own file, or the pipe that it comes from.
void watch_start(Workspace *workspace, Source source);
void watch_stop(Watch *watch);
void watch_update(Workspace *workspace);

// Shows what has been read in place of the document's shelves, and keeps the view. The caller frees those
// that are left in the delivery.
void watch_reload(Workspace *workspace, Delivery *delivery);

#endif
