// A file may give positions or claim a span, and either can be wrong. This checks the page that is shown in
// full, for the panel and the picture. It checks the other pages a few milliseconds at a time, and keeps only
// a verdict for each, for the timeline.
#ifndef COINSHELF_APP_INSPECT_CHECKS_H
#define COINSHELF_APP_INSPECT_CHECKS_H

#include "core/check.h"
#include "io/page.h"
#include "scene/placement.h"

// The worst that is wrong with a page. A doubtful one claims a wrong span, or is an undecided answer.
typedef enum { PAGE_SOUND, PAGE_DOUBTFUL, PAGE_INVALID, PAGE_VERDICT_COUNT } PageVerdict;

typedef struct {
    CsCheck check;            // of the current page
    size_t shown;             // the overlap that was zoomed to, or SIZE_MAX
    PageVerdict *verdicts;    // by page
    size_t checked, capacity; // how many pages have a verdict, and the room for them
    size_t first_invalid;     // a page, or SIZE_MAX
} Checks;

// Whether a shelf has anything to check: footpoints or a claimed span from its file. An edit gives up both.
static inline bool page_is_checked(const Page *page) {
    return page->shelf.x || page_claim(page).span > 0;
}

// Those that return bool return false when out of memory.

bool place_and_check(const Page *page, Placement *placed, CsCheck *check);
bool checks_show_page(Checks *checks, const PageList *list, size_t page, Placement *placed);
// Checks further pages for a moment.
bool checks_continue(Checks *checks, const PageList *list);
// Forgets the verdicts. Call it when the document's pages have been replaced.
void checks_restart(Checks *checks);
void checks_free(Checks *checks);

static inline bool checks_pending(const Checks *checks, const PageList *list) {
    return list->count > 1 && checks->checked < list->count;
}

#endif
