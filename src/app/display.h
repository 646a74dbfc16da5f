// Which layers and results are shown, and their names in files and on the command line.
#ifndef COINSHELF_APP_DISPLAY_H
#define COINSHELF_APP_DISPLAY_H

#include "scene/scene.h"

typedef struct {
    bool layers[LAYER_COUNT];
    bool drawn[MAX_TRACKS]; // by track style: the algorithms first
    bool lanes;
    bool bars_when_drawn; // a result that is not drawn has no bar either
    size_t lead;          // the style of the track whose disks are filled
} Display;

void display_hide_algorithms(Display *display);

// Each returns the switch of that name, or NULL.
bool *display_layer(Display *display, const char *name);
bool *display_overlay(Display *display, const char *name);

// Switch on each of the names between commas. On failure say why.
bool display_add_layers(Display *display, const char *names, Phrase *error);
bool display_add_overlays(Display *display, const char *names, Phrase *error);

// Takes what stands before the next comma, without the spaces around it.
Phrase take_item(const char **list);

#endif
