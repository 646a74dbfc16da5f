// Lets the user lay other files over the document, to see where two solutions differ. Each file is read in
// the background. A job then pairs its disks with those of the page that is shown (a disk's partner is its
// "twin"), so that the same disk can be followed from one placement to the other.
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
    PageList list;
    Placement placed; // a disk has the id of its twin in the document, or its own with FOREIGN_ID
    CsCheck check;
    size_t missing, extra; // how many of the document's disks the file lacks, and how many it adds
    Phrase strangers;      // names the first missing disk and the first extra one
    Phrase trouble;
    bool unmatched;  // the placement is empty until a job has paired the disks
    bool was_paired; // it has been paired before, so its progress bar leaves out the reading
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
// Returns at once, even while the file is being paired. comparisons_close waits for every pairing to end.
void comparisons_remove(Comparisons *comparisons, size_t index);
void comparisons_close(Comparisons *comparisons);

// Whether it is being read for the first time, or paired. If so, it gives the share done.
bool comparison_awaited(const Comparison *comparison, double *share);

// Where it first differs from the document's placement. Empty until the file is read.
Phrase comparison_difference(const Comparison *comparison, const Document *document, const Placement *here);

// The shelf with the document's page number, or else the last. NULL until the file is read.
const Shelf *comparison_shelf(const Comparison *comparison, const Document *document);

#endif
