// Setting a page up as its `show` asks: layers, overlays, the selection, steps and the view. And the reverse.
#ifndef COINSHELF_APP_TEACH_PAGE_SETUP_H
#define COINSHELF_APP_TEACH_PAGE_SETUP_H

#include "app/workspace/workspace.h"

// If an item means nothing here, returns the rest of a sentence that starts "Page 2". Otherwise it is empty.
Phrase page_setup_apply(Workspace *workspace, bool from_page_before);
// The `show` that sets a page up as the workspace is now. For the `same_page`, its morph is kept.
Phrase page_setup_describe(const Workspace *workspace, bool same_page);
// A page that zooms shows the same stretch of shelf in a frame of any size.
void page_setup_follow_frame(Workspace *workspace);
// For a document that is opened: switches off what would bury the point of a construction or of a solver's
// output.
void page_setup_first(Workspace *workspace);

#endif
