// The real window, driven without its event loop so that each frame can be timed.
#ifndef COINSHELF_TESTS_BENCH_DESK_H
#define COINSHELF_TESTS_BENCH_DESK_H

#include "desktop/video.h"
#include "window/state.h"

#include <time.h>

typedef struct {
    Video video;
    Window window;
    bool failed;
} Desk;

typedef struct {
    double elapsed, processor; // in milliseconds; the processor's time leaves out the X server
} Cost;

typedef struct {
    const char *title;
    CsRecipe recipe;
    double giant; // the radius of the middle disk, or 0 to leave it
    bool zoomed_too;
} Subject;

double seconds_on(clockid_t clock);
// Sorts the values.
double percentile(double *values, size_t count, size_t percent);

// NULL, having said why, if it cannot be opened.
Desk *desk_open(Subject subject);
void desk_close(Desk *desk);
// One turn of the event loop.
Cost frame(Desk *desk, SDL_Event event);
Cost mouse_frame(Desk *desk, SDL_EventType type, Point at);
// Until both overlays are current and nothing moves.
void settle(Desk *desk);

// dense_screen.c. It needs a screen of 3840 × 2160.
bool measure_dense_screen(void);

// every_command.c. `only` may name a subject. `usual` is a frame of 10 disks.
bool measure_commands(const char *only, Cost usual);

#endif
