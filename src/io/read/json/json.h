// Turns objects of named values into disks and shelves. JSON has no agreed shape for radii, so an object is
// taken for a disk, a shelf or a set of shelves by the names of its members. A line of a log, such as "r=2
// x=5", is read as an object too, and so follows the same rules.
#ifndef COINSHELF_IO_READ_JSON_H
#define COINSHELF_IO_READ_JSON_H

#include "io/read/json/object.h"

// Takes the value at the cursor. The key has to stand in the input.
bool object_add_member(Json *json, Object *object, JsonCursor *cursor, Slice key, ColumnName name);
// Builds its disks.
bool object_finish(Json *json, Object *object, Slice source);

#endif
