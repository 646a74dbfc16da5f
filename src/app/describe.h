// Sentences about disks and instances, for the panel and for tips.
#ifndef COINSHELF_APP_DESCRIBE_H
#define COINSHELF_APP_DESCRIBE_H

#include "app/app.h"

// A disk's name, short enough for a sentence.
Phrase describe_id(const App *app, uint32_t id);
Phrase describe_name(const App *app, size_t slot);

// "B, D", "left wall, B" or "nothing".
Phrase describe_contacts(const App *app, size_t slot);

typedef struct {
    bool hidden;
    Phrase headline, detail;
} Standing;

// What the selected disk does to the span.
Standing describe_standing(const App *app);

// Why the instance is a linear case, or why not.
Phrase describe_case(const CsBounds *bounds);

// "1.5 shorter", "2 longer" or "no change".
Phrase describe_change(double before, double after);
// What Lemma 4 says about the marked run.
Phrase describe_run(const App *app);
Phrase describe_hint(const App *app);
// The exact values of the disk or gap under the pointer; empty if there is none.
Phrase describe_hovered(const App *app);

#endif
