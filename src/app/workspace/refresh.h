// Bringing all that is derived up to date with the document, and the previews that depart from it for a
// while.
#ifndef COINSHELF_APP_WORKSPACE_REFRESH_H
#define COINSHELF_APP_WORKSPACE_REFRESH_H

#include "app/workspace/workspace.h"

// Each includes those above it.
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
// One for each slot.
bool preview_radii(Workspace *workspace, const double *radius);
// From the radii of the page before at 0, to the page's own at 1.
bool preview_morph(Workspace *workspace, double share);

#endif
