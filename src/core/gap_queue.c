#include "core/gap_queue.h"

#include "base/memory.h"

// Four children share a cache line, which halves the misses of a binary heap.
enum { CHILDREN = 4, LINE_BYTES = CHILDREN * sizeof(CsGap) };

static size_t parent_of(size_t at) {
    return (at - 1) / CHILDREN;
}

static size_t first_child_of(size_t at) {
    return at * CHILDREN + 1;
}

// Counts from 0, and takes the first of equals. A full family is compared without a branch to mispredict.
static inline size_t roomiest_child(CsGapQueue heap, size_t parent) {
    const size_t first = first_child_of(parent);
    const CsGap *const child = heap.gaps + first;
    if (first + CHILDREN <= heap.count) {
        const size_t one = child[1].room > child[0].room, other = 2 + (child[3].room > child[2].room);
        const bool later = cs_max(child[2].room, child[3].room) > cs_max(child[0].room, child[1].room);
        return one + (other - one) * later;
    }
    size_t best = 0;
    for (size_t i = 1; first + i < heap.count; i++)
        best = child[i].room > child[best].room ? i : best;
    return best;
}

static inline void note_change(CsGapQueue heap, size_t at) {
    if (at > 0)
        heap.guide[parent_of(at)] = (uint8_t)roomiest_child(heap, parent_of(at));
}

static inline void rise(CsGapQueue heap, size_t at, CsGap gap) {
    for (; at > 0 && heap.gaps[parent_of(at)].room < gap.room; at = parent_of(at)) {
        heap.gaps[at] = heap.gaps[parent_of(at)];
        note_change(heap, at);
    }
    heap.gaps[at] = gap;
    note_change(heap, at);
}

// The count is already lowered. The hole at the top sinks to the bottom, and the last gap rises from there.
static inline void replace_top(CsGapQueue heap) {
    note_change(heap, heap.count);
    size_t hole = 0;
    while (first_child_of(hole) < heap.count) {
        const size_t child = first_child_of(hole) + heap.guide[hole];
        heap.gaps[hole] = heap.gaps[child];
        note_change(heap, hole);
        hole = child;
    }
    rise(heap, hole, heap.gaps[heap.count]);
}

bool cs_gap_queue_init(CsGapQueue *queue, size_t capacity) {
    *queue = (CsGapQueue){.guide = NEW_ARRAY(uint8_t, capacity / CHILDREN + 1),
                          .allocation = NEW_ARRAY(CsGap, capacity + CHILDREN)};
    if (!queue->guide || !queue->allocation)
        return false;
    // Each family is to start a cache line.
    const size_t past_line = (uintptr_t)(queue->allocation + first_child_of(0)) % LINE_BYTES;
    queue->gaps = queue->allocation + (LINE_BYTES - past_line) / sizeof(CsGap);
    return true;
}

void cs_gap_queue_free(CsGapQueue *queue) {
    free(queue->guide);
    free(queue->allocation);
    *queue = (CsGapQueue){0};
}

void cs_gap_queue_push(CsGapQueue *queue, CsGap gap) {
    const size_t last = queue->count++;
    rise(*queue, last, gap);
}

void cs_gap_queue_pop(CsGapQueue *queue) {
    queue->count--;
    replace_top(*queue);
}
