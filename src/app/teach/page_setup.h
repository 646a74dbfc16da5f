// A lesson's page carries a `show` text: a list, with commas, of the layers, results, selection, steps and
// view that the page wants. This sets a workspace up from that text when the page is turned to, and writes
// the text from a workspace when a page is recorded.
#ifndef COINSHELF_APP_TEACH_PAGE_SETUP_H
#define COINSHELF_APP_TEACH_PAGE_SETUP_H

#include "app/workspace/workspace.h"

// If an item means nothing here, returns the rest of a sentence that starts "Page 2". Otherwise it is empty.
Phrase page_setup_apply(Workspace *workspace, bool from_page_before);
// A page shows only one of a selected disk, a run and steps. If it asks for more, this says so in the same
// way.
Phrase page_setup_conflict(const char *show);
// The `show` that sets a page up as the workspace is now. For the `same_page`, its morph is kept.
Phrase page_setup_describe(const Workspace *workspace, bool same_page);
// A page that zooms shows the same stretch of shelf in a frame of any size.
void page_setup_follow_frame(Workspace *workspace);
// For a document that is opened: switches off what would bury the point of a construction or of a solver's
// output.
void page_setup_first(Workspace *workspace);

#endif
