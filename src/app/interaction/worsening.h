// The command Make it worse, which shows a method's weak spot by changing the radii until its span is as far
// from optimal as can be found. The search for such radii runs in the background, in short rounds, while the
// disks glide towards the worst shelf of the round before.
#ifndef COINSHELF_APP_INTERACTION_WORSENING_H
#define COINSHELF_APP_INTERACTION_WORSENING_H

#include "app/workspace/workspace.h"

// Two disks have one span. With more than a dozen, too few shelves can be measured while the user watches.
enum { WORSENING_FEWEST_DISKS = 3, WORSENING_MOST_DISKS = 12 };

typedef struct Worsening Worsening;

// An attached solver takes the place of the method.
// Returns NULL, with the cause as the workspace's news, if it cannot begin.
Worsening *worsening_begin(Workspace *workspace, coinshelf_algorithm method);
// Returns false once it is over.
bool worsening_tick(Worsening *worsening, Workspace *workspace);
// Makes the worst shelf so far one step of undo, says how bad it is, and frees the rest.
void worsening_end(Worsening *worsening, Workspace *workspace);

#endif
