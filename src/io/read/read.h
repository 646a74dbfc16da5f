// The one reader: files, standard input, pasted text and examples all become shelves here, in whatever form
// people keep their radii.
//
// `decode` makes UTF-8 of the bytes. `guess` writes a Description of the text, from the options and the first
// lines. One of the `parsers` follows that and cuts the text into records, `record` turns each into disks,
// and `builder` gathers them into shelves. Whatever was assumed becomes a note. After a refusal, options are
// tried on the same text, and one that works is advised.
#ifndef COINSHELF_IO_READ_READ_H
#define COINSHELF_IO_READ_READ_H

#include "io/read/reading.h"

// `name` is what errors call these bytes.
bool read_bytes(const char *bytes, size_t size, const char *name, const ReadOptions *options,
                Reading *reading);
bool read_source(Source source, const ReadOptions *options, Reading *reading);

// One number as a user types it: 2.5, 1e3 or 33/100, with spaces around it allowed.
bool read_typed_number(const char *text, double *value);
#define PRINTED_WIDTHS "from 7cm to 40cm, such as 12cm, 4.5in or 340pt"
// A figure's width on paper, with its unit. False unless it is among PRINTED_WIDTHS.
bool read_typed_width(const char *text, double *points);

#endif
