#include "scene/visible.h"

#include <stdlib.h>
#include <string.h>

// Screens' worth of outline to draw at most; only a heap of overlapping disks gets there.
static const double OUTLINE_BUDGET = 40;

static int by_id(const void *one, const void *other) {
    const uint32_t a = ((const GlideStart *)one)->id, b = ((const GlideStart *)other)->id;
    return (a > b) - (a < b);
}

ScreenDisk lane_disk(const Lane *lane, const Glide *glide, size_t slot) {
    const Placement *const placed = lane->placed;
    double x = placed->x[slot];
    if (glide && glide->remaining > 0) {
        const GlideStart key = {.id = placed->id[slot]};
        const GlideStart *const start = bsearch(&key, glide->starts, glide->count, sizeof key, by_id);
        if (start)
            x += (start->distance + placed->geometry.left - x) * glide->remaining;
    }
    return (ScreenDisk){(uint32_t)slot, lane_centre(lane, x, placed->radius[slot]),
                        placed->radius[slot] * lane->zoom};
}

static void add_speck(VisibleDisks *visible, double x, double radius) {
    const double column = lane_x(&visible->lane, x) - visible->lane.area.x;
    if (column >= 0 && column < (double)visible->columns && visible->speck[(size_t)column] < radius)
        visible->speck[(size_t)column] = (float)radius;
}

static bool repeats_last(const VisibleDisks *visible, ScreenDisk disk) {
    const ScreenDisk *const last = visible->count ? &visible->disks[visible->count - 1] : NULL;
    return last && fabs(last->centre.x - disk.centre.x) + fabs(last->radius - disk.radius) < 0.5;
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
                                        lane_position(&lane, disk.centre.x) - lane.placed->geometry.left};
    }
    glide->count = scratch->count;
    glide->remaining = 1;
    qsort(glide->starts, glide->count, sizeof *glide->starts, by_id);
}

void glide_rename(Glide *glide, const uint32_t *new_id) {
    for (size_t i = 0; i < glide->count; i++)
        glide->starts[i].id = new_id[glide->starts[i].id];
    qsort(glide->starts, glide->count, sizeof *glide->starts, by_id);
}
