// Further files, laid over the document beside the algorithms' results.
#ifndef COINSHELF_APP_COMPARING_H
#define COINSHELF_APP_COMPARING_H

#include "app/feed.h"
#include "core/algorithms.h"
#include "core/check.h"
#include "scene/scene.h"

typedef struct App App;

enum { MOST_COMPARISONS = MAX_TRACKS - CS_ALGORITHM_COUNT };

typedef struct {
    Phrase name;
    Feed *feed;
    bool watched;
    ShelfList list;
    Placement placed; // a disk has the id of its twin in the document, or its own with FOREIGN_ID
    CsCheck check;
    size_t missing, extra; // disks, against the document's
    Phrase strangers;      // names the first of each
    Phrase trouble;
} Comparison;

typedef struct {
    Comparison files[MOST_COMPARISONS];
    size_t count;
} Comparing;

void comparing_add(App *app, Source source, const ReadOptions *options, bool watch);
void comparing_update(App *app);
// The document's page or its radii have changed.
void comparing_refresh(App *app);
void comparing_close(App *app);

// Where it first differs from the row. Empty until the file is read.
Phrase comparison_difference(const App *app, const Comparison *comparison);

// The shelf with the document's page number, or else the last. NULL until the file is read.
const Shelf *comparison_shelf(const App *app, const Comparison *comparison);

#endif
