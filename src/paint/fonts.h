// The typeface's files in memory. They must outlive whatever is made from them.
#ifndef COINSHELF_PAINT_FONTS_H
#define COINSHELF_PAINT_FONTS_H

#include <stddef.h>

typedef struct {
    const unsigned char *bytes[2]; // by Weight
    size_t size[2];
} FontFiles;

#endif
