// The exact search: it raises the lower bound, and finds a shortest order if it is given the time.
#ifndef COINSHELF_CORE_PROOF_PROOF_H
#define COINSHELF_CORE_PROOF_PROOF_H

#include "core/instance.h"

typedef struct CsProof CsProof;

typedef struct {
    double lower_bound;    // true for the instance; 0 if nothing is proved yet
    const uint32_t *ranks; // an order of all the disks, shorter than the span it was given; or NULL
    bool finished;         // more work would change nothing
} CsProofNews;

// Borrows the radii, which descend. NULL when out of memory. Its memory is capped.
CsProof *cs_proof_create(const double *ranked_radius, size_t count);
void cs_proof_destroy(CsProof *proof);

// These change only how long it takes, or whether it gives up. Low ones make a few disks reach the code that
// many would.
typedef struct {
    size_t unpriced; // the size by which a forest may grow before any prices are sought
    size_t forest;   // its largest size
    size_t front;    // the most fillings that a gap keeps; at least 1
    double stride;   // how far above its bound the search first aims, relatively; above 0
} CsProofLimits;

CsProof *cs_proof_create_limited(const double *ranked_radius, size_t count, CsProofLimits limits);

// Does about `work` thousandths of a round, a round being some 10 ms, against the shortest span known, which
// never rises between calls. The same calls give the same news. The ranks are good until the next call.
// Returns false when out of memory.
bool cs_proof_advance(CsProof *proof, double best_span, unsigned work, CsProofNews *news);

#endif
