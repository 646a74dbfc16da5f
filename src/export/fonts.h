// The typeface that is built into the program, and the system's fonts for the characters that it lacks.
// Those are listed once, when the first such character appears. That is slow if fontconfig has no cache.
#ifndef COINSHELF_EXPORT_FONTS_H
#define COINSHELF_EXPORT_FONTS_H

#include "paint/fonts.h"

// For any thread. They wait for the list.
FontFiles builtin_fonts(void);
// For the window's thread. The list is made on another.
FontFiles fonts_without_waiting(void);

#endif
