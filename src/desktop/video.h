// The real window: SDL's video, and the pixels that go to it.
#ifndef COINSHELF_DESKTOP_VIDEO_H
#define COINSHELF_DESKTOP_VIDEO_H

#include "desktop/input.h"
#include "desktop/raster/raster.h"

#include <SDL.h>

typedef struct {
    App *app;
    SDL_Window *window;
    SDL_Renderer *renderer; // or NULL, to paint on the window's own surface
    SDL_Texture *texture;
    SDL_Surface *own_pixels; // for the texture, or for a window whose surface has another format; or NULL
    Raster raster;
    Keymap *keymap;
    Translator input;
    unsigned typed_field; // the one that text input is on for, or 0
    SDL_Rect caret;       // as the input method knows it
    Glyphs *glyphs;
    SDL_Cursor *cursors[CURSOR_COUNT];
    Cursor cursor;
    Phrase title;
    bool full;
    SDL_Rect windowed;
    double scale; // pixels of the surface for each point
} Video;

// On failure says why in *error. Close it either way.
bool video_open(Video *video, App *app, Phrase *error);
void video_close(Video *video);

// Tells the interface its size.
void video_measure(Video *video, Window *window);
// After the window was uncovered or resized, the next frame shows all of it.
void video_forget(Video *video);
// Builds, paints and shows one frame.
bool video_draw(Video *video, Window *window);

#endif
