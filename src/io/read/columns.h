// What the name of a table's column, or of a JSON member, says it holds.
#ifndef COINSHELF_IO_READ_COLUMNS_H
#define COINSHELF_IO_READ_COLUMNS_H

#include "io/read/builder.h"

// ROLE_OTHER is also the number of roles that are read.
typedef enum {
    ROLE_MEASURE,
    ROLE_LABEL,
    ROLE_X,
    ROLE_STEP,
    ROLE_CAPTION,
    ROLE_SHOW,
    ROLE_SPAN,
    ROLE_ROUNDING,
    ROLE_OTHER
} Role;

typedef struct {
    Role role;
    Measure measure;
    bool alias; // "r", "d" and "name" give way to a column with the full name
    Slice unit; // "mm" of "Diameter (mm)"; or empty
} ColumnName;

ColumnName column_named(Slice name);

// Takes the "mm" off "23 mm", "mm" or "(mm)", and returns it. Empty if there is no such unit.
Slice take_unit(Slice *text);

// The number in a line such as "span: 12.5" or "# span = 12.5"; empty for any other line.
Slice span_in_line(Slice line);

// What the columns of one table, or the members of one object, have claimed so far. Start from {0}.
typedef struct {
    bool taken[ROLE_OTHER];
    bool contested[ROLE_OTHER]; // by two names, of which neither gives way
    ColumnName name[ROLE_OTHER];
    bool loses_something; // when saved
} Claims;

// Returns whether this column now has its role.
bool claims_add(Claims *claims, ColumnName name);

// Refuses contested roles and mixed units. `source` is quoted in the error, which ends in `advice`.
bool claims_check(const Claims *claims, Builder *builder, Slice source, const char *advice);

#endif
