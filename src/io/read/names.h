// People call a radius "r", "Radius (mm)" or many other things. The one table of names here says what a
// column, a JSON member or a key in a log holds, so a name that one form of file knows, all do. It also knows
// units, and the words of a "Total" row.
#ifndef COINSHELF_IO_READ_NAMES_H
#define COINSHELF_IO_READ_NAMES_H

#include "base/slice.h"

typedef enum { MEASURE_RADIUS, MEASURE_DIAMETER, MEASURE_SIZE } Measure;

// ROLE_OTHER is also the number of roles that are read.
typedef enum {
    ROLE_MEASURE,
    ROLE_LABEL,
    ROLE_X,
    ROLE_QUANTITY,
    ROLE_Y, // tells nothing new as long as it is the radius
    ROLE_UNIT,
    ROLE_STEP,
    ROLE_CAPTION,
    ROLE_SHOW,
    ROLE_SPAN,
    ROLE_ROUNDING,
    ROLE_OTHER
} Role;

// A name gives way to one that stands earlier here. A vague one may mean something else, as "Pos" in a parts
// list.
typedef enum { RANK_FULL, RANK_SHORT, RANK_SYNONYM, RANK_VAGUE } NamePriority;

typedef struct {
    Role role;
    Measure measure;
    NamePriority rank;
    Slice text;
    Slice unit; // "mm" of "Diameter (mm)"; or empty
} ColumnName;

ColumnName column_named(Slice name);
// For a name without a role: returns whether one of its words is radius or diameter. It then has that role,
// unless another word says that it is not the disk's own, as in "Inner diameter".
bool name_by_word(ColumnName *name);
// As --columns spells it.
const char *role_name(Role role, Measure measure);

// In any letter case, and whatever joins their words.
bool same_name(Slice a, Slice b);

// What a word within a name suggests, as in "Mean radius (km)". This only guides advice, never a reading.
typedef enum { HINT_NO_LENGTH, HINT_NONE, HINT_ACROSS, HINT_DIAMETER, HINT_RADIUS } NameHint;
NameHint name_hint(Slice name);

// For a name that has no role, such as "left" or "x0".
bool suggests_position(Slice name);
// "index", "#", or no name at all.
bool names_row_numbers(Slice name);
// "Total", "Summe", "Average" …
bool names_summary(Slice text);

// Takes the "mm" off "23 mm", "mm" or "(mm)", and returns it. Empty if there is no such unit.
Slice take_unit(Slice *text);
bool same_unit(Slice a, Slice b);

#endif
