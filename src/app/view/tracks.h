// A track is one placement in the picture, with its bar and its colour: the user's own, an algorithm's
// result, or a compared file. This gives all three kinds one numbering, the "style": first the algorithms in
// the order of their table, with the user's order as COINSHELF_GIVEN, and then the compared files. It says
// which are shown, and describes each for the scene.
#ifndef COINSHELF_APP_VIEW_TRACKS_H
#define COINSHELF_APP_VIEW_TRACKS_H

#include "app/workspace/workspace.h"

size_t tracks_count(const Workspace *workspace);
Track tracks_describe(const Workspace *workspace, size_t style);
// Whether its disks are drawn, and not only its bar.
bool tracks_drawn(const Workspace *workspace, size_t style);
void tracks_toggle(Workspace *workspace, size_t style);

bool tracks_can_pin(const Workspace *workspace, size_t style);
// Brings the user's own disks back to the front. Returns whether a result was pinned there.
bool tracks_unpin(Workspace *workspace);

// The span that the file or the solver states for your track, if that is wrong.
Claim tracks_wrong_claim(const Workspace *workspace);

// Fills styles[MAX_TRACKS] with those that are in the picture, the lead first, and returns their number.
size_t tracks_shown(const Workspace *workspace, size_t *styles);

// The result that a style stands for, or NULL if there is none or it is stale or has other disks.
const Placement *tracks_result(const Workspace *workspace, size_t style);

#endif
