// Finds a table by its header. It tries the separators on each of the first lines, and looks for one that
// names a radius, a diameter or a size. A table without such a line is left to grid.h.
#ifndef COINSHELF_IO_READ_GUESS_HEADER_H
#define COINSHELF_IO_READ_GUESS_HEADER_H

#include "io/read/description.h"

bool has_number_in(Slice line, Separator separator, size_t column);
// Whether a line of names, with no number among them, names a radius.
bool has_header(Slice text);
// Looks at so many lines. Fills in the separator, the header, the rows and the roles.
bool header_find(Slice text, Separator only, size_t most_lines, Description *table);
// The start of a header however far down, only to say where it is; or NULL.
const char *header_find_far(Slice text, Separator only);

#endif
