#include "scene/row.h"

#include "core/memory.h"

#include <string.h>

void row_free(Row *row) {
    free(row->radius);
    free(row->x);
    free(row->id);
    free(row->links);
    free(row->marks);
    free(row->block_largest);
    *row = (Row){0};
}

bool row_resize(Row *row, size_t count) {
    if (row->radius && row->count == count)
        return true;
    row_free(row);
    row->count = count;
    row->radius = NEW_ARRAY(double, count);
    row->x = NEW_ARRAY(double, count);
    row->id = NEW_ARRAY(uint32_t, count);
    row->links = NEW_ARRAY(CsLinks, count);
    row->marks = NEW_ARRAY(CsMarks, count);
    row->block_largest = NEW_ARRAY(float, count / ROW_BLOCK + 1);
    if (row->radius && row->x && row->id && row->links && row->marks && row->block_largest)
        return true;
    row_free(row);
    return false;
}

void row_measure_blocks(Row *row, CsStretch stretch) {
    for (size_t start = stretch.first / ROW_BLOCK * ROW_BLOCK; start < stretch.end; start += ROW_BLOCK) {
        double largest = 0;
        for (size_t i = start; i < cs_fewer(start + ROW_BLOCK, row->count); i++)
            largest = cs_max(largest, row->radius[i]);
        row->block_largest[start / ROW_BLOCK] = (float)(largest * (1 + 1e-6));
    }
}

void row_mark_overlapping(Row *row) {
    row->overlapping = true;
    row->hidden = 0;
    for (size_t i = 0; i < row->count; i++)
        row->marks[i] &= CS_TOUCHES_BEFORE | CS_TOUCHES_AFTER;
}

static void survey(Row *row, double slack) {
    row->overlapping = false;
    row_measure_blocks(row, (CsStretch){0, row->count});
    row->hidden = cs_mark_contacts(&row->placement, row->links, slack, row->marks);
}

bool row_place_tightly(Row *row) {
    for (uint32_t i = 0; i < row->count; i++)
        cs_place_next(row->radius, i, row->x, row->links);
    row->placement = cs_placement(row->radius, row->x, row->count);
    row->tight = true;
    survey(row, 0);
    return true;
}

void row_accept_positions(Row *row, double slack) {
    cs_link(row->radius, row->count, row->links);
    row->placement = cs_placement(row->radius, row->x, row->count);
    row->tight = false;
    survey(row, slack + cs_shift_slack(&row->placement));
}

bool row_assign(Row *row, size_t count, const double *radius, const uint32_t *id, const uint32_t *order,
                const double *x) {
    if (!row_resize(row, count))
        return false;
    for (size_t i = 0; i < count; i++) {
        row->radius[i] = radius[order ? order[i] : i];
        row->id[i] = id[order ? order[i] : i];
    }
    if (!x)
        return row_place_tightly(row);
    memcpy(row->x, x, count * sizeof *x);
    row_accept_positions(row, 0);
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
