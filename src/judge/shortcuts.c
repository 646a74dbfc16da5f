#include "judge/shortcuts.h"

#include "base/memory.h"

// The search of orders is made for every wrong answer, so it gives up after this many steps.
enum { MOST_STEPS = 3000000 };

static Range place_next(Shortcut shortcut, const double *radius, uint32_t slot, double *x, CsLinks *links,
                        Range walls) {
    const double own = radius[slot];
    double at = slot == 0 || shortcut.left == LEFT_PUSHES ? own : 0;
    uint32_t top = slot ? slot - 1 : CS_NONE;
    for (; top != CS_NONE; top = links[top].before) {
        at = cs_max(at, x[top] + cs_reach(radius[top], own));
        if (shortcut.neighbours_only || radius[top] > own)
            break;
    }
    x[slot] = at;
    links[slot].before = top;
    return (Range){shortcut.left == LEFT_MEASURED ? cs_min(walls.low, at - own) : 0,
                   shortcut.right_at_last_disk ? at + own : cs_max(walls.high, at + own)};
}

Range shortcut_place(Shortcut shortcut, const double *radius, size_t count, double *x, CsLinks *links) {
    Range walls = {0, 0};
    for (uint32_t slot = 0; slot < count; slot++)
        walls = place_next(shortcut, radius, slot, x, links, walls);
    return walls;
}

// For each set of ranks still to place and each disk placed last: the shortest chain from that disk's
// footpoint through the set to the wall. No formula gives less.
static double *shortest_chains(const double *ranked, size_t count) {
    double *const chain = NEW_ARRAY(double, count << count);
    for (size_t set = 0; chain && set < (size_t)1 << count; set++) {
        for (size_t last = 0; last < count; last++) {
            double least = set ? INFINITY : ranked[last];
            for (size_t next = 0; !(set >> last & 1) && next < count; next++)
                if (set >> next & 1)
                    least = cs_min(least, cs_reach(ranked[last], ranked[next]) +
                                              chain[(set ^ (size_t)1 << next) * count + next]);
            chain[set * count + last] = least;
        }
    }
    return chain;
}

// Depth first. Once an order in the range is known, only one below the range matters.
static bool search(Shortcut shortcut, const CsInstance *instance, const double *chain, Range range,
                   uint32_t *order) {
    const size_t count = instance->count;
    const double *const ranked = instance->ranked_radius;
    double radius[MOST_SEARCHED_DISKS], x[MOST_SEARCHED_DISKS];
    CsLinks links[MOST_SEARCHED_DISKS];
    Range walls[MOST_SEARCHED_DISKS + 1] = {{0, 0}};
    uint32_t next[MOST_SEARCHED_DISKS + 1] = {0}, slot = 0;
    size_t left = ((size_t)1 << count) - 1;
    bool found = false;
    for (size_t steps = 0; steps < MOST_STEPS;) {
        if (next[slot] == count) {
            if (slot-- == 0)
                return found;
            left |= (size_t)1 << (next[slot] - 1);
            continue;
        }
        const uint32_t rank = next[slot]++;
        if (!(left >> rank & 1) || (rank > 0 && left >> (rank - 1) & 1 && ranked[rank - 1] == ranked[rank]))
            continue;
        steps++;
        const size_t rest = left ^ (size_t)1 << rank;
        radius[slot] = ranked[rank];
        const Range now = walls[slot + 1] = place_next(shortcut, radius, slot, x, links, walls[slot]);
        const double least =
            cs_max(x[slot] + chain[rest * count + rank], shortcut.right_at_last_disk ? 0 : now.high) -
            now.low;
        if (found ? least >= range.low : least > range.high)
            continue;
        if (rest) {
            left = rest;
            next[++slot] = 0;
        } else if (least < range.low) {
            return false;
        } else {
            found = true;
            for (size_t i = 0; i < count; i++)
                order[i] = instance->index[next[i] - 1];
        }
    }
    return false;
}

bool shortcut_search(Shortcut shortcut, const CsInstance *instance, Range range, uint32_t *order,
                     bool *found) {
    double *const chain = shortest_chains(instance->ranked_radius, instance->count);
    if (!chain)
        return false;
    *found = search(shortcut, instance, chain, range, order);
    free(chain);
    return true;
}
