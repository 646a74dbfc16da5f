// What a lesson's caption says while its disks are being changed. As long as the page's `holds` is true, the
// numbers follow the disks. Once it is not, the sentences are no longer true of them, and the caption is
// shown as written.
#ifndef COINSHELF_APP_TEACH_CAPTION_H
#define COINSHELF_APP_TEACH_CAPTION_H

#include "app/teach/formula.h"
#include "app/workspace/workspace.h"

// Of the disks as they are shown, during a drag too.
Facts workspace_facts(const Workspace *workspace);
// The caption of a lesson's page, with its numbers and its mathematics set. It keeps the written one in the
// workspace, once that is needed.
Phrase caption_of_lesson(Workspace *workspace, CaptionState *state);

#endif
