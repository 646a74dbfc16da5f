// Keys of the keyboard, and their names.
#ifndef COINSHELF_BASE_KEYS_H
#define COINSHELF_BASE_KEYS_H

#include "base/phrase.h"

// A key is a character, in lower case, or one of these; plus the modifiers.
typedef enum {
    KEY_NONE = 0,
    KEY_LEFT = 0x100,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_DELETE,
    KEY_BACKSPACE,
    KEY_ENTER,
    KEY_ESCAPE,
    KEY_TAB,
    KEY_F1,
    KEY_F2,
    KEY_F5,
    KEY_F10,
    KEY_CODE = 0xFFF,
    WITH_SHIFT = 0x1000,
    WITH_CTRL = 0x2000
} KeyPart;

typedef unsigned Key;

// Only a running web page can tell that it is on a Mac, where the key is called Cmd.
void keys_name_as_on_a_mac(void);
// As "Ctrl+Shift+Z"; empty for no key.
Phrase key_text(Key key);

#endif
