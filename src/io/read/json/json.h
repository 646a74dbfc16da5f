// Objects of named values, whether braces hold them together or a line of a log.
#ifndef COINSHELF_IO_READ_JSON_H
#define COINSHELF_IO_READ_JSON_H

#include "io/read/json/json_cursor.h"
#include "io/read/record.h"

// Where a value stands, which limits what it may be.
typedef enum { AT_TOP, IN_TOP_ARRAY, IN_SHELVES, IN_DISKS } Place;

typedef struct {
    JsonCursor cursor;
    Claims given;   // by --columns
    size_t depth;   // of members with unknown names that were entered in search of disks
    bool own;       // it has a "version" or a "show", as Coinshelf's files and lessons do
    size_t unnamed; // arrays that were read as the radii of a shelf
} Json;

// An object is a disk, a shelf or a set of shelves, by its members. Start from {place}.
typedef struct {
    Place place;
    bool by_position; // --columns overrides the names
    Claims claims;
    JsonScalar value[ROLE_OTHER];
    const char *list[ROLE_OTHER]; // where a value for each disk starts; or NULL
    const char *disks;            // the same for a list of disks that is still to be read
    bool has_disks, has_shelves, has_results;
    bool has_schema; // as pandas writes it before the disks, which it calls "data"
    Slice nest_name; // of a member with an unknown name that has disks somewhere in it
    const char *nest;
} Object;

bool names_disks(Slice key);
// Takes the value at the cursor. The key has to stand in the input.
bool object_add_member(Json *json, Object *object, Slice key, ColumnName name);
// Builds its disks, and leaves the cursor where it is.
bool object_finish(Json *json, Object *object, Slice source);
// Also after a failure.
void object_free(Object *object);

#endif
