// The shelves that a solver is tried on. Radii are whole numbers of steps, so they print exactly.
#ifndef COINSHELF_STRESS_DISKS_H
#define COINSHELF_STRESS_DISKS_H

#include "base/random.h"

#include <stdbool.h>

enum { STRESS_MOST_DISKS = 10000 };

typedef struct {
    double least, most; // in steps
    int decimals;
    double one; // the steps in a radius of 1
    size_t most_disks;
} DiskRange;

typedef struct {
    size_t count;
    double steps[STRESS_MOST_DISKS];
} Disks;

// Returns what is wrong with these limits, or NULL.
const char *disk_range_init(DiskRange *range, double least, double most, int decimals, size_t most_disks);
// The nearest whole number of steps in the range.
double disk_range_snap(const DiskRange *range, double steps);
// The same for multiples of `grain` steps, if the range has one.
double disk_range_round(const DiskRange *range, double steps, double grain);

// Shelves of one and two disks on which a misread input shows.
enum {
    PROBE_SMALL_PAIR = 0,
    PROBE_SMALL_TWINS = 2,
    PROBE_LARGE_PAIR = 4,
    PROBE_LARGE_TWINS = 6,
    PROBE_COUNT
};
void disks_probe(const DiskRange *range, size_t index, Disks *disks);

// Random disks of a kind that breaks solvers.
void disks_make(const DiskRange *range, size_t count, CsRandom *random, Disks *disks);
// Random disks that are seldom equal or hidden. Few of their orders are shortest, so a weak search shows.
void disks_make_plain(const DiskRange *range, size_t count, CsRandom *random, Disks *disks);
void disks_shuffle(Disks *disks, CsRandom *random);

#endif
