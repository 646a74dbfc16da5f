// Reading a file or pasted text, on a thread if it is long. The document changes only after a success.
#ifndef COINSHELF_APP_LOADING_H
#define COINSHELF_APP_LOADING_H

#include "app/app.h"
#include "core/generate.h"
#include "io/read/read.h"

typedef enum {
    LOAD_OPEN,      // as a new document
    LOAD_WATCH,     // the same, and then follow the file, even one that cannot be read yet
    LOAD_AGAIN,     // the document's own file
    LOAD_REDUCTION, // a new document, from the integers of a 3-Partition instance
    LOAD_REPLACE,   // in place of the shelves, as one step of undo
    LOAD_APPEND     // after the disks on the shelf, the same
} LoadPurpose;

// Copies the source's text. options may be NULL, and its texts must outlive the app.
void loading_start(App *app, Source source, const ReadOptions *options, LoadPurpose purpose);
// Takes in what has been read.
void loading_update(App *app);
void loading_cancel(App *app);

// "Reading coins.csv".
Phrase loading_activity(const Loading *loading);
double loading_progress(Loading *loading);

void loading_generate(App *app, CsRecipe recipe);

#endif
