// What SDL does not get right on every desktop: the title's encoding, and full screen without a window
// manager.
#ifndef COINSHELF_DESKTOP_DESKTOP_H
#define COINSHELF_DESKTOP_DESKTOP_H

#include <SDL_video.h>
#include <stdbool.h>

// Call before SDL starts.
void title_prepare(void);
void title_set(SDL_Window *window, const char *text);

// `windowed` keeps the window's place meanwhile. Where the desktop refuses, the window stays as it is.
void desktop_fill(SDL_Window *window, bool full, SDL_Rect *windowed);

#endif
