// A priority queue of the gaps between neighbours, roomiest first.
#ifndef COINSHELF_CORE_GAP_QUEUE_H
#define COINSHELF_CORE_GAP_QUEUE_H

#include "core/geometry.h"

typedef struct {
    double room;          // the size of the largest disk that fits
    uint32_t left, right; // ranks
} CsGap;

typedef struct {
    CsGap *gaps; // the caller's, large enough; the roomiest is gaps[0]
    size_t count;
} CsGapQueue;

void cs_gap_queue_push(CsGapQueue *queue, CsGap gap);
void cs_gap_queue_pop(CsGapQueue *queue);

#endif
