// Turns the browser's names for keys into the program's keys, and knows which ones the browser keeps.
#ifndef COINSHELF_WEB_SHORTCUT_H
#define COINSHELF_WEB_SHORTCUT_H

#include "base/keys.h"

// Whether it reloads, zooms, or acts on tabs and addresses.
bool browser_keeps_key(Key key);
// From the `key` and `code` of a KeyboardEvent. KEY_NONE for one that has no name, or that the browser keeps.
Key web_shortcut(const char *name, const char *place, bool shift, bool control);

#endif
