// Rows stacked down the side panel.
#ifndef COINSHELF_WINDOW_WIDGETS_COLUMN_H
#define COINSHELF_WINDOW_WIDGETS_COLUMN_H

#include "window/widgets/widgets.h"

// The significant digits that a person reads.
enum { READ_DIGITS = 4 };

typedef struct {
    Ui *ui;
    double x, y, width;
} Column;

// The next row.
Rect column_row(Column *column, double height);
// A rule, unless it is the first section, and a heading. Returns the heading's row.
Rect column_section(Column *column, const char *heading);
// A heading that a click folds and unfolds. Returns whether its section is to be shown.
bool column_fold(Column *column, const char *heading);
// A name that explains itself on hover. Returns the row, for the caller to put a value in.
Rect column_name(Column *column, const char *name, const char *meaning);
void column_value(Column *column, const char *name, const char *value, const char *meaning);
// Rounded, with the exact value in its tip.
void column_number(Column *column, const char *name, double value, const char *meaning);
void column_note(Column *column, const char *text);
void column_card(Column *column, Colour fill, const char *headline, const char *detail);

#endif
