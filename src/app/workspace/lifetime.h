// A workspace as a whole: opened, copied, moved on in time, and closed.
#ifndef COINSHELF_APP_WORKSPACE_LIFETIME_H
#define COINSHELF_APP_WORKSPACE_LIFETIME_H

#include "app/workspace/workspace.h"

// What a new workspace takes over from where it is opened.
typedef struct {
    Layers layers;
    Viewport viewport;
    double search_seconds, now;
    Wake *wake; // or NULL
} Surroundings;

// Takes the list. path may be NULL. Both return NULL when out of memory.
Workspace *workspace_open(ShelfList *list, const char *name, const char *path,
                          const Surroundings *surroundings);
// It looks the same, but has no history, and follows no file.
Workspace *workspace_copy(const Workspace *workspace);
void workspace_close(Workspace *workspace);

// Takes in background work, and returns whether something still moves. What would change the document or the
// selection waits until the user is `idle`.
bool workspace_tick(Workspace *workspace, double now, bool idle);

// Waits for the algorithms' results, and if asked for the end of the search. Not for the window's thread.
void workspace_await_results(Workspace *workspace, bool search);

#endif
