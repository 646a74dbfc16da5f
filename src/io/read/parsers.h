// One parser for each form of file. Each cuts builder->text into records for the builder.
#ifndef COINSHELF_IO_READ_PARSERS_H
#define COINSHELF_IO_READ_PARSERS_H

#include "io/read/builder.h"
#include "io/read/header.h"

// Bare numbers: a list of radii, a shelf to a line, or contest input.
bool parse_list(Builder *builder);
bool parse_table(Builder *builder, const TableLayout *layout);
// A table with a line for each column. Finding none is not a failure.
bool parse_sideways(Builder *builder, bool *found);
// JSON, and values as Python prints them.
bool parse_json(Builder *builder);
// Names and values among other text, as in "placed r=2 x=5".
bool is_log(Slice text);
bool parse_log(Builder *builder);

#endif
