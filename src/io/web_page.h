// A web page is one HTML file that holds the whole program, and shelves as JSON in one element. This finds
// that element in a page, and writes a page with other shelves in it.
#ifndef COINSHELF_IO_WEB_PAGE_H
#define COINSHELF_IO_WEB_PAGE_H

#include "base/slice.h"
#include "io/page.h"
#include "system/files.h"

#include <stdio.h>

#define WEB_PAGE_ENDING ".html"

// On one shelf. A page has one thread, and may be opened on a phone.
enum { WEB_PAGE_MOST_DISKS = 100000 };

// The parts of a page that depend on its shelves.
typedef struct {
    Slice attributes; // of the element, after its id
    Slice json;
} PageShelves;

// False for any other text, even if a label in it quotes the element.
bool web_page_find_shelves(Slice page, PageShelves *found);

// Reads a page only up to the end of its shelves, since the program after them is a hundred times as long.
// Any other file is read whole. Returns 0, or the errno of the failure.
int web_page_read_head(const char *path, FileContent *content);

// Writes `page` with this list in place of its own shelves, under this name, and with this HTML for where no
// script runs. Returns 0, or the errno of the failure, which is EINVAL if that is no page. The caller
// flushes.
int web_page_write(FILE *file, Slice page, const PageList *list, const char *name, const char *still);
// Writes text so that HTML takes none of it for markup.
bool web_page_write_text(FILE *file, const char *text);

#endif
