// Whether the point or the comma sets off the decimals. Only a number such as 1,234 leaves that in doubt, and
// then the other numbers are asked.
#ifndef COINSHELF_IO_READ_MARKS_H
#define COINSHELF_IO_READ_MARKS_H

#include "base/slice.h"
#include "io/read/reading.h"

typedef struct {
    Slice doubtful; // the first like 1,234
    bool decimal;   // in a number such as 1,5
} MarkUse;

// Start from {0}.
typedef struct {
    MarkUse point, comma;
} MarksSeen;

void marks_see(MarksSeen *marks, Slice cell);

typedef enum { MARK_CLEAR, MARK_ASSUMED, MARK_UNDECIDED } MarkCertainty;

typedef struct {
    MarkCertainty certainty;
    DecimalMark decimal; // DECIMAL_AUTO if a lone mark of either kind is the decimal one
    Slice example;       // of the numbers in doubt
} MarkVerdict;

// `read` are the marks of the columns that are read. Semicolons divide cells where the comma is decimal.
MarkVerdict marks_judge(MarksSeen read, MarksSeen others, bool semicolons);

#endif
