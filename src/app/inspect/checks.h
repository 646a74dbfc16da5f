// What is wrong with the footpoints or the span that a file gives: on this page, and on which others.
#ifndef COINSHELF_APP_INSPECT_CHECKS_H
#define COINSHELF_APP_INSPECT_CHECKS_H

#include "core/check.h"
#include "scene/placement.h"

// The worst that is wrong with a page. A doubtful one claims a wrong span, or is an undecided answer.
typedef enum { PAGE_SOUND, PAGE_DOUBTFUL, PAGE_INVALID, PAGE_VERDICT_COUNT } PageVerdict;

typedef struct {
    CsCheck check;         // of the current page
    size_t shown;          // the overlap that was zoomed to, or SIZE_MAX
    PageVerdict *verdicts; // by page
    size_t checked, capacity;
    size_t first_invalid; // a page, or SIZE_MAX
} Checks;

// The one rule. An edit gives up the file's footpoints and its claim.
static inline bool shelf_is_checked(const Shelf *shelf) {
    return shelf->x ||
           (shelf->claimed_span > 0 && (!shelf->edit_stamp || shelf->judged.ruling != RULING_NONE));
}

// Those that return bool return false when out of memory.

bool place_and_check(const Shelf *shelf, Placement *placed, CsCheck *check);
bool checks_show_page(Checks *checks, const ShelfList *list, size_t page, Placement *placed);
// Checks further pages for a moment.
bool checks_continue(Checks *checks, const ShelfList *list);
// The pages are different ones.
void checks_restart(Checks *checks);
void checks_free(Checks *checks);

static inline bool checks_pending(const Checks *checks, const ShelfList *list) {
    return list->count > 1 && checks->checked < list->count;
}

#endif
