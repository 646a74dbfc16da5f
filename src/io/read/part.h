// Reading an input a part at a time, with line numbers and limits that hold over all of it.
#ifndef COINSHELF_IO_READ_PART_H
#define COINSHELF_IO_READ_PART_H

#include "io/read/builder.h"

typedef enum { PART_READ, PART_LOOSE_DISKS, PART_REFUSED, PART_PAST_LIMIT } PartResult;

// Whole JSON values. Unless the result is PART_READ the reading has no shelves, and even then it may not.
PartResult read_json_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                          Reading *reading);
// As read_bytes, for all that is left.
bool read_last_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                    Reading *reading);

#endif
