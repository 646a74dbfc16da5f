#include "app/inspect/checks.h"

#include "base/memory.h"
#include "system/threads.h"

// About a third of a frame, so that checking a long trace does not slow the window.
static const double SLICE_SECONDS = 0.006;

static bool check_page(const Page *page, CsCheck *check) {
    cs_check_free(check);
    *check = (CsCheck){0};
    const double depth = page_verdict(page).allowed_depth;
    return !page_is_checked(page) || cs_check(&page->shelf, page_claim(page), depth > 0 ? depth : -1, check);
}

bool place_and_check(const Page *page, Placement *placed, CsCheck *check) {
    const Shelf *const shelf = &page->shelf;
    const bool checked = check_page(page, check);
    // A short shelf is placed afresh, which leaves no rounding of earlier changes in it.
    const bool follows = !shelf->x && cs_fewer(shelf->count, placed->count) > QUICKLY_PLACED;
    if (!(follows ? placement_follow(placed, shelf->count, shelf->radius, shelf->id)
                  : placement_assign(placed, shelf->count, shelf->radius, shelf->id, NULL, shelf->x)) ||
        !checked) {
        cs_check_free(check);
        *check = (CsCheck){0};
        return false;
    }
    if (shelf->x && shelf->x_rounding > 0)
        placement_accept_positions(placed, 2 * shelf->x_rounding);
    if (check->disks_at_fault > 0)
        placement_mark_overlapping(placed);
    return true;
}

static PageVerdict worst_of(const Page *page, const CsCheck *check) {
    static const PageVerdict of_answer[] = {
        [RULING_RIGHT] = PAGE_SOUND, [RULING_UNDECIDED] = PAGE_DOUBTFUL, [RULING_WRONG] = PAGE_INVALID};
    if (page_verdict(page).ruling != RULING_NONE)
        return of_answer[page_verdict(page).ruling];
    return check->disks_at_fault > 0         ? PAGE_INVALID
           : cs_claim_is_wrong(check->claim) ? PAGE_DOUBTFUL
                                             : PAGE_SOUND;
}

static void record(Checks *checks, const PageList *list, size_t page, const CsCheck *check) {
    checks->verdicts[page] = worst_of(&list->pages[page], check);
    if (checks->verdicts[page] == PAGE_INVALID)
        checks->first_invalid = cs_fewer(checks->first_invalid, page);
    while (checks->first_invalid != SIZE_MAX && checks->verdicts[checks->first_invalid] != PAGE_INVALID)
        checks->first_invalid =
            checks->first_invalid + 1 < checks->checked ? checks->first_invalid + 1 : SIZE_MAX;
}

bool checks_show_page(Checks *checks, const PageList *list, size_t page, Placement *placed) {
    checks->shown = SIZE_MAX;
    const bool checked = place_and_check(&list->pages[page], placed, &checks->check);
    if (checked && page < checks->checked)
        record(checks, list, page, &checks->check);
    return checked;
}

bool checks_continue(Checks *checks, const PageList *list) {
    PageVerdict *const verdicts = GROW_ARRAY(PageVerdict, checks->verdicts, &checks->capacity, list->count);
    if (!verdicts)
        return false;
    checks->verdicts = verdicts;
    CsCheck check = {0};
    bool going = true;
    for (const double deadline = cs_seconds() + SLICE_SECONDS;
         going && checks->checked < list->count && cs_seconds() < deadline;) {
        going = check_page(&list->pages[checks->checked], &check);
        if (going)
            record(checks, list, checks->checked++, &check);
    }
    cs_check_free(&check);
    return going;
}

void checks_restart(Checks *checks) {
    checks->checked = 0;
    checks->first_invalid = SIZE_MAX;
}

void checks_free(Checks *checks) {
    cs_check_free(&checks->check);
    free(checks->verdicts);
}
