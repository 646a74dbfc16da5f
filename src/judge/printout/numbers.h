// Reads numbers as programs print them, and says how far printing may have rounded each. 18.9 may stand for
// 18.944 or be exact, so the numbers that one format printed are looked at together. Whether a comma is a
// decimal mark is decided once for the whole printout.
#ifndef COINSHELF_JUDGE_PRINTOUT_NUMBERS_H
#define COINSHELF_JUDGE_PRINTOUT_NUMBERS_H

#include "io/page.h"

typedef struct {
    double value;
    double unit; // the worth of its last digit
    int digits;  // the significant ones
    bool whole;  // printed without a fraction
} PrintedNumber;

// What a single comma between digits means. It is the same throughout a printout.
typedef enum { COMMA_SEPARATES, COMMA_DECIMAL, COMMA_THOUSANDS } Comma;

Comma comma_of(const char *text, const PageList *list);

// The length of the number that starts at `start`, within `text`; or 0 if none does.
size_t number_scan(const char *text, const char *start, Comma comma, PrintedNumber *number);

// The most digits seen among numbers that one format printed. Starts as {0}.
typedef struct {
    double finest_unit;
    int digits;
    bool any_fraction;
} Precision;

void precision_add(Precision *precision, PrintedNumber number);
// How far printing may have moved this one of them.
double precision_rounding(const Precision *precision, PrintedNumber number);
// The same for a number with none to compare it with.
double number_rounding(PrintedNumber number);

#endif
