#include "web/shortcut.h"

#include "base/memory.h"

#include <ctype.h>
#include <emscripten.h>
#include <string.h>

bool browser_keeps_key(Key key) {
    const Key code = key & KEY_CODE;
    if (code == KEY_F5 || !(key & WITH_CTRL))
        return code == KEY_F5;
    if (code >= KEY_LEFT)
        return code == KEY_PAGE_UP || code == KEY_PAGE_DOWN || code == KEY_TAB;
    return key & WITH_SHIFT ? !strchr("svz", (int)code)
                            : strchr("0123456789+-=fhjklnpqrtw", (int)code) != NULL;
}

static Key unmodified(const char *name, const char *place) {
    static const struct {
        const char *name;
        Key key;
    } named[] = {{"ArrowLeft", KEY_LEFT}, {"ArrowRight", KEY_RIGHT},
                 {"ArrowUp", KEY_UP},     {"ArrowDown", KEY_DOWN},
                 {"Home", KEY_HOME},      {"End", KEY_END},
                 {"PageUp", KEY_PAGE_UP}, {"PageDown", KEY_PAGE_DOWN},
                 {"Delete", KEY_DELETE},  {"Backspace", KEY_BACKSPACE},
                 {"Enter", KEY_ENTER},    {"Escape", KEY_ESCAPE},
                 {"Tab", KEY_TAB},        {"F1", KEY_F1},
                 {"F2", KEY_F2},          {"F10", KEY_F10}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (strcmp(named[i].name, name) == 0)
            return named[i].key;
    if (name[0] && !name[1])
        return (Key)tolower(name[0]);
    // A layout without Latin letters keeps the shortcuts where an American keyboard has them.
    const bool foreign = (unsigned char)name[0] > 0x7F && strncmp(place, "Key", strlen("Key")) == 0;
    return foreign ? (Key)tolower(place[strlen("Key")]) : KEY_NONE;
}

EMSCRIPTEN_KEEPALIVE Key web_shortcut(const char *name, const char *place, bool shift, bool control) {
    const Key plain = unmodified(name, place);
    // For a sign or a digit, Shift is only the way to reach it.
    const bool shifted = shift && (plain >= KEY_LEFT || plain == ' ' || islower((int)plain));
    const Key key = plain | (shifted ? WITH_SHIFT : 0) | (control ? WITH_CTRL : 0);
    return plain && !browser_keeps_key(key) ? key : KEY_NONE;
}
