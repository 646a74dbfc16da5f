// Turns SDL's events into the plain input that the interface takes.
#ifndef COINSHELF_DESKTOP_INPUT_H
#define COINSHELF_DESKTOP_INPUT_H

#include "desktop/keymap.h"
#include "window/front_end.h"

#include <SDL_events.h>

// What is needed to understand an event.
typedef struct {
    double pixels_per_point; // of its coordinates
    const Keymap *keymap;    // or NULL, and then text input is always on
    bool text_input_off;
    bool dropping; // more files or lines of the same drop may follow
} Translator;

// Also frees the text that SDL leaves to whoever takes the event.
void input_send(Translator *translator, const SDL_Event *event, Window *window);

#endif
