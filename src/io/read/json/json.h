// Turns objects of named values into disks and shelves. JSON has no agreed shape for radii, so an object is
// taken for a disk, a shelf or a set of shelves by the names of its members. A line of a log, such as "r=2
// x=5", is read as an object too, and so follows the same rules.
#ifndef COINSHELF_IO_READ_JSON_H
#define COINSHELF_IO_READ_JSON_H

#include "io/read/json/survey.h"

// Where a value stands, which limits what it may be.
typedef enum { AT_TOP, IN_TOP_ARRAY, IN_SHELVES, IN_DISKS } Place;

typedef struct {
    Builder *builder;
    Choice choice;
    size_t depth;    // of the members that were entered on the way to the disks
    bool own;        // it has a "version" or a "show", as Coinshelf's files and lessons do
    size_t unnamed;  // arrays that were read as the radii of a shelf
    char *unescaped; // has each decoded string at its offset in the input; release with free()
} Json;

// An object is a disk, a shelf or a set of shelves, by its members. Start from {place}.
typedef struct {
    Place place;
    Claims claims;
    JsonValue value[ROLE_OTHER]; // a list has a value for each disk
    JsonValue disks;             // a list that is still to be read
    bool has_disks, has_shelves, has_results, has_records;
    bool has_schema; // as pandas writes it before the disks, which it calls "data"
    Slice nest_name; // of a member with an unknown name that has disks somewhere in it
    JsonValue nest;
    bool nests_are_records; // several such members are one disk each
    bool in_braces;         // and not a line of a log
} Object;

// Takes the value at the cursor. The key has to stand in the input.
bool object_add_member(Json *json, Object *object, JsonCursor *cursor, Slice key, ColumnName name);
// Builds its disks.
bool object_finish(Json *json, Object *object, Slice source);

#endif
