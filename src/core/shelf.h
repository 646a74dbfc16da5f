// A shelf as a user or a file has it: disks in order, with names, and perhaps with positions.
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

// {0} is the empty shelf. A disk keeps its id through every edit; ids start as the rows of the file.
typedef struct {
    size_t count, capacity;
    double *radius;
    uint32_t *id;
    double *x; // footpoints that a file gave, ascending; NULL when the shelf is placed tightly
    uint32_t next_id;
    Labels labels;
    double x_rounding; // how far the file's few digits may have moved a footpoint
} Shelf;

// Every function that returns bool returns false when out of memory, and then changes nothing.

bool shelf_reserve(Shelf *shelf, size_t count);
// Adds a disk with the next id at the right end. For shelves without x.
bool shelf_append(Shelf *shelf, double radius);
bool shelf_copy(Shelf *copy, const Shelf *shelf);
// Afterwards slot i holds what slot order[i] held.
bool shelf_permute(Shelf *shelf, const uint32_t *order);
// The slot of a disk, or SIZE_MAX. O(n).
size_t slot_of_id(const uint32_t *ids, size_t count, uint32_t id);
// The first slot whose disk has this name, or SIZE_MAX. O(n).
size_t slot_of_name(const Labels *labels, const uint32_t *ids, size_t count, const char *name, size_t length);
// Whether the same disks, by name and radius, stand in the same places. O(n).
bool shelves_equal(const Shelf *one, const Shelf *other);
// It is placed tightly from now on.
void shelf_drop_positions(Shelf *shelf);
void shelf_free(Shelf *shelf);

// The automatic names are A … Z, A2 … Z2, A3 …; an empty text restores one. length ≤ LABEL_MAX_BYTES.
bool labels_set(Labels *labels, uint32_t id, const char *text, size_t length);
Label labels_get(const Labels *labels, uint32_t id);

// A copy of the text with a terminating zero, or NULL.
char *copy_text(const char *text, size_t length);

#endif
