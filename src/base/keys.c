#include "base/keys.h"

#if defined(__APPLE__)
static const char *ctrl_name = "Cmd+";
#else
static const char *ctrl_name = "Ctrl+";
#endif

void keys_name_as_on_a_mac(void) {
    ctrl_name = "Cmd+";
}

Phrase key_text(Key key) {
    static const char *const names[] = {"←",      "→",        "↑",      "↓",         "Home",  "End",
                                        "PageUp", "PageDown", "Delete", "Backspace", "Enter", "Esc",
                                        "Tab",    "F1",       "F2",     "F5",        "F10"};
    const Key code = key & KEY_CODE;
    Phrase text = phrase("%s%s", key & WITH_CTRL ? ctrl_name : "", key & WITH_SHIFT ? "Shift+" : "");
    if (code >= KEY_LEFT)
        phrase_append(&text, "%s", names[code - KEY_LEFT]);
    else if (code == ' ')
        phrase_append(&text, "Space");
    else if (code != KEY_NONE)
        phrase_append(&text, "%c", (int)(code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code));
    return text;
}
