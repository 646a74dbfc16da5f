// The class bound: a lower bound for any number of disks, which charges for the room that hidden disks take.
#ifndef COINSHELF_CORE_BOUND_CLASS_BOUND_H
#define COINSHELF_CORE_BOUND_CLASS_BOUND_H

#include "core/instance.h"

// Starts as all zeros.
typedef struct {
    double lower_bound; // true for the instance; 0 if nothing is proved yet
    bool finished, out_of_memory;
    struct CsPricing *pricing; // under 4 MB, and only until it is finished
} CsClassBound;

// Does about `work` thousandths of a round, a round being some 10 ms, on an instance that is not empty and is
// the same in every call. The same calls give the same bounds.
void cs_class_bound_advance(CsClassBound *bound, const CsInstance *instance, unsigned work);
void cs_class_bound_free(CsClassBound *bound);

#endif
