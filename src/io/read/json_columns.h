// A JSON member that holds one value for each disk: an array, or an object by row as pandas writes it.
#ifndef COINSHELF_IO_READ_JSON_COLUMNS_H
#define COINSHELF_IO_READ_JSON_COLUMNS_H

#include "io/read/json_cursor.h"

typedef struct {
    JsonScalar *cells;
    size_t count, capacity;
    uint64_t row_names; // a hash of them, in their order
    bool given;
} JsonColumn;

// Free it also after a failure.
bool json_column_read(JsonCursor *cursor, JsonColumn *column);
void json_column_free(JsonColumn *column);

#endif
