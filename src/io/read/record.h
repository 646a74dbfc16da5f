// A row of a table, a JSON object and a line of a log all come down to a Record: a text for each role. Here a
// record becomes disks. So quantities, units, "Total" rows and bad values are handled once, and alike in
// every form of file.
#ifndef COINSHELF_IO_READ_RECORD_H
#define COINSHELF_IO_READ_RECORD_H

#include "io/read/columns.h"

typedef struct {
    Slice text;   // empty for what the record lacks
    Slice source; // as it stands in the input
    bool literal; // printed by a program, so that its point is a decimal point
} Value;

typedef struct {
    Value value[ROLE_OTHER];
    Slice source;
    bool summary; // a cell says "Total" or the like
} Record;

bool record_number(Builder *builder, const Value *value, const char *what, double *number);
// Adds as many disks as the record stands for to the shelf being filled.
bool record_add_disks(Builder *builder, const Claims *claims, const Record *record);
// Sets the builder's decimal mark, and tells the user of any doubt.
bool record_use_marks(Builder *builder, MarkVerdict verdict);

#endif
