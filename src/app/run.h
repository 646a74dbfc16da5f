// A run of neighbouring disks, from the selected one to another, and what reversing it would do (Lemma 4).
#ifndef COINSHELF_APP_RUN_H
#define COINSHELF_APP_RUN_H

#include "app/app.h"

// `end` is a slot. The selected disk's own slot ends the run.
void run_extend(App *app, size_t end);

static inline bool run_is_marked(const App *app) {
    return app->run.last > app->run.first;
}

// The change in span by Lemma 4, which is exact while nothing hides.
double run_lemma_change(const Placement *row, size_t first, size_t last);

#endif
