// The reader's first step. Files come in many encodings and with three kinds of line end. This makes
// well-formed UTF-8 with \n of them, or says why it cannot, so that no parser has to care.
#ifndef COINSHELF_IO_READ_DECODE_H
#define COINSHELF_IO_READ_DECODE_H

#include "io/read/builder.h"

// Rewrites builder->text. Clean input is not copied; else *copy holds the text. Free it also after a failure.
bool decode_text(Builder *builder, char **copy);

#endif
