// Finds the single move of one disk that shortens the user's shelf the most, to show as a hint. A job tries
// the disks in their other slots, within a time limit. The hint holds only for the placement that it was
// asked about.
#ifndef COINSHELF_APP_SOLVE_HINT_H
#define COINSHELF_APP_SOLVE_HINT_H

#include "app/job.h"
#include "scene/scene.h"

typedef struct HintJob HintJob;

typedef struct {
    Move move;       // to show. If none helps, its span is that of your order, placed tightly
    size_t tried;    // how many disks were tried; on a large shelf, not all of them
    size_t revision; // of the placement that it is for
    HintJob *job;
    bool offers_best; // no move helps, so the best order is shown in place of one
} Hint;

typedef enum { HINT_SAME, HINT_FOUND, HINT_NONE_HELPS, HINT_OUT_OF_MEMORY } HintNews;

// The numbers of a construction are swapped with each other, and not moved. Returns false when out of memory.
bool hint_ask(Hint *hint, const Placement *placed, const CsReduction *reduction, size_t revision, Wake *wake);
HintNews hint_update(Hint *hint);
void hint_forget(Hint *hint);

#endif
