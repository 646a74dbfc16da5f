#include "io/read/json_columns.h"

#include "base/memory.h"

static bool read_cell(JsonCursor *cursor, void *context) {
    JsonColumn *const column = context;
    if (column->count == COINSHELF_MAX_DISKS)
        return builder_fail_disk_limit(cursor->builder, cursor->rest.start);
    JsonScalar *const cells = GROW_ARRAY(JsonScalar, column->cells, &column->capacity, column->count + 1);
    if (!cells)
        return builder_fail_memory(cursor->builder);
    column->cells = cells;
    return cursor_scalar(cursor, &cells[column->count++]);
}

static bool read_named_cell(JsonCursor *cursor, Slice key, void *context) {
    static const uint64_t prime = UINT64_C(0x100000001B3);
    JsonColumn *const column = context;
    for (const char *at = key.start; at < key.end; at++)
        column->row_names = (column->row_names ^ (unsigned char)*at) * prime;
    column->row_names *= prime;
    return read_cell(cursor, column);
}

bool json_column_read(JsonCursor *cursor, JsonColumn *column) {
    column->given = true;
    return cursor_peek(cursor) == '[' ? cursor_array(cursor, read_cell, column)
                                      : cursor_object(cursor, read_named_cell, column);
}

void json_column_free(JsonColumn *column) {
    for (size_t i = 0; i < column->count; i++)
        free(column->cells[i].owned);
    free(column->cells);
    *column = (JsonColumn){0};
}
