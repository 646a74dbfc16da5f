// The numbers that a formula can ask about a page. The window fills them in from what it already has. Without
// a window, or for the disks as they were written, facts_work_out computes them.
#ifndef COINSHELF_APP_TEACH_FACTS_H
#define COINSHELF_APP_TEACH_FACTS_H

#include "core/algorithms.h"
#include "io/page.h"
#include "scene/placement.h"

// It borrows all that it points to. A number that is not known yet is NAN.
typedef struct {
    const Placement *placed;
    const Labels *labels;
    const Shelf *written;
    double result[CS_ALGORITHM_COUNT]; // the span of each
    bool exact_names;                  // A renamed disk is no longer found by its name as written.
    coinshelf_facts bounds;
    double unit_radius, supports; // the supports' unit disk, and their total
    double triples, target;       // m and B of the hardness construction; 0 for other disks
} Facts;

// Someone waits for this search. On a page of a lesson it nearly always ends in a proof within a frame.
#define CAPTION_SEARCH_SECONDS 0.2

// Places the shelf in `placed`, which the caller frees either way. `page` gives the unit and the disks as
// written. Best is searched for so many seconds, and stays unknown with 0. Returns false when out of memory.
bool facts_work_out(Facts *facts, const Page *page, const Shelf *shelf, double search_seconds,
                    Placement *placed);

// The first disk of that name, or else the disk that had it as written and was renamed, or for "#3" the third
// from the left. SIZE_MAX if there is none.
size_t slot_named(const Facts *facts, const char *name, size_t length);

// What a page's texts can call the disk in this slot: its name, or else its place, as "#3", if the name would
// not be read back as this disk.
Phrase name_for_texts(const Shelf *shelf, size_t slot);

#endif
