#include "core/shelf.h"

#include "base/decimal.h"
#include "base/memory.h"

#include <string.h>

bool shelf_reserve(Shelf *shelf, size_t count) {
    size_t radius_capacity = shelf->capacity;
    double *const radius = GROW_ARRAY(double, shelf->radius, &radius_capacity, count);
    if (!radius)
        return false;
    shelf->radius = radius;
    uint32_t *const id = GROW_ARRAY(uint32_t, shelf->id, &shelf->capacity, count);
    if (id)
        shelf->id = id;
    return id != NULL;
}

bool shelf_append(Shelf *shelf, double radius) {
    if (shelf->count == shelf->capacity && !shelf_reserve(shelf, shelf->count + 1))
        return false;
    shelf->radius[shelf->count] = radius;
    shelf->id[shelf->count++] = shelf->next_id++;
    return true;
}

bool shelf_copy(Shelf *copy, const Shelf *shelf) {
    const Labels *const labels = &shelf->labels;
    Shelf made = *shelf;
    made.capacity = shelf->count;
    made.radius = COPY_ARRAY(double, shelf->radius, shelf->count);
    made.id = COPY_ARRAY(uint32_t, shelf->id, shelf->count);
    made.x = shelf->x ? COPY_ARRAY(double, shelf->x, shelf->count) : NULL;
    made.labels.offset = COPY_ARRAY(uint32_t, labels->offset, labels->count);
    made.labels.capacity = labels->count;
    made.labels.text = COPY_ARRAY(char, labels->text, labels->text_used);
    made.labels.text_capacity = labels->text_used;
    if (!made.radius || !made.id || !made.labels.offset || !made.labels.text || (shelf->x && !made.x)) {
        shelf_free(&made);
        return false;
    }
    *copy = made;
    return true;
}

static void permute_doubles(double *values, const uint32_t *order, size_t count, double *scratch) {
    memcpy(scratch, values, count * sizeof *values);
    for (size_t i = 0; i < count; i++)
        values[i] = scratch[order[i]];
}

bool shelf_permute(Shelf *shelf, const uint32_t *order) {
    double *const scratch = NEW_ARRAY(double, shelf->count);
    uint32_t *const id = COPY_ARRAY(uint32_t, shelf->id, shelf->count);
    const bool allocated = scratch && id;
    if (allocated && shelf->count > 0) {
        permute_doubles(shelf->radius, order, shelf->count, scratch);
        if (shelf->x)
            permute_doubles(shelf->x, order, shelf->count, scratch);
        for (size_t i = 0; i < shelf->count; i++)
            shelf->id[i] = id[order[i]];
    }
    free(scratch);
    free(id);
    return allocated;
}

size_t slot_of_id(const uint32_t *ids, size_t count, uint32_t id) {
    for (size_t slot = 0; id != CS_NONE && slot < count; slot++)
        if (ids[slot] == id)
            return slot;
    return SIZE_MAX;
}

size_t slot_of_name(const Labels *labels, const uint32_t *ids, size_t count, const char *name,
                    size_t length) {
    for (size_t slot = 0; slot < count; slot++) {
        const Label label = labels_get(labels, ids[slot]);
        if (strlen(label.text) == length && memcmp(label.text, name, length) == 0)
            return slot;
    }
    return SIZE_MAX;
}

bool shelves_equal(const Shelf *one, const Shelf *other) {
    bool equal = one->count == other->count && !one->x == !other->x;
    for (size_t slot = 0; equal && slot < one->count; slot++)
        equal = one->radius[slot] == other->radius[slot] && (!one->x || one->x[slot] == other->x[slot]);
    const bool automatic = one->labels.count == 0 && other->labels.count == 0;
    for (size_t slot = 0; equal && slot < one->count; slot++)
        equal = automatic ? one->id[slot] == other->id[slot]
                          : strcmp(labels_get(&one->labels, one->id[slot]).text,
                                   labels_get(&other->labels, other->id[slot]).text) == 0;
    return equal;
}

void shelf_drop_positions(Shelf *shelf) {
    free(shelf->x);
    shelf->x = NULL;
    shelf->x_rounding = 0;
}

void shelf_free(Shelf *shelf) {
    free(shelf->radius);
    free(shelf->id);
    free(shelf->x);
    free(shelf->labels.offset);
    free(shelf->labels.text);
    *shelf = (Shelf){0};
}

bool labels_set(Labels *labels, uint32_t id, const char *text, size_t length) {
    if (length == 0 && id >= labels->count)
        return true;
    if (id >= labels->count) {
        uint32_t *const offset = GROW_ARRAY(uint32_t, labels->offset, &labels->capacity, (size_t)id + 1);
        if (!offset)
            return false;
        memset(offset + labels->count, 0, (id + 1 - labels->count) * sizeof *offset);
        labels->offset = offset;
        labels->count = (size_t)id + 1;
    }
    if (length == 0) {
        labels->offset[id] = 0;
        return true;
    }
    const size_t start = labels->text_used ? labels->text_used : 1, end = start + length + 1;
    char *const pool = end < UINT32_MAX ? GROW_ARRAY(char, labels->text, &labels->text_capacity, end) : NULL;
    if (!pool)
        return false;
    pool[0] = '\0';
    memcpy(pool + start, text, length);
    pool[start + length] = '\0';
    labels->text = pool;
    labels->text_used = end;
    labels->offset[id] = (uint32_t)start;
    return true;
}

Label labels_get(const Labels *labels, uint32_t id) {
    Label label;
    if (id < labels->count && labels->offset[id]) {
        const char *const text = labels->text + labels->offset[id];
        memcpy(label.text, text, strlen(text) + 1);
    } else {
        label.text[0] = (char)('A' + id % 26);
        label.text[1] = '\0';
        if (id >= 26)
            decimal_write(label.text + 1, id / 26 + 1, 0);
    }
    return label;
}

char *copy_text(const char *text, size_t length) {
    char *const copy = NEW_ARRAY(char, length + 1);
    if (copy) {
        memcpy(copy, text, length);
        copy[length] = '\0';
    }
    return copy;
}
