// Decides which column holds the radius, which the label, and so on. A column claims a role by its name, by
// --columns, or by its numbers, and Claims keeps the strongest claim to each role. Where the radii cannot be
// told, a ColumnList lets the error list the columns and suggest one.
#ifndef COINSHELF_IO_READ_COLUMNS_H
#define COINSHELF_IO_READ_COLUMNS_H

#include "io/read/builder.h"
#include "io/read/cells.h"

// What the columns of one table, or the members of one object, have claimed so far. Start from {0}.
typedef struct {
    size_t width; // in columns, with a role or without
    bool taken[ROLE_OTHER];
    bool contested[ROLE_OTHER]; // by two names, of which neither gives way
    size_t column[ROLE_OTHER];
    ColumnName name[ROLE_OTHER];
    bool loses_something; // Saving the shelf would not write back all that these columns hold.
    bool size_is_meant;   // "size" is known to mean the square root of a radius.
} Claims;

// Adds the next column, and returns whether it now has its role.
bool claims_add(Claims *claims, ColumnName name);
Role claims_role(const Claims *claims, size_t column);
// Refuses contested roles and mixed units. `source` is quoted in the error.
bool claims_check(const Claims *claims, Builder *builder, Slice source);

// Refuses a unit of length on a size, which is the square root of a length. An empty unit is allowed.
bool claims_allow_unit(const Claims *claims, Builder *builder, Slice unit);

enum { MOST_LISTED_COLUMNS = 256, LONGEST_LISTED_NAME = 40 };

// How --columns can call a column: by its name where that needs no care in a shell, and else by its number.
Phrase column_word(Slice name, size_t column);

// A column's name, which may be empty, and what its first cells hold.
typedef struct {
    Slice name;
    size_t positive, unusable; // numbers that could be a radius, and all other cells
    size_t words;
    bool unlike_row_numbers, has_unit;
} ColumnFacts;

// Start from {0}.
typedef struct {
    size_t width;
    ColumnFacts column[MOST_LISTED_COLUMNS];
} ColumnList;

// Columns count from 0.
void column_list_name(ColumnList *list, size_t column, Slice name);
void column_list_see(ColumnList *list, size_t column, Slice cell);
// As `its columns are 1 "Name", 2 "Mass"`.
Phrase column_list_text(const ColumnList *list);
// The hint in the name of the column that most likely holds the radii.
NameHint column_list_hint(const ColumnList *list);
// Proposes the likeliest columns, which are tried for the advice if the reading fails.
void columns_suggest(Builder *builder, const ColumnList *list);
// The same, and fails with the problem and the columns.
bool columns_refuse(Builder *builder, const char *at, const ColumnList *list, const char *problem);

// Whether the `columns` option is as "radius=3,label=Name", and not as "label,-,radius".
bool columns_are_pairs(const ReadOptions *options);
// From an option that lists every column. With pairs, or no option, the width is 0.
bool claims_from_option(Builder *builder, Claims *claims);
// From an option of either kind, for these columns.
bool claims_from_columns(Builder *builder, const ColumnList *list, Claims *claims);
// The highest number that a pair gives, or 0.
size_t columns_highest_number(const ReadOptions *options);
// Whether one of the pairs gives this name a role, other than `except`.
bool columns_mention(const ReadOptions *options, Slice name, Role except);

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

#endif
