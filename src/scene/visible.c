#include "scene/visible.h"

#include <stdlib.h>
#include <string.h>

// Screens' worth of outline to draw at most; only a heap of overlapping disks gets there.
static const double OUTLINE_BUDGET = 40;

// An eye cannot follow more disks, and planning their hops takes cubic time.
enum { MOST_HOPPING_DISKS = 24 };
// The share of a hop's time that rising takes. Coming down takes as long, and the disks move sideways in
// between.
static const double RISING_SHARE = 0.25;

// In points. Circles that differ by less look the same, so only the first is drawn.
static const double SAME_CIRCLE = 0.5;

static int by_id(const void *one, const void *other) {
    const uint32_t a = ((const GlideStart *)one)->id, b = ((const GlideStart *)other)->id;
    return (a > b) - (a < b);
}

// The index of the disk's start, or SIZE_MAX.
static size_t find_start(const Glide *glide, uint32_t id) {
    const GlideStart key = {.id = id};
    const GlideStart *const start = bsearch(&key, glide->starts, glide->count, sizeof key, by_id);
    return start ? (size_t)(start - glide->starts) : SIZE_MAX;
}

static double smooth_step(double share) {
    share = cs_clamp(share, 0, 1);
    return share * share * (3 - 2 * share);
}

double glide_rise(const Glide *glide) {
    return smooth_step(cs_min(glide->remaining, 1 - glide->remaining) / RISING_SHARE);
}

ScreenDisk lane_disk(const Lane *lane, const Glide *glide, size_t slot) {
    const Placement *const placed = lane->placed;
    const size_t index = glide && glide->remaining > 0 ? find_start(glide, placed->id[slot]) : SIZE_MAX;
    Point centre = lane_centre(lane, placed->x[slot], placed->radius[slot]);
    if (index != SIZE_MAX) {
        const GlideStart start = glide->starts[index];
        const double way = glide->hop_reach > 0
                               ? smooth_step((glide->remaining - RISING_SHARE) / (1 - 2 * RISING_SHARE))
                               : glide->remaining;
        centre.x += (start.distance + placed->geometry.left - placed->x[slot]) * way * lane->zoom;
        centre.y -= start.hop * glide_rise(glide) * lane->zoom;
    }
    return (ScreenDisk){(uint32_t)slot, centre, placed->radius[slot] * lane->zoom};
}

static void add_speck(VisibleDisks *visible, double x, double radius) {
    const double column = lane_x(&visible->lane, x) - visible->lane.area.x;
    if (column >= 0 && column < (double)visible->columns && visible->speck[(size_t)column] < radius)
        visible->speck[(size_t)column] = (float)radius;
}

static bool repeats_last(const VisibleDisks *visible, ScreenDisk disk) {
    const ScreenDisk *const last = visible->count ? &visible->disks[visible->count - 1] : NULL;
    return last && fabs(last->centre.x - disk.centre.x) + fabs(last->radius - disk.radius) < SAME_CIRCLE;
}

void visible_gather(VisibleDisks *visible, Lane lane, const Glide *glide) {
    const Placement *const placed = lane.placed;
    visible->lane = lane;
    visible->glide = glide;
    visible->count = 0;
    visible->columns = (size_t)cs_clamp(lane.area.width, 0, MAX_COLUMNS);
    memset(visible->speck, 0, visible->columns * sizeof *visible->speck);
    const double from = lane_position(&lane, lane.area.x), to = lane_position(&lane, rect_right(lane.area));
    const double point = 1 / lane.zoom;
    const size_t end = count_below(placed->x, placed->count, to + placed->geometry.largest);
    double budget = OUTLINE_BUDGET * lane.area.width;
    for (size_t first = count_below(placed->x, placed->count, from - placed->geometry.largest) /
                        PLACEMENT_BLOCK * PLACEMENT_BLOCK;
         first < end; first += PLACEMENT_BLOCK) {
        const size_t last = cs_fewer(first + PLACEMENT_BLOCK, placed->count) - 1;
        const double largest = placed->block_largest[first / PLACEMENT_BLOCK];
        if (placed->x[last] + largest < from || placed->x[first] - largest > to)
            continue;
        if (largest < point && placed->x[last] - placed->x[first] < point) {
            add_speck(visible, placed->x[first], largest);
            continue;
        }
        for (size_t i = first; i <= last; i++) {
            if (placed->radius[i] < point || visible->count == MAX_VISIBLE || budget < 0) {
                add_speck(visible, placed->x[i], cs_min(placed->radius[i], point));
            } else if (placed->x[i] + placed->radius[i] >= from && placed->x[i] - placed->radius[i] <= to) {
                const ScreenDisk disk = screen_disk(visible, i);
                if (repeats_last(visible, disk))
                    continue;
                visible->disks[visible->count++] = disk;
                budget -= cs_min(disk.radius, lane.area.height);
            }
        }
    }
}

void glide_begin(Glide *glide, VisibleDisks *scratch, Lane lane) {
    visible_gather(scratch, lane, glide);
    for (size_t i = 0; i < scratch->count; i++) {
        const ScreenDisk disk = scratch->disks[i];
        glide->starts[i] = (GlideStart){lane.placed->id[disk.slot],
                                        lane_position(&lane, disk.centre.x) - lane.placed->geometry.left, 0};
    }
    glide->count = scratch->count;
    glide->remaining = 1;
    glide->hop_reach = 0;
    qsort(glide->starts, glide->count, sizeof *glide->starts, by_id);
}

// Of two disks that change places the smaller hops, and of equal ones the left.
static bool gives_way(const Placement *placed, size_t slot, size_t other) {
    return placed->radius[slot] < placed->radius[other] ||
           (placed->radius[slot] == placed->radius[other] && slot < other);
}

void glide_plan_hops(Glide *glide, const Placement *placed) {
    // Each round settles one more level of disks that hop over hopping ones.
    for (size_t round = 0; placed->count <= MOST_HOPPING_DISKS && round < placed->count; round++) {
        for (size_t slot = 0; slot < placed->count; slot++) {
            for (size_t other = 0; other < placed->count; other++) {
                const size_t own = find_start(glide, placed->id[slot]),
                             under = find_start(glide, placed->id[other]);
                if (own == SIZE_MAX || under == SIZE_MAX || !gives_way(placed, slot, other) ||
                    (glide->starts[own].distance < glide->starts[under].distance) == (slot < other))
                    continue;
                double *const hop = &glide->starts[own].hop;
                *hop = cs_max(*hop, glide->starts[under].hop + 2 * placed->radius[other]);
                glide->hop_reach = cs_max(glide->hop_reach, *hop + 2 * placed->radius[slot]);
            }
        }
    }
}

void glide_rename(Glide *glide, const uint32_t *new_id) {
    for (size_t i = 0; i < glide->count; i++)
        glide->starts[i].id = new_id[glide->starts[i].id];
    qsort(glide->starts, glide->count, sizeof *glide->starts, by_id);
}
