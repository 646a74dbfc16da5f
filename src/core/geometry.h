// The few formulas that everything else is built on.
#ifndef COINSHELF_CORE_GEOMETRY_H
#define COINSHELF_CORE_GEOMETRY_H

#include <coinshelf/coinshelf.h>
#include <math.h>

// Stands for a wall, or for no disk, where a disk's index is expected.
#define CS_NONE UINT32_MAX

// Rounding that sums of coordinates may have gathered, relative to them: 64 units in the last place.
#define CS_ROUNDING 0x1p-46

// Spans this close, relatively, count as equal.
#define CS_PROOF_TOLERANCE 1e-9

// A relative difference below this comes from the order of a sum, and is far below any that a proof tells
// apart.
#define ROUNDING_NOISE (CS_PROOF_TOLERANCE / 1000)

// Unlike fmax and fmin these ignore NaN, and so compile to one instruction.
static inline double cs_max(double a, double b) {
    return a > b ? a : b;
}

static inline double cs_min(double a, double b) {
    return a < b ? a : b;
}

static inline double cs_clamp(double value, double low, double high) {
    return cs_max(low, cs_min(value, high));
}

static inline size_t cs_fewer(size_t a, size_t b) {
    return a < b ? a : b;
}

// The footpoint distance of two touching disks (Lemma 1). One root of the product keeps equal radii exact.
static inline double cs_reach(double radius, double other_radius) {
    return 2 * sqrt(radius * other_radius);
}

static inline bool cs_radius_in_range(double radius) {
    return radius >= COINSHELF_MIN_RADIUS && radius <= COINSHELF_MAX_RADIUS;
}

static inline bool cs_meets_bound(double span, double bound) {
    return span <= bound * (1 + CS_PROOF_TOLERANCE);
}

#endif
