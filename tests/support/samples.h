// Seeded instances and placements, the same on every machine.
#ifndef COINSHELF_SUPPORT_SAMPLES_H
#define COINSHELF_SUPPORT_SAMPLES_H

#include <coinshelf/coinshelf.h>

enum { SAMPLE_MOST = 64 };

typedef enum {
    SPREAD_UNIFORM,    // radii 1 to 100
    SPREAD_NARROW,     // radii 1 to 4: always a linear case
    SPREAD_WIDE,       // log-uniform over four decades
    SPREAD_FEW_VALUES, // many equal radii
    SPREAD_EXACT_FITS, // sizes 1/k, so that disks fill gaps exactly
    SPREAD_COUNT
} Spread;

typedef struct {
    size_t count;
    double radius[SAMPLE_MOST];
    double x[SAMPLE_MOST]; // a placement from a wall at 0
    double span;
} Sample;

void fill_radii(uint64_t seed, Spread spread, double *radius, size_t count);

// These radii, placed tightly by the definition.
Sample sample_of(const double *radius, size_t count);
#define SAMPLE(...)                                                                                          \
    sample_of((const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

// From 1 to `most` disks, placed tightly. Successive seeds go through every spread at scales 1, 1e-9 and 1e9.
Sample sample_seeded(uint64_t seed, size_t most);

// The same order with room left before about half of the disks.
Sample sample_loosened(const Sample *sample, uint64_t seed);

// The same disks in an algorithm's order, at its footpoints. Fails unless that order is a permutation.
Sample sample_solved(const Sample *sample, coinshelf_algorithm algorithm);

// The other disks, placed tightly.
Sample sample_without(const Sample *sample, size_t taken);

// With one more disk at index `slot`, placed tightly.
Sample sample_with(const Sample *sample, size_t slot, double radius);

#endif
