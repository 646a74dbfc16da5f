// Setting a page up as its `show` asks: layers, overlays, the selection, steps and the view.
#ifndef COINSHELF_APP_TEACH_PAGE_SETUP_H
#define COINSHELF_APP_TEACH_PAGE_SETUP_H

#include "app/workspace/workspace.h"

void page_setup_apply(Workspace *workspace, bool from_page_before);
// For a document that is opened: switches off what would bury the point of a construction or of a solver's
// output.
void page_setup_first(Workspace *workspace);

#endif
