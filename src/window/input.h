// The two halves of ui_handle.
#ifndef COINSHELF_WINDOW_INPUT_H
#define COINSHELF_WINDOW_INPUT_H

#include "window/ui.h"

// Each returns whether the event was one of its kind.
bool handle_pointer(Ui *ui, const SDL_Event *event);
bool handle_keyboard(Ui *ui, const SDL_Event *event);

#endif
