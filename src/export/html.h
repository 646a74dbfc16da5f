// Shelves as a web page, made from the page without shelves that is installed beside the program.
#ifndef COINSHELF_EXPORT_HTML_H
#define COINSHELF_EXPORT_HTML_H

#include "io/page.h"
#include "io/web_page.h"

// Whether a page can be made of these shelves. If not, *error says why, and what to do.
bool html_is_possible(const PageList *list, Phrase *error);
// `name` is what the page calls its document.
bool html_write(FILE *file, const PageList *list, const char *name, Phrase *error);

#endif
