#include "desktop/shortcut.h"

#include "base/memory.h"

#include <string.h>

// These sit on different keys in every layout, so Shift and AltGr are only the way to reach them.
Key shortcut_of_sign(const char *text) {
    return text[0] && !text[1] && strchr("+-=?.<>", text[0]) ? (Key)text[0] : KEY_NONE;
}

static Key named_key(SDL_Keysym keysym) {
    static const struct {
        SDL_Keycode symbol;
        SDL_Scancode on_keypad;
        Key key;
    } named[] = {{SDLK_LEFT, SDL_SCANCODE_KP_4, KEY_LEFT},
                 {SDLK_RIGHT, SDL_SCANCODE_KP_6, KEY_RIGHT},
                 {SDLK_UP, SDL_SCANCODE_KP_8, KEY_UP},
                 {SDLK_DOWN, SDL_SCANCODE_KP_2, KEY_DOWN},
                 {SDLK_HOME, SDL_SCANCODE_KP_7, KEY_HOME},
                 {SDLK_END, SDL_SCANCODE_KP_1, KEY_END},
                 {SDLK_PAGEUP, SDL_SCANCODE_KP_9, KEY_PAGE_UP},
                 {SDLK_PAGEDOWN, SDL_SCANCODE_KP_3, KEY_PAGE_DOWN},
                 {SDLK_DELETE, SDL_SCANCODE_KP_PERIOD, KEY_DELETE},
                 {SDLK_BACKSPACE, .key = KEY_BACKSPACE},
                 {SDLK_RETURN, .key = KEY_ENTER},
                 {SDLK_KP_ENTER, .key = KEY_ENTER},
                 {SDLK_ESCAPE, .key = KEY_ESCAPE},
                 {SDLK_TAB, .key = KEY_TAB},
                 {SDLK_F1, .key = KEY_F1},
                 {SDLK_F2, .key = KEY_F2},
                 {SDLK_F5, .key = KEY_F5},
                 {SDLK_F10, .key = KEY_F10}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (named[i].symbol == keysym.sym ||
            (named[i].on_keypad && named[i].on_keypad == keysym.scancode && !(keysym.mod & KMOD_NUM)))
            return named[i].key;
    return KEY_NONE;
}

static bool is_within(const char *text, char first, char last) {
    return text[0] >= first && text[0] <= last;
}

static Key letter_by_place(SDL_Scancode scancode) {
    return scancode >= SDL_SCANCODE_A && scancode <= SDL_SCANCODE_Z ? 'a' + (Key)(scancode - SDL_SCANCODE_A)
                                                                    : KEY_NONE;
}

// A layout without Latin letters keeps the shortcuts where an American keyboard has them.
static Key key_by_place(SDL_Scancode scancode, Key shift) {
    const Key letter = letter_by_place(scancode);
    if (scancode == SDL_SCANCODE_COMMA)
        return shift ? '<' : ',';
    if (scancode == SDL_SCANCODE_PERIOD)
        return shift ? '>' : '.';
    return letter ? letter | shift : KEY_NONE;
}

static Key key_in_layout(const Keymap *keymap, SDL_Keysym keysym, Key shift) {
    const unsigned level = keysym.mod & (KMOD_SHIFT | KMOD_NUM),
                   alt_gr = keysym.mod & (KMOD_RALT | KMOD_MODE);
    const Character typed = keymap_character(keymap, keysym.scancode, level);
    if (alt_gr) {
        const Character third = keymap_character(keymap, keysym.scancode, level | alt_gr);
        // If it changes nothing, it is a plain Alt.
        return strcmp(third.text, typed.text) != 0 ? shortcut_of_sign(third.text) : KEY_NONE;
    }
    if (shortcut_of_sign(typed.text) || is_within(typed.text, '0', '9'))
        return (Key)typed.text[0];
    // French and Czech keyboards have the digits on Shift. A key with no other meaning does without.
    const Character shifted = keymap_character(keymap, keysym.scancode, KMOD_SHIFT);
    if (keysym.scancode >= SDL_SCANCODE_1 && keysym.scancode <= SDL_SCANCODE_0 &&
        is_within(shifted.text, '0', '9'))
        return (Key)shifted.text[0];
    const Character plain = keymap_character(keymap, keysym.scancode, 0);
    if (is_within(plain.text, 'a', 'z') || plain.text[0] == ' ')
        return (Key)plain.text[0] | shift;
    const Character home_row = keymap_character(keymap, SDL_SCANCODE_A, 0);
    return is_within(home_row.text, 'a', 'z') ? KEY_NONE : key_by_place(keysym.scancode, shift);
}

static Key key_by_symbol(SDL_Keysym keysym, Key shift, bool control) {
    const SDL_Keycode symbol = keysym.sym == SDLK_KP_PLUS    ? '+'
                               : keysym.sym == SDLK_KP_MINUS ? '-'
                                                             : keysym.sym;
    if (symbol < ' ' || symbol > '~')
        return letter_by_place(keysym.scancode) ? letter_by_place(keysym.scancode) | shift : KEY_NONE;
    if (shortcut_of_sign((const char[]){(char)symbol, '\0'}))
        return control ? (Key)symbol : KEY_NONE;
    return (Key)symbol | shift;
}

Key shortcut_of_press(const Keymap *keymap, SDL_Keysym keysym) {
    const Key control = keysym.mod & (KMOD_CTRL | KMOD_GUI) ? WITH_CTRL : 0;
    const Key shift = keysym.mod & KMOD_SHIFT ? WITH_SHIFT : 0, named = named_key(keysym);
    if (keysym.mod & (keymap && !named ? KMOD_LALT : KMOD_ALT))
        return KEY_NONE;
    const Key key = named    ? named | shift
                    : keymap ? key_in_layout(keymap, keysym, shift)
                             : key_by_symbol(keysym, shift, control);
    return key ? key | control : KEY_NONE;
}
