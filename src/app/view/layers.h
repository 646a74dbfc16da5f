// The switches for what the picture shows: its layers, such as the supports or the gaps, and which results
// are drawn over the user's disks. Each switch has a name, by which a lesson's page and the command line set
// it.
#ifndef COINSHELF_APP_VIEW_LAYERS_H
#define COINSHELF_APP_VIEW_LAYERS_H

#include "scene/scene.h"

typedef struct {
    bool on[LAYER_COUNT];
    bool drawn[MAX_TRACKS]; // by track style: the algorithms first
    bool bars_when_drawn;   // a result that is not drawn has no bar either
    size_t lead;            // the style of the first track
    size_t pinned;          // the style of a track that is held in front of it, or COINSHELF_GIVEN
    double supports_slide;  // from 0 to 1: how far they have got on their way to the wall
    size_t rows;            // or ROWS_AUTO
} Layers;

// The layers as a new user finds them.
Layers layers_default(void);
void layers_hide_algorithms(Layers *layers);

const char *layer_name(Layer layer);
// Each returns the switch of that name, or NULL.
bool *layers_switch(Layers *layers, const char *name);
bool *layers_overlay(Layers *layers, const char *name);

// Each switches on all the names in a list with commas. It returns false, with the cause, for an unknown
// name.
bool layers_add(Layers *layers, const char *names, Phrase *error);
bool layers_add_overlays(Layers *layers, const char *names, Phrase *error);

// Up to the next comma that is not among the quoted words of a mark.
size_t item_length(const char *list);
// Takes what stands before the next comma, without the spaces around it.
Phrase take_item(const char **list);

#endif
