// One parser for each form of file. Each follows the Description, cuts the text into disks or records, and
// hands them to the builder. read.c picks the parser. One that returns false has set the reading's error.
#ifndef COINSHELF_IO_READ_PARSERS_H
#define COINSHELF_IO_READ_PARSERS_H

#include "io/read/description.h"

// Bare numbers: a list of radii, a shelf to a line, rows of x, y and r, or contest input.
bool parse_list(Builder *builder, const Description *list);
bool parse_table(Builder *builder, const Description *layout);
bool parse_sideways(Builder *builder, const Description *table);
// JSON, and values as Python prints them.
bool parse_json(Builder *builder);
// Names and values among other text, as in "placed r=2 x=5".
bool is_log(Slice text);
bool parse_log(Builder *builder);

#endif
