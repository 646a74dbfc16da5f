#include "core/search/fill.h"

#include "base/memory.h"
#include "core/algorithms.h"
#include "core/gap_queue.h"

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

// The disk leans on its smaller neighbour, and widens a gap that is too small for it.
static void put_in_roomiest(Filling *filling, uint32_t disk) {
    const CsGap gap = filling->queue.gaps[0];
    cs_gap_queue_pop(&filling->queue);
    const double size = sqrt(filling->radius[disk]);
    const double left = reach(filling, gap.left, size), right = reach(filling, gap.right, size);
    const double width = reach(filling, gap.left, gap.room) + reach(filling, gap.right, gap.room);
    const double spare = cs_max(0, width - left - right);
    join(filling, gap.left, disk, left + (left > right ? spare : 0));
    join(filling, disk, gap.right, right + (left > right ? 0 : spare));
}

bool cs_chain_and_fill(const double *ranked_radius, size_t count, size_t chained, uint32_t *ranks,
                       CsRecord *record) {
    Filling filling = {ranked_radius, NEW_ARRAY(uint32_t, count), 0, {NEW_ARRAY(CsGap, count + 1), 0}};
    bool going = filling.next && filling.queue.gaps;
    record->out_of_memory |= !going;
    if (going) {
        cs_linear_ranks(ranked_radius, chained, ranks);
        join(&filling, CS_NONE, ranks[0], ranked_radius[ranks[0]]);
        for (size_t i = 1; i < chained; i++)
            join(&filling, ranks[i - 1], ranks[i],
                 cs_reach(ranked_radius[ranks[i - 1]], ranked_radius[ranks[i]]));
        join(&filling, ranks[chained - 1], CS_NONE, ranked_radius[ranks[chained - 1]]);
    }
    for (size_t disk = chained; going && disk < count; disk++) {
        put_in_roomiest(&filling, (uint32_t)disk);
        going = disk % CS_DISKS_PER_REPORT != 0 || cs_record_report(record);
    }
    for (uint32_t disk = filling.first; going && disk != CS_NONE; disk = filling.next[disk])
        *ranks++ = disk;
    free(filling.next);
    free(filling.queue.gaps);
    return going;
}
