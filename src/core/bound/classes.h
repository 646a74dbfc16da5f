// Disks of nearly equal size, taken together.
#ifndef COINSHELF_CORE_BOUND_CLASSES_H
#define COINSHELF_CORE_BOUND_CLASSES_H

#include "core/geometry.h"

enum { CS_WALL_CLASS = 0, CS_MOST_CLASSES = 192 };

typedef struct {
    size_t first, count; // ranks
    double size;         // of its smallest disk
    double width;        // from there to its largest
    double excess;       // of all its sizes over the smallest; rounded down
    // Any finite values from 0 up give a true bound.
    double discount; // the price is this far below the cost of the cheapest gap between two of the class
    double partner;  // the size of the neighbours that its disks are taken to touch
} CsClass;

typedef struct {
    const double *radius; // borrowed, by rank
    double unit;          // about the size below which disks hide
    size_t count;
    CsClass at[CS_MOST_CLASSES + 1]; // the wall, and then `count` classes by falling size
} CsClasses;

// One class of all the disks, of which there is at least one.
void cs_classes_init(CsClasses *classes, const double *ranked_radius, size_t count);

// Splits the classes whose width costs most, until there are `count` or each has one size.
void cs_classes_split(CsClasses *classes, size_t count);

#endif
