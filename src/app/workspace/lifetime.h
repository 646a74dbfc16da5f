// Opens and closes a workspace, and moves it on in time by taking in what its jobs have finished. An export
// needs a workspace that the user cannot change under it, so this also copies one, in two halves: a Snapshot
// is taken quickly on the window's thread, and developed into a whole workspace on the export's.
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

// Takes the list. path may be NULL. Returns NULL when out of memory.
Workspace *workspace_open(PageList *list, const char *name, const char *path,
                          const Surroundings *surroundings);
void workspace_close(Workspace *workspace);

// Takes in background work, and returns whether something still moves. What would change the document or the
// selection waits until the user is `idle`.
bool workspace_tick(Workspace *workspace, double now, bool idle);

// The plain arrays and settings of a workspace, which are quick to copy.
typedef struct {
    Workspace *copy; // with nothing derived yet
    struct {
        uint32_t *id; // NULL unless the result is current
        double *x;    // NULL if it is tight
    } results[CS_ALGORITHM_COUNT];
    Selection selection;
    Supports supports;
    Hint hint;
    size_t shown_overlap;
    PageSetup setup;
    Camera camera;
    coinshelf_algorithm stepping;
    size_t step;
    bool asking, steps_of_page;
} Snapshot;

// Not during a preview. Returns false when out of memory; otherwise develop it, on any thread.
bool snapshot_take(Snapshot *snapshot, const Workspace *workspace);
// Turns it into a workspace that looks the same, but has no history and follows no file. NULL when out of
// memory.
Workspace *snapshot_develop(Snapshot *snapshot);

#endif
