// Finds out how bytes are encoded, and turns them into UTF-8. Files and solvers' printouts share it.
#ifndef COINSHELF_IO_ENCODING_H
#define COINSHELF_IO_ENCODING_H

#include "base/slice.h"

// Takes a byte-order mark off the front of the text, and returns the encoding that it stands for; or NULL.
const char *encoding_take_mark(Slice *text);
// The name of the UTF-16 that a text without a mark seems to be in, or NULL.
const char *encoding_unmarked_utf16(Slice text);
// The first byte that is not well-formed UTF-8, or NULL.
const char *first_malformed(Slice text);

bool encoding_is_known(const char *encoding);

typedef enum { BAD_BYTES_STOP, BAD_BYTES_SKIPPED } BadBytes;

// Returns 0, ENOMEM, or another errno where a bad byte stopped it. Either way *text is then what was
// converted, which lies in *copy. Free that.
int encoding_convert(const char *encoding, BadBytes bad_bytes, Slice *text, char **copy);

#endif
