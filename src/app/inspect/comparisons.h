// Further files, laid over the document beside the algorithms' results.
#ifndef COINSHELF_APP_INSPECT_COMPARISONS_H
#define COINSHELF_APP_INSPECT_COMPARISONS_H

#include "app/document/document.h"
#include "app/document/source_reader.h"
#include "app/notice.h"
#include "core/algorithms.h"
#include "scene/scene.h"

enum { MOST_COMPARISONS = MAX_TRACKS - CS_ALGORITHM_COUNT };

typedef struct MatchJob MatchJob;

typedef struct {
    Phrase name;
    SourceReader *reader;
    ShelfList list;
    Placement placed; // a disk has the id of its twin in the document, or its own with FOREIGN_ID
    CsCheck check;
    size_t missing, extra; // disks, against the document's
    Phrase strangers;      // names the first of each
    Phrase trouble;
    bool unmatched;  // the placement is empty until a job has paired the disks
    bool was_paired; // so reading it is no longer a part of the wait
    MatchJob *job;
} Comparison;

typedef struct {
    Comparison files[MOST_COMPARISONS];
    size_t count;
    bool drawn[MAX_TRACKS]; // stands in for the layers' own while a file is laid over the shelf
    MatchJob *abandoned;    // a list of the pairings that still run for files that were removed
} Comparisons;

void comparisons_add(Comparisons *comparisons, Source source, const ReadOptions *options, bool watch,
                     Wake *wake, Notice *news);
// Takes in what has been read or paired, and starts pairing where that is due.
void comparisons_update(Comparisons *comparisons, const Document *document, Wake *wake, Notice *news);
// Their disks are to be paired again with those of the document's page.
void comparisons_unmatch(Comparisons *comparisons);
bool comparisons_busy(const Comparisons *comparisons);
bool comparisons_shown(const Comparisons *comparisons);
// It does not wait for the file's pairing to end, as closing them all does.
void comparisons_remove(Comparisons *comparisons, size_t index);
void comparisons_close(Comparisons *comparisons);

// Whether it is being read for the first time, or paired. If so, it gives the share done.
bool comparison_awaited(const Comparison *comparison, double *share);

// Where it first differs from the document's placement. Empty until the file is read.
Phrase comparison_difference(const Comparison *comparison, const Document *document, const Placement *here);

// The shelf with the document's page number, or else the last. NULL until the file is read.
const Shelf *comparison_shelf(const Comparison *comparison, const Document *document);

#endif
