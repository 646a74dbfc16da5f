// A page names its disks in its formulas and in its `show`. When the author renames a disk, this rewrites
// those texts, so that they still mean the same disk.
#ifndef COINSHELF_APP_TEACH_RENAMING_H
#define COINSHELF_APP_TEACH_RENAMING_H

#include "io/page.h"

// Renames the disk in this slot, in the attempt and as written. Returns false when out of memory, and the
// page is then half changed.
bool page_rename_disk(Page *page, size_t slot, const char *name);

#endif
