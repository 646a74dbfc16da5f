// For tests that fill a list with bare shelves.
#ifndef COINSHELF_SUPPORT_PAGES_H
#define COINSHELF_SUPPORT_PAGES_H

#include "io/page.h"

// NULL for no page.
static inline Shelf *shelf_of_page(Page *page) {
    return page ? &page->shelf : NULL;
}

#endif
