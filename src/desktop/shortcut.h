// Which of the keys in the table of commands a key press stands for, in any keyboard layout.
#ifndef COINSHELF_DESKTOP_SHORTCUT_H
#define COINSHELF_DESKTOP_SHORTCUT_H

#include "base/keys.h"
#include "desktop/keymap.h"

// Without a keymap, a sign that is pressed without Ctrl is KEY_NONE, and has to be read from text input.
Key shortcut_of_press(const Keymap *keymap, SDL_Keysym keysym);
// KEY_NONE unless the text is one of the signs that are shortcuts, such as + or ?.
Key shortcut_of_sign(const char *text);

#endif
