// Parses numbers as people and programs write them in files: with a point or a comma, with thousands set off,
// as fractions, or with a unit or a tolerance. The caller says which mark is the decimal one, so nothing
// depends on the locale.
#ifndef COINSHELF_IO_READ_NUMBERS_H
#define COINSHELF_IO_READ_NUMBERS_H

#include "base/slice.h"
#include "io/read/reading.h"

// The whole text as 2.5, -1e3, 33/100, 1 1/4, 1-1/4 or 1¼, correctly rounded. What is too large becomes
// infinite. A tolerance after it is passed over.
bool number_parse(Slice text, char decimal_mark, double *value);

// The same with either mark, and with the other one between thousands, as in 1,234.5. Under DECIMAL_AUTO a
// lone mark is the decimal one.
bool number_parse_cell(Slice text, DecimalMark decimal, double *value);

// As number_parse_cell, and also with spaces or apostrophes between the thousands, as in 1 234,5 or 1'234.5.
bool number_parse_spaced(Slice text, DecimalMark decimal, double *value);

static inline bool could_start_tolerance(char byte) {
    return byte == '+' || byte == *"±";
}

// Takes a "± 0.1", "+/-0.1" or "+- 2%" off the front, and returns its number. Empty if there is none.
Slice take_tolerance(Slice *rest, char decimal_mark);
// Leaves the 4.2 of "4.2 mm", "4.2 ± 0.1 mm" or "4.2 mm ± 0.1 mm", and returns its unit, if it has one.
Slice number_take_unit(Slice *text);

// With either mark, and with or without a unit.
bool is_number(Slice text);

// Whether its one mark could as well separate thousands, as in 1,234 but not in 0,234 or 1,23.
bool number_could_be_thousands(Slice text, char mark);

// Only digits, and few enough to be a count.
bool number_parse_count(Slice text, size_t *count);

#endif
