// Disks with their footpoints, kept in the form that drawing needs. A Placement owns its arrays, which go
// from left to right, and knows which disks touch and which are hidden. For a shelf of millions it also keeps
// the largest radius of each block of disks, so that a frame can pass over a whole block, and a drag places
// again only the disks that it disturbs.
#ifndef COINSHELF_SCENE_PLACEMENT_H
#define COINSHELF_SCENE_PLACEMENT_H

#include "core/placement.h"

// The disks in a block: enough to save most of a frame's work, and few enough to go through when it shows.
enum { PLACEMENT_BLOCK = 32 };
// This many disks are placed in a millisecond or two.
enum { QUICKLY_PLACED = 50000 };

// {0} is empty.
typedef struct {
    size_t count, capacity;
    double *radius, *x;
    uint32_t *id;
    CsLinks *links;
    CsMarks *marks;
    float *block_largest; // the largest radius among each PLACEMENT_BLOCK disks, never rounded down
    CsPlacement geometry;
    size_t hidden;       // the number of hidden disks
    bool tight;          // Each disk is as far left as it goes, and not where a file put it.
    bool marks_outdated; // `marks` and `hidden` are out of date until placement_tighten.
    bool overlapping;    // Some disks overlap, so it shows neither gaps nor hidden disks.
} Placement;

// Functions that return bool return false when out of memory, and leave the placement empty.

// Makes room for this many disks. The caller then fills radius and id, and calls one of the next two.
bool placement_resize(Placement *placed, size_t count);
bool placement_tighten(Placement *placed);
// For footpoints that the caller filled in. Disks that are within `slack` count as touching.
void placement_accept_positions(Placement *placed, double slack);

void placement_mark_overlapping(Placement *placed);

// Disks from two arrays, in the given order if there is one, at the given footpoints if there are any.
bool placement_assign(Placement *placed, size_t count, const double *radius, const uint32_t *id,
                      const uint32_t *order, const double *x);
// Places them tightly, and leaves the marks outdated, since they take three times as long as the rest.
bool placement_assign_unmarked(Placement *placed, size_t count, const double *radius, const uint32_t *id);
void placement_free(Placement *placed);

// The two changes that a drag makes at every frame. Both leave the placement placed tightly, to rounding. On
// a placement that was tight they redo only the slots that changed and those within reach of them, and shift
// the rest. Where a giant brings too many within reach, they leave the marks outdated.
bool placement_move(Placement *placed, size_t from, size_t to);
bool placement_set_radius(Placement *placed, size_t slot, double radius);

// Takes on these disks, redoing only the stretch that differs. It too may leave the marks outdated.
bool placement_follow(Placement *placed, size_t count, const double *radius, const uint32_t *id);

// Brings block_largest up to date with the radii of a stretch.
void placement_measure_blocks(Placement *placed, CsStretch stretch);

static inline double placement_span(const Placement *placed) {
    return placed->geometry.right - placed->geometry.left;
}

// The number of values below `limit` in an ascending array.
size_t count_below(const double *ascending, size_t count, double limit);

// Moves one disk within parallel arrays, shifting those between.
void move_disk(double *radius, uint32_t *id, size_t from, size_t to);

#endif
