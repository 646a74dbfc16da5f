// Puts facts about the shelf into sentences for the side panel and the tips, such as what a disk touches and
// whether it adds to the span. The wording is here, and not in the window, so that the panels only lay text
// out.
#ifndef COINSHELF_APP_VIEW_DESCRIBE_H
#define COINSHELF_APP_VIEW_DESCRIBE_H

#include "app/workspace/workspace.h"

// A disk's name, short enough for a sentence.
Phrase describe_name(const Workspace *workspace, size_t slot);

// "B, D", "left wall, B" or "nothing".
Phrase describe_contacts(const Workspace *workspace, size_t slot);

typedef struct {
    bool hidden;
    Phrase headline, detail;
} Standing;

// What the selected disk does to the span.
Standing describe_standing(const Workspace *workspace);

// Why the instance is a linear case, or why not.
Phrase describe_case(const CsBounds *bounds);

// What Lemma 4 says about the marked run.
Phrase describe_run(const Workspace *workspace);
Phrase describe_hint(const Workspace *workspace);
// The exact values of the disk, support or gap that a scene has under the pointer; empty if there is none.
Phrase describe_hovered(const Workspace *workspace, const Scene *scene);

#endif
