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

// The same queue, with the same order among equal gaps, and a guide to each gap's roomiest child. The guide
// fits in the cache when the gaps do not, so a pop finds its whole path without waiting for them.
typedef struct {
    CsGapQueue heap;
    uint8_t *guide;
    CsGap *allocation;
} CsGuidedQueue;

// Returns false when out of memory. Free the queue either way.
bool cs_guided_queue_init(CsGuidedQueue *queue, size_t capacity);
void cs_guided_queue_free(CsGuidedQueue *queue);
void cs_guided_queue_push(CsGuidedQueue *queue, CsGap gap);
void cs_guided_queue_pop(CsGuidedQueue *queue);

// The second roomiest gap, or zeros if there is none.
static inline CsGap cs_guided_queue_runner_up(const CsGuidedQueue *queue) {
    return queue->heap.count > 1 ? queue->heap.gaps[1 + queue->guide[0]] : (CsGap){0};
}

#endif
