// A Page is one shelf of a file with all that is said about it: a contest case, a frame of a trace, or a page
// of a lesson. Changing the disks never loses the page as it was written. The changed shelf is an attempt,
// and the original is kept beside it.
#ifndef COINSHELF_IO_PAGE_H
#define COINSHELF_IO_PAGE_H

#include "base/phrase.h"
#include "core/check.h"

// A longer caption is kept and saved whole, but is shown cut short, and cannot be edited in the window.
enum { CAPTION_MOST_BYTES = PHRASE_BYTES - 1 };

typedef enum {
    PAGE_CAPTION,
    PAGE_SHOW,  // the layers, the selection and the view that it opens with
    PAGE_HOLDS, // the condition under which the caption is true
    PAGE_GOAL,  // the condition that solves it as an exercise
    PAGE_ALLOW, // what its reader may change
    PAGE_TEXT_COUNT
} PageText;

// As the members of JSON are called.
extern const char *const page_text_names[PAGE_TEXT_COUNT];

// Whose placement the picture of a solver's answer shows.
typedef enum {
    SHOWS_EXPECTED,      // ours, which meets the task, since the solver printed none
    SHOWS_MISTAKE,       // ours, made with the mistake that would print the solver's answer
    SHOWS_PRINTED_ORDER, // the solver's order, placed tightly
    SHOWS_PRINTED_POSITIONS
} PageShows;

enum { MOST_PLACES = 4 };

// The disk of a step that the paper does not allow, and where it could have gone.
typedef struct {
    bool known;
    size_t slot, count;
    double offsets[MOST_PLACES]; // from its footpoint
} Misplaced;

// What makes a page the picture of a solver's answer. {0} for any other page.
typedef struct {
    Ruling ruling;
    PageShows shows;
    double allowed_depth; // of an overlap that the judge lets pass
    coinshelf_algorithm task;
    bool continues; // It is a later frame of the same trace as the page before.
    Misplaced misplaced;
} Judged;

// {0} is an empty page. The claim and the verdict are about the shelf as written.
typedef struct {
    Shelf shelf;                 // what the reader sees
    Shelf *written;              // the original while `shelf` is an attempt; otherwise NULL
    char *text[PAGE_TEXT_COUNT]; // each may be NULL
    StatedSpan claim;
    Judged judged;
    uint64_t fingerprint; // of its content, which an open document keeps up to date
} Page;

typedef struct {
    Page *pages;
    size_t count, capacity;
    char *student; // who hands these pages in, or NULL
} PageList;

static inline const Shelf *page_as_written(const Page *page) {
    return page->written ? page->written : &page->shelf;
}

static inline StatedSpan page_claim(const Page *page) {
    return page->written ? (StatedSpan){0} : page->claim;
}

static inline Judged page_verdict(const Page *page) {
    return page->written ? (Judged){0} : page->judged;
}

// Whether it says more than a caption.
bool page_is_lesson(const Page *page);

// The same for the same texts and disks, and almost surely not for others. It ignores `written`. O(n).
uint64_t page_fingerprint(const Page *page);

// Every function that returns bool from here on returns false when out of memory, and then changes nothing.

// An empty text removes it.
bool page_set_text(Page *page, PageText which, const char *text, size_t length);
// Call before changing the disks, so that they are kept as written.
bool page_begin_attempt(Page *page);
// Call after changing them. Disks that are as written again are no attempt.
void page_end_attempt(Page *page);
// Puts the disks back as written.
void page_drop_attempt(Page *page);
// Makes the disks that are shown the page as written.
void page_adopt_attempt(Page *page);
bool page_copy(Page *copy, const Page *page);
void page_free(Page *page);

// A new empty page at the end of the list, or NULL. Pointers to the other pages go stale.
Page *page_list_add(PageList *list);
bool page_list_copy(PageList *copy, const PageList *list);
// Moves the pages of `more` to the end of the list.
bool page_list_append(PageList *list, PageList *more);
void page_list_move(PageList *list, size_t from, size_t to);
void page_list_free(PageList *list);

bool page_list_is_lesson(const PageList *list);
bool page_list_has_goal(const PageList *list);
// On a page of a lesson.
bool page_list_has_attempt(const PageList *list);

#endif
