// The real window: SDL's video, and the pixels that go to it.
#ifndef COINSHELF_WINDOW_SCREEN_H
#define COINSHELF_WINDOW_SCREEN_H

#include "paint/raster.h"
#include "window/ui.h"

#include <SDL.h>

typedef struct {
    SDL_Window *window;
    Glyphs *glyphs;
    SDL_Cursor *cursors[CURSOR_COUNT];
    Cursor cursor;
    Phrase title;
    bool full;
    SDL_Rect windowed;
    double scale; // pixels of the surface for each point
} Screen;

// On failure says why in *error. Close it either way.
bool screen_open(Screen *screen, Phrase *error);
void screen_close(Screen *screen);

// Tells the interface its size.
void screen_measure(Screen *screen, Ui *ui);
// Builds, paints and shows one frame.
bool screen_draw(Screen *screen, Ui *ui);

FontFiles builtin_fonts(void);

#endif
