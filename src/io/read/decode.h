// Bytes in any encoding become well-formed UTF-8 whose lines end in \n.
#ifndef COINSHELF_IO_READ_DECODE_H
#define COINSHELF_IO_READ_DECODE_H

#include "io/read/builder.h"

// Rewrites builder->text. Clean input is not copied; else *copy holds the text. Free it also after a failure.
bool decode_text(Builder *builder, char **copy);

#endif
