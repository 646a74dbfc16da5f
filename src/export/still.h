// A web page is still a handout where no script runs, as in a mail's preview. This writes each page's caption
// and a plain picture of its disks as HTML, which the page's script later replaces.
#ifndef COINSHELF_EXPORT_STILL_H
#define COINSHELF_EXPORT_STILL_H

#include "io/page.h"

// Returns the HTML, to release with free(), or NULL when out of memory.
char *still_copy(const PageList *list);

#endif
