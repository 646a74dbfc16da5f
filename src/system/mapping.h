// Memory that another program shares through a file descriptor.
#ifndef COINSHELF_SYSTEM_MAPPING_H
#define COINSHELF_SYSTEM_MAPPING_H

#include <stddef.h>

// A copy of the text in it, to be freed, or NULL. Closes the descriptor either way.
char *mapping_take_text(int descriptor, size_t size);

#endif
