// One parser for each form of file. Each reads builder->text into the builder.
#ifndef COINSHELF_IO_PARSERS_H
#define COINSHELF_IO_PARSERS_H

#include "io/builder.h"
#include "io/header.h"

// Bare numbers: a list of radii, or contest input.
bool parse_list(Builder *builder);
bool parse_table(Builder *builder, const TableLayout *layout);
bool parse_json(Builder *builder);

#endif
