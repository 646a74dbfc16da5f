// What a search has found so far, how much of its budget is left, and its reports to the caller.
#ifndef COINSHELF_CORE_SEARCH_BEST_RECORD_H
#define COINSHELF_CORE_SEARCH_BEST_RECORD_H

#include "core/algorithms.h"

// A slow pass over the disks reports this often.
enum { CS_DISKS_PER_REPORT = 1 << 16 };

typedef struct {
    const CsInstance *instance;
    const coinshelf_options *options;
    CsSolution *solution; // the shortest order, placed tightly
    uint32_t *ranks;      // the same order
    double *trial_x;
    double started, reported, time_limit; // seconds
    double placing, filling; // how long the last of each took, which is kept back for a final offer
    uint64_t rounds;
    bool cancelled, out_of_memory;
} CsRecord;

// Starts the clock, and the record with the given order. Free it whether or not this succeeds.
bool cs_record_init(CsRecord *record, const CsInstance *instance, const coinshelf_options *options,
                    CsSolution *solution);
void cs_record_free(CsRecord *record);

// Places an order of all the disks, and keeps it if it is the shortest yet. Returns its span.
double cs_record_offer(CsRecord *record, const uint32_t *ranks);

// Proved, cancelled or out of memory.
bool cs_record_closed(const CsRecord *record);

// Calls the progress function if that is due. Returns false when the record is closed or at a limit.
bool cs_record_report(CsRecord *record);

// In rounds: those counted under a work limit, and otherwise as many as the time should hold.
double cs_record_spent(const CsRecord *record);
double cs_record_budget(const CsRecord *record);

#endif
