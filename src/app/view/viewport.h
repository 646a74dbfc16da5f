// Joins a workspace to its camera. It works out where the shelf lies on the screen, as the Lanes that map
// between positions on the shelf and points, and it moves the camera to a disk or an overlap.
#ifndef COINSHELF_APP_VIEW_VIEWPORT_H
#define COINSHELF_APP_VIEW_VIEWPORT_H

#include "app/workspace/workspace.h"

SceneLayout viewport_layout(const Workspace *workspace);
// Whether the shelf is so long that rows would help.
bool viewport_can_wrap(const Workspace *workspace);
// The user's own shelf: all that is in view as one long row, the row at a point, and the row of a disk.
Lane viewport_lane(const Workspace *workspace);
Lane viewport_lane_at(const Workspace *workspace, Point point);
Lane viewport_lane_of(const Workspace *workspace, size_t slot);
// What a fitted view has to hold.
Extent viewport_extent(const Workspace *workspace);

void viewport_fit(Workspace *workspace);
// As camera_centre, on a point of the placement.
void viewport_centre(Workspace *workspace, double x, double zoom);
// Scrolls to the selected disk, if it is out of view.
void viewport_reveal_selected(Workspace *workspace);
void viewport_show_overlap(Workspace *workspace, size_t overlap);
// Call before the placement changes, for its disks to glide to their new places.
void viewport_begin_glide(Workspace *workspace);

#endif
