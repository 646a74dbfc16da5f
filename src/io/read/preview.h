// "Read as…" shows the first rows as the reader cut them, even if it then refused the file. The parsers
// report those cells here, and they go into ReadOptions.preview. Every function does nothing when no preview
// is wanted, or when it is full.
#ifndef COINSHELF_IO_READ_PREVIEW_H
#define COINSHELF_IO_READ_PREVIEW_H

#include "io/read/columns.h"

bool preview_has_room(const Builder *builder);
void preview_cell(Builder *builder, size_t row, size_t column, Slice text);
void preview_roles(Builder *builder, const Claims *claims, bool named);
// Appends the lines that hold cells.
void preview_lines(Builder *builder, Slice lines, Separator separator);
// For a text that was not cut into records: a list, or what could not be read.
void preview_plain_text(Builder *builder, bool all_radii);

#endif
