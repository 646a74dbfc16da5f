// The window's title, in a form that every window manager can read.
#ifndef COINSHELF_WINDOW_TITLE_H
#define COINSHELF_WINDOW_TITLE_H

#include <SDL_video.h>

// Call before SDL starts.
void title_prepare(void);
void title_set(SDL_Window *window, const char *text);

#endif
