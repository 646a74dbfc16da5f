// The typeface that is built into the program.
#ifndef COINSHELF_EXPORT_FONTS_H
#define COINSHELF_EXPORT_FONTS_H

#include "paint/fonts.h"

FontFiles builtin_fonts(void);

#endif
