// One parser for each form of file. Each reads builder->text into the builder.
#ifndef COINSHELF_IO_READ_PARSERS_H
#define COINSHELF_IO_READ_PARSERS_H

#include "io/read/builder.h"
#include "io/read/header.h"

// Bare numbers: a list of radii, or contest input.
bool parse_list(Builder *builder);
bool parse_table(Builder *builder, const TableLayout *layout);
bool parse_json(Builder *builder);

#endif
