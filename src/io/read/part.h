// Lets stream.c read a pipe a part at a time. Each part is read as a text of its own, and is told how many
// lines, disks and shelves came earlier, so that line numbers and limits hold over the whole. The functions
// are in read.c.
#ifndef COINSHELF_IO_READ_PART_H
#define COINSHELF_IO_READ_PART_H

#include "io/read/builder.h"

typedef enum { PART_READ, PART_LOOSE_DISKS, PART_REFUSED, PART_PAST_LIMIT } PartResult;

// The text must be whole JSON values. Only PART_READ can leave shelves in the reading. PART_LOOSE_DISKS means
// disks outside any array, whose shelf may go on in a later part.
PartResult read_json_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                          Reading *reading);
// As read_bytes, for all that is left.
bool read_last_part(Slice text, Earlier earlier, const char *name, const ReadOptions *options,
                    Reading *reading);

#endif
