// The files under assets/, compiled into the program.
#ifndef COINSHELF_IO_ASSETS_H
#define COINSHELF_IO_ASSETS_H

#include <stddef.h>

typedef struct {
    const char *path;           // below assets/, as "fonts/Inter-Regular.otf"
    const unsigned char *bytes; // followed by a zero
    size_t size;
} Asset;

// Sorted by path.
extern const Asset assets[];
extern const size_t asset_count;

// NULL if there is none.
const Asset *asset_find(const char *path);

#endif
