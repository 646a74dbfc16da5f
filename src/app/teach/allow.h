// A page's `allow` lists what its reader may change. The window and `coinshelf mark` both ask here, so they
// cannot disagree about an attempt.
#ifndef COINSHELF_APP_TEACH_ALLOW_H
#define COINSHELF_APP_TEACH_ALLOW_H

#include "io/page.h"

// No list names MAY_NOT, so it stands for what an exercise never allows.
typedef enum { MAY_ALWAYS, MAY_ORDER, MAY_RESIZE, MAY_ADD, MAY_REMOVE, MAY_HINT, MAY_NOT } May;

// Whether the page has a goal or an `allow`. Any other page allows everything.
bool page_has_rules(const Page *page);
// Whether that may be done to the disk of this name, or with NULL to any one disk. A disk that the reader has
// added is theirs to change.
bool page_allows(const Page *page, May what, const char *name);
// A sentence that says what may be changed.
Phrase allow_in_words(const Page *page);
// What is wrong with a list as one for these disks, or nothing.
Phrase allow_fault(const char *list, const Shelf *written);

// Whether the attempt differs from the page as written only in ways that it allows. Disks are told by their
// names. O(n log n). Returns false when out of memory.
bool attempt_check(const Page *page, const Shelf *attempt, bool *allowed);

#endif
