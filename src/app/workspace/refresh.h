// The one place where the placement, the results, the checks and the selection are brought up to date after
// the document has changed. The caller says how much has changed, so that a new order does not solve the
// shelf again. The previews are here too: they change the placement during a drag or a resize, and the next
// refresh puts it back in step with the document.
#ifndef COINSHELF_APP_WORKSPACE_REFRESH_H
#define COINSHELF_APP_WORKSPACE_REFRESH_H

#include "app/workspace/workspace.h"

// How much of the document has changed. Each value implies those above it.
typedef enum {
    CHANGE_ORDER,
    CHANGE_RADII,
    CHANGE_SHELF,     // the page holds other disks
    CHANGE_PAGE,      // another page is shown
    CHANGE_NEXT_PAGE, // arrived at from the one before
    CHANGE_LIST       // all the pages are new
} Change;

// Follows every change to the document, and ends a preview. `before` is the shelf that was shown until now.
// From CHANGE_SHELF on, the selection and the results pass from its disks to their twins.
void workspace_refresh(Workspace *workspace, Change change, const Shelf *before);

// Takes in the results that have been worked out, and starts on those that are wanted.
void workspace_update_results(Workspace *workspace);

// These change the placement and not the document, and return false when out of memory.

// Takes the selected disk to a slot. With `swap`, the disk that the document has there takes its old one.
bool preview_move(Workspace *workspace, size_t slot, bool swap);
bool preview_radius(Workspace *workspace, double radius);
// `radius` holds one radius for each slot.
bool preview_radii(Workspace *workspace, const double *radius);
// From the radii of the page before at 0, to the page's own at 1.
bool preview_morph(Workspace *workspace, double share);

#endif
