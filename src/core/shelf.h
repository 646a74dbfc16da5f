// A shelf as a user or a file has it: disks in order, with names. A file holds one or more.
#ifndef COINSHELF_CORE_SHELF_H
#define COINSHELF_CORE_SHELF_H

#include "core/geometry.h"

enum { LABEL_MAX_BYTES = 256 };

typedef struct {
    char text[LABEL_MAX_BYTES + 1];
} Label;

// Names by disk id. Text is only ever added, so an offset stays good for undo.
typedef struct {
    uint32_t *offset; // into text; 0 for a disk that goes by its automatic name
    size_t count, capacity;
    char *text;
    size_t text_used, text_capacity;
} Labels;

// From the best to the worst.
typedef enum { RULING_NONE, RULING_RIGHT, RULING_UNDECIDED, RULING_WRONG } Ruling;

// Whose placement a page shows.
typedef enum {
    SHOWS_EXPECTED,      // ours, which meets the task, since the solver printed none
    SHOWS_MISTAKE,       // ours, made with the mistake that would print the solver's answer
    SHOWS_PRINTED_ORDER, // the solver's order, placed tightly
    SHOWS_PRINTED_POSITIONS
} PageShows;

// What makes a shelf the picture of a solver's answer. {0} for any other shelf.
typedef struct {
    Ruling ruling;
    PageShows shows;
    double allowed_depth; // of an overlap that the judge lets pass
} Judged;

// {0} is the empty shelf. A disk keeps its id through every edit; ids start as the rows of the file.
typedef struct {
    size_t count, capacity;
    double *radius;
    uint32_t *id;
    double *x; // footpoints that a file gave, ascending; NULL when the shelf is placed tightly
    uint32_t next_id;
    Labels labels;
    char *caption;         // or NULL
    char *show;            // how a lesson's page is to be shown; or NULL
    double x_rounding;     // how far the file's few digits may have moved a footpoint
    double claimed_span;   // what the file says the span is; 0 if it does not
    double claim_rounding; // the same for that
    double claimed_left;   // where that span starts, from the left wall; not 0 if the claim ignores the wall
    Judged judged;
    uint64_t edit_stamp; // names the latest edit in the window; 0 for a shelf as it was read
} Shelf;

typedef struct {
    Shelf *shelves;
    size_t count, capacity;
} ShelfList;

// Every function that returns bool returns false when out of memory, and then changes nothing.

bool shelf_reserve(Shelf *shelf, size_t count);
// Adds a disk with the next id at the right end. For shelves without x.
bool shelf_append(Shelf *shelf, double radius);
bool shelf_copy(Shelf *copy, const Shelf *shelf);
// Afterwards slot i holds what slot order[i] held.
bool shelf_permute(Shelf *shelf, const uint32_t *order);
// The slot of a disk, or SIZE_MAX. O(n).
size_t slot_of_id(const uint32_t *ids, size_t count, uint32_t id);
// Leaves the disks, without the positions, the claim and the verdict of a solver's answer.
void shelf_drop_answer(Shelf *shelf);
void shelf_free(Shelf *shelf);

// The automatic names are A … Z, A2 … Z2, A3 …; an empty text restores one. length ≤ LABEL_MAX_BYTES.
bool labels_set(Labels *labels, uint32_t id, const char *text, size_t length);
Label labels_get(const Labels *labels, uint32_t id);

// A new empty shelf at the end of the list, or NULL. Pointers to the other shelves go stale.
Shelf *shelf_list_add(ShelfList *list);
bool shelf_list_copy(ShelfList *copy, const ShelfList *list);
// Moves the shelves of `more` to the end of the list.
bool shelves_append(ShelfList *list, ShelfList *more);
void shelf_list_free(ShelfList *list);

// A copy of the text with a terminating zero, or NULL.
char *copy_text(const char *text, size_t length);

#endif
