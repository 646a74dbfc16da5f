// A set of disks, sorted once for all the algorithms and bounds, and what holds for every order of it.
#ifndef COINSHELF_CORE_INSTANCE_H
#define COINSHELF_CORE_INSTANCE_H

#include "core/geometry.h"

// A disk's rank is its place by decreasing radius, equal ones in input order.
typedef struct {
    size_t count;
    const double *radius;  // borrowed, in input order
    uint32_t *index;       // by rank
    double *ranked_radius; // by rank
} CsInstance;

// Returns false when out of memory. Free the instance either way.
bool cs_instance_init(CsInstance *instance, const double *radius, size_t count);
void cs_instance_free(CsInstance *instance);

typedef struct {
    coinshelf_facts facts;
    size_t chain_length; // how many of the largest disks give the chain bound
    double support_unit; // the radius that gives the support bound
    double largest, smallest;
} CsBounds;

bool cs_find_bounds(const CsInstance *instance, CsBounds *bounds);
double cs_lower_bound(const CsBounds *bounds);
coinshelf_case cs_classify(const CsInstance *instance);

// The total length of the support intervals for one unit.
double cs_support_total(const double *radius, size_t count, double unit_radius);

#endif
