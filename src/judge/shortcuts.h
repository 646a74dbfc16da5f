// Most faulty solvers place an order with a formula that is too simple: it keeps only neighbours apart, or
// puts a wall at an end disk. A Shortcut describes such a formula. This places disks by it, and finds the
// order that a solver with it would take for the shortest, so that mistakes.c can compare.
#ifndef COINSHELF_JUDGE_SHORTCUTS_H
#define COINSHELF_JUDGE_SHORTCUTS_H

#include "core/placement.h"
#include "judge/claim.h"

typedef enum {
    LEFT_AT_FIRST_DISK, // the wall touches the first disk, whatever sticks out behind it
    LEFT_PUSHES,        // a disk that would cross the wall moves right
    LEFT_MEASURED       // the wall moves to the disk that sticks out furthest
} LeftWall;

typedef struct {
    bool neighbours_only;
    LeftWall left;
    bool right_at_last_disk;
} Shortcut;

// Fills x[count] and links[count], and returns the walls as that formula has them. O(n).
Range shortcut_place(Shortcut shortcut, const double *radius, size_t count, double *x, CsLinks *links);

// The search goes through orders, whose number soon grows beyond reach.
enum { MOST_SEARCHED_DISKS = 12 };

// Whether the least span of all orders, by that formula, is known to lie in the range. If so, fills
// order[count] with indices that give it. For at most MOST_SEARCHED_DISKS. Returns false when out of memory.
bool shortcut_search(Shortcut shortcut, const CsInstance *instance, Range range, uint32_t *order,
                     bool *found);

#endif
