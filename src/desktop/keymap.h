// What a key types in the user's keyboard layout. SDL tells that only through text input, which an input
// method intercepts and Ctrl silences, and it calls the top row 1 to 0 whatever is printed there.
#ifndef COINSHELF_DESKTOP_KEYMAP_H
#define COINSHELF_DESKTOP_KEYMAP_H

#include <SDL_events.h>
#include <stdbool.h>

typedef struct Keymap Keymap;

typedef struct {
    char text[8]; // in UTF-8; empty for a key that types nothing
} Character;

// NULL where the layout cannot be read, which is anywhere but on X11 and Wayland.
Keymap *keymap_open(SDL_Window *window);
void keymap_close(Keymap *keymap);
// Call with every event, in order. A key press then has the CapsLock and NumLock that it was made with.
void keymap_mend_locks(Keymap *keymap, SDL_Event *event);
// Whether it can say what the keys type. That can change while it is open.
bool keymap_is_known(const Keymap *keymap);

// Of SDL's modifiers, Shift, the right Alt (as AltGr), CapsLock and NumLock count.
Character keymap_character(const Keymap *keymap, SDL_Scancode scancode, unsigned modifiers);

#endif
