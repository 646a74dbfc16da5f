// Shelves as CSV or JSON that reads back exactly. Each function returns false, with errno set, when a write
// fails. The caller flushes.
#ifndef COINSHELF_IO_WRITE_WRITE_H
#define COINSHELF_IO_WRITE_WRITE_H

#include "core/algorithms.h"
#include "io/page.h"

#include <stdio.h>

enum { JSON_FORMAT_VERSION = 1 };

typedef enum {
    WRITE_CSV,
    WRITE_JSON,   // an object on a line for each shelf
    WRITE_LESSON, // one JSON object, which lists those as its shelves
    WRITE_TABS    // one shelf, as spreadsheets paste it
} WriteFormat;

// What an algorithm made of a shelf.
typedef struct {
    coinshelf_algorithm algorithm;
    CsSolution solution; // its order names slots of the shelf
    coinshelf_result result;
    bool linear_case;
} Solved;

// Hears now and then how many more disks have been written. It returns false to stop, as ECANCELED.
typedef struct WriteWatcher WriteWatcher;
struct WriteWatcher {
    bool (*wrote)(WriteWatcher *watcher, size_t disks);
};

// Whether CSV has a place for all that these pages hold. It has none for a condition or an attempt.
bool write_fits_csv(const PageList *list);
// `solved` has an entry for each shelf. If it is NULL they are written as they are, with x if they have it.
bool write_pages(FILE *file, WriteFormat format, const Page *pages, const Solved *solved, size_t count);
// The shelves as they are. The watcher may be NULL.
bool write_watched(FILE *file, WriteFormat format, const PageList *list, WriteWatcher *watcher);

#endif
