// The order that is being annealed. It leaves out the disks that are small enough to hide anywhere, and may
// be a pattern, in which each disk stands for several of near rank.
#ifndef COINSHELF_CORE_SEARCH_DRAFT_H
#define COINSHELF_CORE_SEARCH_DRAFT_H

#include "core/search/anneal_sweep.h"
#include "core/search/best_record.h"

enum { CS_PATTERN_DISKS = 1400, CS_DRAFT_DISKS = 1 << 17 }; // at most: in a new pattern, and in any draft

typedef struct {
    CsRecord *record;
    size_t chain_length, workers;
    size_t active;  // how many of the largest disks matter; grows when another fails to hide
    size_t covered; // how many the draft stands for
    size_t repeats; // of a pattern, and otherwise 1
    CsSweep sweep;
    double *radius;  // of a pattern
    uint32_t *ranks; // room for all the disks
} CsDraft;

// Free it whether or not this succeeds.
bool cs_draft_init(CsDraft *draft, CsRecord *record, size_t chain_length, size_t workers);
void cs_draft_free(CsDraft *draft);

// These replace the order: by the record's, by a new pattern, or by two repeats of the pattern. They do
// nothing once the record is closed, and close it when out of memory.
void cs_draft_record(CsDraft *draft);
void cs_draft_pattern(CsDraft *draft);
void cs_draft_double(CsDraft *draft);

// Completes the order and offers it to the record. Returns its span, or infinity if the record is closed.
double cs_draft_offer(CsDraft *draft);

#endif
