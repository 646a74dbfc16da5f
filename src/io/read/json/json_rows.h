// Records in JSON that are no objects: lists side by side, and rows of unnamed values.
#ifndef COINSHELF_IO_READ_JSON_ROWS_H
#define COINSHELF_IO_READ_JSON_ROWS_H

#include "io/read/json/json_cursor.h"
#include "io/read/record.h"

// Each of the values has the role of its index.
bool add_scalars(Builder *builder, const Claims *claims, const JsonScalar *values, Slice source,
                 bool with_step);

// `lists` has where each role's list starts, or NULL; `values` has what all disks share.
bool add_lists(Builder *builder, const Claims *claims, const char *const *lists, const JsonScalar *values,
               Slice source);

// One array at the cursor, as [2, 3.5].
bool add_unnamed_row(JsonCursor *cursor, const Claims *claims);
// An array for each column: in one array, as [[2, 1, 2], [2, 5, 8]], or else one after another.
bool add_unnamed_lists(JsonCursor *cursor, const Claims *given, bool enclosed);
// The array of arrays at the cursor, if --columns or the numbers tell what they hold. Else nothing is taken.
bool add_unnamed_rows(JsonCursor *cursor, const Claims *given, bool *taken);

// The number of elements of the array at the cursor. Fails quietly, with 0.
size_t count_elements(JsonCursor cursor);

#endif
