// Slow answers straight from the definitions. They share no code with the core.
#ifndef COINSHELF_SUPPORT_REFERENCE_H
#define COINSHELF_SUPPORT_REFERENCE_H

#include <stddef.h>

enum { BRUTE_FORCE_MOST = 10, SPLIT_MOST = 13 };

// The footpoint distance of two touching disks.
double reference_reach(double radius, double other_radius);

// Places each disk against every earlier one, fills x[count] and returns the span. O(n²).
double reference_place(const double *radius, size_t count, double *x);
double reference_span(const double *radius, size_t count);

// The least span of any order of at most BRUTE_FORCE_MOST disks. O(n!).
double reference_optimum(const double *radius, size_t count);

// The same for at most SPLIT_MOST disks, with no bounds and no symmetries. O(3ⁿ).
double reference_optimum_by_splitting(const double *radius, size_t count);

// Fails unless the footpoints ascend, no two disks overlap, and the walls are at 0 and `span`. O(n²).
void assert_valid_placement(const double *radius, const double *x, size_t count, double span);

#endif
