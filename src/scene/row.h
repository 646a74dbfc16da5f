// A placement made ready to draw: it owns its disks, knows their contacts, and can skip what is out of sight.
#ifndef COINSHELF_SCENE_ROW_H
#define COINSHELF_SCENE_ROW_H

#include "core/placement.h"

enum { ROW_BLOCK = 32 };

// {0} is empty.
typedef struct {
    size_t count;
    double *radius, *x;
    uint32_t *id;
    CsLinks *links;
    CsMarks *marks;
    float *block_largest; // the largest radius among each ROW_BLOCK disks, never rounded down
    CsPlacement placement;
    size_t hidden;
    bool tight;       // placed here, not at footpoints from elsewhere
    bool overlapping; // so that it has neither gaps nor hidden disks
} Row;

// Functions that return bool return false when out of memory, and leave the row empty.

// Makes room for this many disks. The caller then fills radius and id, and calls one of the next two.
bool row_resize(Row *row, size_t count);
bool row_place_tightly(Row *row);
// For footpoints that the caller filled in, good to `slack`.
void row_accept_positions(Row *row, double slack);

void row_mark_overlapping(Row *row);

// Disks from two arrays, in the given order if there is one, at the given footpoints if there are any.
bool row_assign(Row *row, size_t count, const double *radius, const uint32_t *id, const uint32_t *order,
                const double *x);
void row_free(Row *row);

// The two changes that a drag makes at every frame. Both leave the row placed tightly, to rounding. On a row
// that was tight they redo only the slots that changed and those within reach of them, and shift the rest.
bool row_move(Row *row, size_t from, size_t to);
bool row_set_radius(Row *row, size_t slot, double radius);

// Brings block_largest up to date with the radii of a stretch.
void row_measure_blocks(Row *row, CsStretch stretch);

static inline double row_span(const Row *row) {
    return row->placement.right - row->placement.left;
}

// The number of values below `limit` in an ascending array.
size_t count_below(const double *ascending, size_t count, double limit);

// Moves one disk within parallel arrays, shifting those between.
void move_disk(double *radius, uint32_t *id, size_t from, size_t to);

#endif
