#include "scene/placement.h"

#include "base/memory.h"

#include <string.h>

void placement_free(Placement *placed) {
    free(placed->radius);
    free(placed->x);
    free(placed->id);
    free(placed->links);
    free(placed->marks);
    free(placed->block_largest);
    *placed = (Placement){0};
}

// There is room for a few more, so that adding or removing a disk does not fetch all the memory anew.
bool placement_resize(Placement *placed, size_t count) {
    const size_t capacity = count + count / 1024;
    if (placed->radius && count <= placed->capacity && placed->capacity <= capacity + count / 1024) {
        placed->count = count;
        return true;
    }
    placement_free(placed);
    placed->count = count;
    placed->capacity = capacity;
    placed->radius = NEW_ARRAY(double, capacity);
    placed->x = NEW_ARRAY(double, capacity);
    placed->id = NEW_ARRAY(uint32_t, capacity);
    placed->links = NEW_ARRAY(CsLinks, capacity);
    placed->marks = NEW_ARRAY(CsMarks, capacity);
    placed->block_largest = NEW_ARRAY(float, capacity / PLACEMENT_BLOCK + 1);
    if (placed->radius && placed->x && placed->id && placed->links && placed->marks && placed->block_largest)
        return true;
    placement_free(placed);
    return false;
}

void placement_measure_blocks(Placement *placed, CsStretch stretch) {
    for (size_t start = stretch.first / PLACEMENT_BLOCK * PLACEMENT_BLOCK; start < stretch.end;
         start += PLACEMENT_BLOCK) {
        double largest = 0;
        for (size_t i = start; i < cs_fewer(start + PLACEMENT_BLOCK, placed->count); i++)
            largest = cs_max(largest, placed->radius[i]);
        placed->block_largest[start / PLACEMENT_BLOCK] = (float)(largest * (1 + 1e-6));
    }
}

void placement_mark_overlapping(Placement *placed) {
    placed->overlapping = true;
    placed->hidden = 0;
    for (size_t i = 0; i < placed->count; i++)
        placed->marks[i] &= CS_TOUCHES_BEFORE | CS_TOUCHES_AFTER;
}

static void survey(Placement *placed, double slack) {
    placed->overlapping = placed->marks_outdated = false;
    placement_measure_blocks(placed, (CsStretch){0, placed->count});
    placed->hidden = cs_mark_contacts(&placed->geometry, placed->links, slack, placed->marks);
}

static void place(Placement *placed) {
    for (uint32_t i = 0; i < placed->count; i++)
        cs_place_next(placed->radius, i, placed->x, placed->links);
    placed->geometry = cs_placement(placed->radius, placed->x, placed->count);
    placed->tight = true;
}

bool placement_assign_unmarked(Placement *placed, size_t count, const double *radius, const uint32_t *id) {
    if (!placement_resize(placed, count))
        return false;
    memcpy(placed->radius, radius, count * sizeof *radius);
    memcpy(placed->id, id, count * sizeof *id);
    memset(placed->marks, 0, count * sizeof *placed->marks);
    place(placed);
    placement_measure_blocks(placed, (CsStretch){0, count});
    placed->overlapping = false;
    placed->marks_outdated = true;
    return true;
}

bool placement_tighten(Placement *placed) {
    place(placed);
    survey(placed, 0);
    return true;
}

void placement_accept_positions(Placement *placed, double slack) {
    cs_link(placed->radius, placed->count, placed->links);
    placed->geometry = cs_placement(placed->radius, placed->x, placed->count);
    placed->tight = false;
    survey(placed, slack + cs_shift_slack(&placed->geometry));
}

bool placement_assign(Placement *placed, size_t count, const double *radius, const uint32_t *id,
                      const uint32_t *order, const double *x) {
    if (!placement_resize(placed, count))
        return false;
    for (size_t i = 0; i < count; i++) {
        placed->radius[i] = radius[order ? order[i] : i];
        placed->id[i] = id[order ? order[i] : i];
    }
    if (!x)
        return placement_tighten(placed);
    memcpy(placed->x, x, count * sizeof *x);
    placement_accept_positions(placed, 0);
    return true;
}

size_t count_below(const double *ascending, size_t count, double limit) {
    size_t low = 0;
    while (low < count) {
        const size_t middle = low + (count - low) / 2;
        if (ascending[middle] < limit)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

void move_disk(double *radius, uint32_t *id, size_t from, size_t to) {
    const double moved_radius = radius[from];
    const uint32_t moved_id = id[from];
    const size_t source = from < to ? from + 1 : to, target = from < to ? from : to + 1;
    const size_t between = from < to ? to - from : from - to;
    memmove(radius + target, radius + source, between * sizeof *radius);
    memmove(id + target, id + source, between * sizeof *id);
    radius[to] = moved_radius;
    id[to] = moved_id;
}
