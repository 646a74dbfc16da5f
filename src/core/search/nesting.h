// An order that can be cut and joined anywhere, at a cost that grows only with the depth of its nesting.
//
// Two disks can touch only if all between them are smaller, and such a pair is a gap. Its width is the
// distance at which the two touch, or if that is more, the widths of the two gaps into which the largest disk
// inside splits it. The span is the sum of what each gap adds to its contents. Every gap is kept by its
// smaller disk, on the side that faces it. Sides know no left or right, so turning a run round costs nothing.
#ifndef COINSHELF_CORE_SEARCH_NESTING_H
#define COINSHELF_CORE_SEARCH_NESTING_H

#include "core/geometry.h"

// Disk d has the sides 2d and 2d + 1. The two ends come first, and then the other disks by decreasing size.
enum { CS_LEFT_END = 0, CS_RIGHT_END = 2, CS_FIRST_SIDE = 4 };

typedef struct {
    double size;         // 0 for a wall
    double width, added; // of the gap that it faces
    uint32_t larger;     // the side across that gap, or CS_NONE if a cut comes first
    uint32_t neighbour;  // the side next to it
} CsDiskSide;

static inline uint32_t cs_back(uint32_t side) {
    return side ^ 1;
}

// Parts a side from its neighbour. Returns the length that this saves.
static inline double cs_cut(CsDiskSide *sides, uint32_t one, size_t *steps) {
    double saved = 0;
    for (uint32_t other = sides[one].neighbour; other != CS_NONE; ++*steps) {
        const uint32_t smaller = one > other ? one : other;
        one = one > other ? other : one;
        saved += sides[smaller].added;
        sides[smaller].larger = CS_NONE;
        other = sides[cs_back(smaller)].larger;
    }
    return saved;
}

// Makes neighbours of the free sides of two pieces. Returns the length that this adds.
static inline double cs_join(CsDiskSide *sides, uint32_t one, uint32_t other, size_t *steps) {
    sides[one].neighbour = other;
    sides[other].neighbour = one;
    double added = 0;
    for (double contents = 0; other != CS_NONE; ++*steps) {
        const uint32_t smaller = one > other ? one : other;
        one = one > other ? other : one;
        CsDiskSide *const side = &sides[smaller];
        side->larger = one;
        side->width = cs_max(contents, side->size * (sides[one].size > 0 ? 2 * sides[one].size : side->size));
        side->added = side->width - contents;
        added += side->added;
        contents = side->width + sides[cs_back(smaller)].width;
        other = sides[cs_back(smaller)].larger;
    }
    return added;
}

// Whether a side of a whole order looks towards the right end.
static inline bool cs_faces_right(const CsDiskSide *sides, uint32_t side) {
    while (side >= CS_FIRST_SIDE)
        side = cs_back(sides[side].larger);
    return side == cs_back(CS_RIGHT_END);
}

#endif
