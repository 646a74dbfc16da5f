// What is wrong with the footpoints that a file gives: on this page, and on which others.
#ifndef COINSHELF_APP_JUDGING_H
#define COINSHELF_APP_JUDGING_H

#include "core/check.h"
#include "scene/placement.h"

typedef struct App App;

// The worst that is wrong with a page.
typedef enum { VERDICT_SOUND, VERDICT_WRONG_CLAIM, VERDICT_INVALID, VERDICT_COUNT } Verdict;

typedef struct {
    bool active; // the page has footpoints or a claimed span to judge
    CsCheck check;
    size_t shown;      // the overlap that was zoomed to, or SIZE_MAX
    Verdict *verdicts; // by page
    size_t judged, capacity;
    size_t first_invalid; // a page, or SIZE_MAX
} Judging;

// Lays a shelf out in a row, and judges it if `wanted`. Returns false when out of memory.
bool judge_into_row(const Shelf *shelf, bool wanted, Placement *row, CsCheck *check);

// Makes the app's row and verdict from the current page.
void judging_refresh(App *app);
// Judges further pages for a moment, and returns whether any are left.
bool judging_continue(App *app);
// The pages are different ones.
void judging_restart(Judging *judging);
void judging_show(App *app, size_t overlap);
void judging_free(Judging *judging);

#endif
