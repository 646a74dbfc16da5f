#include "scene/sight.h"

#include <stdlib.h>
#include <string.h>

// Screens' worth of outline to draw at most; only a heap of overlapping disks gets there.
static const double OUTLINE_BUDGET = 40;

static int by_id(const void *one, const void *other) {
    const uint32_t a = ((const GlideStart *)one)->id, b = ((const GlideStart *)other)->id;
    return (a > b) - (a < b);
}

SeenDisk sight_of(const Sight *sight, size_t slot) {
    const Row *const row = sight->lane.row;
    const Glide *const glide = sight->glide;
    double x = row->x[slot];
    if (glide && glide->remaining > 0) {
        const GlideStart key = {.id = row->id[slot]};
        const GlideStart *const start = bsearch(&key, glide->starts, glide->count, sizeof key, by_id);
        if (start)
            x += (start->distance + row->placement.left - x) * glide->remaining;
    }
    return (SeenDisk){(uint32_t)slot, lane_centre(&sight->lane, x, row->radius[slot]),
                      row->radius[slot] * sight->lane.zoom};
}

static void add_speck(Sight *sight, double x, double radius) {
    const double column = lane_x(&sight->lane, x) - sight->lane.area.x;
    if (column >= 0 && column < (double)sight->columns && sight->speck[(size_t)column] < radius)
        sight->speck[(size_t)column] = (float)radius;
}

static bool repeats_last(const Sight *sight, SeenDisk disk) {
    const SeenDisk *const last = sight->count ? &sight->disks[sight->count - 1] : NULL;
    return last && fabs(last->centre.x - disk.centre.x) + fabs(last->radius - disk.radius) < 0.5;
}

void sight_gather(Sight *sight, Lane lane, const Glide *glide) {
    const Row *const row = lane.row;
    sight->lane = lane;
    sight->glide = glide;
    sight->count = 0;
    sight->columns = (size_t)cs_clamp(lane.area.width, 0, MAX_COLUMNS);
    memset(sight->speck, 0, sight->columns * sizeof *sight->speck);
    const double from = lane_position(&lane, lane.area.x), to = lane_position(&lane, rect_right(lane.area));
    const double point = 1 / lane.zoom;
    const size_t end = count_below(row->x, row->count, to + row->placement.largest);
    double budget = OUTLINE_BUDGET * lane.area.width;
    for (size_t first =
             count_below(row->x, row->count, from - row->placement.largest) / ROW_BLOCK * ROW_BLOCK;
         first < end; first += ROW_BLOCK) {
        const size_t last = cs_fewer(first + ROW_BLOCK, row->count) - 1;
        const double largest = row->block_largest[first / ROW_BLOCK];
        if (row->x[last] + largest < from || row->x[first] - largest > to)
            continue;
        if (largest < point && row->x[last] - row->x[first] < point) {
            add_speck(sight, row->x[first], largest);
            continue;
        }
        for (size_t i = first; i <= last; i++) {
            if (row->radius[i] < point || sight->count == MAX_SEEN || budget < 0) {
                add_speck(sight, row->x[i], cs_min(row->radius[i], point));
            } else if (row->x[i] + row->radius[i] >= from && row->x[i] - row->radius[i] <= to) {
                const SeenDisk disk = sight_of(sight, i);
                if (repeats_last(sight, disk))
                    continue;
                sight->disks[sight->count++] = disk;
                budget -= cs_min(disk.radius, lane.area.height);
            }
        }
    }
}

void glide_begin(Glide *glide, Sight *scratch, Lane lane) {
    sight_gather(scratch, lane, glide);
    for (size_t i = 0; i < scratch->count; i++) {
        const SeenDisk disk = scratch->disks[i];
        glide->starts[i] = (GlideStart){lane.row->id[disk.slot],
                                        lane_position(&lane, disk.centre.x) - lane.row->placement.left};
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
