// Which column has which role: by the names in a file, by --columns, or by the numbers themselves.
#ifndef COINSHELF_IO_READ_COLUMNS_H
#define COINSHELF_IO_READ_COLUMNS_H

#include "io/read/builder.h"

// What the columns of one table, or the members of one object, have claimed so far. Start from {0}.
typedef struct {
    size_t width; // in columns, with a role or without
    bool taken[ROLE_OTHER];
    bool contested[ROLE_OTHER]; // by two names, of which neither gives way
    size_t column[ROLE_OTHER];
    ColumnName name[ROLE_OTHER];
    bool loses_something; // when saved
    bool size_is_meant;   // as the square root of a radius
} Claims;

// Adds the next column, and returns whether it now has its role.
bool claims_add(Claims *claims, ColumnName name);
Role claims_role(const Claims *claims, size_t column);
// Refuses contested roles and mixed units. `source` is quoted in the error.
bool claims_check(const Claims *claims, Builder *builder, Slice source);
// From the `columns` option. Without it the width is 0.
bool claims_from_option(Builder *builder, Claims *claims);

// Rows of x, y and r in any order give themselves away: on a shelf, y is r. A row number may come first.
enum { WIDEST_CENTRE_ROW = 4 };

typedef struct {
    size_t rows, width;
    double previous[WIDEST_CENTRE_ROW];
    bool cannot_be_x[3];
} CentreRows;

// Start from {0}. Returns whether they can still be such rows.
bool centre_rows_add(CentreRows *rows, const double *values, size_t width);
// If they are, fills the claims and says so in a note.
bool centre_rows_claim(const CentreRows *rows, Builder *builder, Claims *claims);

// The number in a line such as "span: 12.5" or "# span = 12.5"; empty for any other line.
Slice span_in_line(Slice line);

#endif
