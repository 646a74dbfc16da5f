// Makes disks of the members that have been gathered from one object. It never reads further into the text,
// which is the job of json.c.
#ifndef COINSHELF_IO_READ_JSON_OBJECT_H
#define COINSHELF_IO_READ_JSON_OBJECT_H

#include "io/read/json/survey.h"
#include "io/read/record.h"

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
    JsonValue value[ROLE_OTHER];          // a list has a value for each disk
    JsonValue disks;                      // a list that is still to be read
    JsonValue page_text[PAGE_TEXT_COUNT]; // those that no column of a table can hold
    JsonValue written;                    // the disks of a page as written, beside an attempt
    JsonValue student;
    bool has_disks, has_shelves, has_results, has_records;
    bool has_schema; // as pandas writes it before the disks, which it calls "data"
    Slice nest_name; // of a member with an unknown name that has disks somewhere in it
    JsonValue nest;
    bool nests_are_records; // several such members are one disk each
    bool in_braces;         // and not a line of a log
} Object;

static inline bool is_list(JsonValue value) {
    return value.shape != SHAPE_SCALAR;
}

// The text of a null is empty.
bool json_decode(Json *json, JsonValue from, Value *value);

bool object_add_disk(Json *json, Object *disk, Slice source, bool with_step);
// Makes a shelf of an object whose members are lists side by side.
bool object_finish_lists(Json *json, Object *object, Slice source);
// Gives the object's caption and claims to the latest shelf.
bool object_finish_shelf(Json *json, const Object *object);

// Leaves a member out, with a note if it held numbers.
void object_drop_member(Builder *builder, Object *object, Role role, Slice name);
// The same for each member that does not fit these radii.
void object_drop_misfits(Builder *builder, Object *object, JsonValue radii);

#endif
