// Setting a page up as its `show` asks: layers, overlays, the selection, steps, and disks that change size on
// arrival.
#ifndef COINSHELF_APP_STAGING_H
#define COINSHELF_APP_STAGING_H

#include <stdbool.h>

typedef struct App App;

typedef struct {
    bool morphing; // the row has radii between those of the page before and its own
    double since;
    bool keeps_view;  // of the page before
    bool shows_roles; // of the hardness construction, by the disks' labels
    bool shows_fit;   // the size at which the selected disk fills its gap
} Staging;

// Does nothing to the display unless the page has a `show`.
void staging_apply(App *app, bool from_page_before);
// Returns whether the disks are still changing.
bool staging_tick(App *app);
void staging_finish(App *app);

#endif
