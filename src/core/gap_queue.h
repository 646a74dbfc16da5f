// A priority queue of the gaps between neighbours, roomiest first. It is a heap with a guide to each gap's
// roomiest child. The guide fits in the cache when the gaps do not, so a pop finds its path without waiting.
#ifndef COINSHELF_CORE_GAP_QUEUE_H
#define COINSHELF_CORE_GAP_QUEUE_H

#include "core/geometry.h"

typedef struct {
    double room;          // the size of the largest disk that fits
    uint32_t left, right; // ranks
} CsGap;

typedef struct {
    CsGap *gaps; // The roomiest is gaps[0].
    size_t count;
    uint8_t *guide;
    CsGap *allocation;
} CsGapQueue;

// Returns false when out of memory. Free the queue either way.
bool cs_gap_queue_init(CsGapQueue *queue, size_t capacity);
void cs_gap_queue_free(CsGapQueue *queue);
void cs_gap_queue_push(CsGapQueue *queue, CsGap gap);
void cs_gap_queue_pop(CsGapQueue *queue);

// The second roomiest gap, or zeros if there is none.
static inline CsGap cs_gap_queue_runner_up(const CsGapQueue *queue) {
    return queue->count > 1 ? queue->gaps[1 + queue->guide[0]] : (CsGap){0};
}

#endif
