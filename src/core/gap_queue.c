#include "core/gap_queue.h"

// Four children share a cache line, which halves the misses of a binary heap.
enum { CHILDREN = 4 };

static void rise(CsGap *gaps, size_t at, CsGap gap) {
    for (; at > 0 && gaps[(at - 1) / CHILDREN].room < gap.room; at = (at - 1) / CHILDREN)
        gaps[at] = gaps[(at - 1) / CHILDREN];
    gaps[at] = gap;
}

void cs_gap_queue_push(CsGapQueue *queue, CsGap gap) {
    rise(queue->gaps, queue->count++, gap);
}

void cs_gap_queue_pop(CsGapQueue *queue) {
    CsGap *const gaps = queue->gaps;
    const size_t count = --queue->count;
    size_t hole = 0;
    for (size_t first = 1; first < count; first = hole * CHILDREN + 1) {
        size_t best = first;
        if (first + CHILDREN <= count) {
            const size_t one = first + (gaps[first + 1].room > gaps[first].room);
            const size_t other = first + 2 + (gaps[first + 3].room > gaps[first + 2].room);
            best = one + (other - one) * (gaps[other].room > gaps[one].room);
        } else {
            for (size_t child = first + 1; child < count; child++)
                best = gaps[child].room > gaps[best].room ? child : best;
        }
        gaps[hole] = gaps[best];
        hole = best;
    }
    rise(gaps, hole, gaps[count]);
}
