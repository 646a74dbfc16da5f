#include "base/keys.h"

#if defined(__APPLE__)
#define CTRL_NAME "Cmd+"
#else
#define CTRL_NAME "Ctrl+"
#endif

Phrase key_text(Key key) {
    static const char *const names[] = {"←",      "→",        "↑",      "↓",         "Home",  "End",
                                        "PageUp", "PageDown", "Delete", "Backspace", "Enter", "Esc",
                                        "Tab",    "F1",       "F2",     "F5",        "F10"};
    const Key code = key & KEY_CODE;
    Phrase text = phrase("%s%s", key & WITH_CTRL ? CTRL_NAME : "", key & WITH_SHIFT ? "Shift+" : "");
    if (code >= KEY_LEFT)
        phrase_append(&text, "%s", names[code - KEY_LEFT]);
    else if (code == ' ')
        phrase_append(&text, "Space");
    else if (code != KEY_NONE)
        phrase_append(&text, "%c", (int)(code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code));
    return text;
}
