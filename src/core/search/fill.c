#include "core/search/fill.h"

#include "base/memory.h"
#include "core/gap_queue.h"
#include "core/placement.h"
#include "system/threads.h"

typedef struct {
    const double *radius; // by rank
    uint32_t *next;       // by rank
    uint32_t first;
    CsGapQueue queue;
} Filling;

// Either neighbour may be CS_NONE, the wall.
static void join(Filling *filling, uint32_t left, uint32_t right, double distance) {
    *(left == CS_NONE ? &filling->first : &filling->next[left]) = right;
    double room = 0;
    if (left == CS_NONE || right == CS_NONE) {
        const double radius = filling->radius[left == CS_NONE ? right : left];
        room = sqrt(radius + distance) - sqrt(radius);
    } else {
        room = distance / (2 * (sqrt(filling->radius[left]) + sqrt(filling->radius[right])));
    }
    cs_gap_queue_push(&filling->queue, (CsGap){room, left, right});
}

// How near a disk of this size comes to a neighbour or a wall.
static double reach(const Filling *filling, uint32_t neighbour, double size) {
    return neighbour == CS_NONE ? size * size : 2 * size * sqrt(filling->radius[neighbour]);
}

// The disk leans on its smaller neighbour, and widens a gap that is too small for it. Returns whether it
// fitted.
static bool put_in_roomiest(Filling *filling, uint32_t disk) {
    const CsGap gap = filling->queue.gaps[0];
    cs_gap_queue_pop(&filling->queue);
    const double size = sqrt(filling->radius[disk]);
    const double left = reach(filling, gap.left, size), right = reach(filling, gap.right, size);
    const double width = reach(filling, gap.left, gap.room) + reach(filling, gap.right, gap.room);
    const double spare = cs_max(0, width - left - right);
    join(filling, gap.left, disk, left + (left > right ? spare : 0));
    join(filling, disk, gap.right, right + (left > right ? 0 : spare));
    return size <= gap.room;
}

static bool list_gaps(Filling *filling, const uint32_t *ranks, size_t count, double *x) {
    double span;
    for (size_t i = 0; i < count; i++)
        x[i] = filling->radius[ranks[i]];
    if (!cs_place(x, count, x, &span))
        return false;
    join(filling, CS_NONE, ranks[0], x[0]);
    for (size_t i = 1; i < count; i++)
        join(filling, ranks[i - 1], ranks[i], x[i] - x[i - 1]);
    join(filling, ranks[count - 1], CS_NONE, span - x[count - 1]);
    return true;
}

size_t cs_fill(const double *ranked_radius, size_t placed, size_t count, uint32_t *ranks, CsFillEnd end,
               CsRecord *record) {
    if (placed == count)
        return count;
    const double start = cs_seconds();
    Filling filling = {ranked_radius, NEW_ARRAY(uint32_t, count), 0, {0}};
    bool going = filling.next && cs_gap_queue_init(&filling.queue, count + 1) &&
                 list_gaps(&filling, ranks, placed, record->trial_x);
    record->out_of_memory |= !going;
    size_t fitting = placed;
    for (size_t disk = placed; going && disk < count; disk++) {
        fitting = put_in_roomiest(&filling, (uint32_t)disk) ? fitting : disk + 1;
        going = disk % CS_DISKS_PER_REPORT != 0 || cs_record_report(record) ||
                (end == CS_FILL_TO_THE_END && !cs_record_closed(record));
    }
    for (uint32_t disk = filling.first; going && disk != CS_NONE; disk = filling.next[disk])
        *ranks++ = disk;
    free(filling.next);
    cs_gap_queue_free(&filling.queue);
    if (count == record->instance->count)
        record->filling = cs_seconds() - start;
    return going ? fitting : 0;
}
