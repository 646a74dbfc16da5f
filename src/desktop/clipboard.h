// The clipboard, for texts that may be longer than SDL can handle under X11.
#ifndef COINSHELF_DESKTOP_CLIPBOARD_H
#define COINSHELF_DESKTOP_CLIPBOARD_H

#include "base/phrase.h"

// On failure both say why, in words that follow a colon.
bool clipboard_write(const char *text, Phrase *trouble);
// Release with free(). NULL on failure.
char *clipboard_read(Phrase *trouble);

#endif
