// A workspace as the pages of a figure: from the window, or with no display at all.
#ifndef COINSHELF_EXPORT_EXPORT_H
#define COINSHELF_EXPORT_EXPORT_H

#include "app/workspace/workspace.h"

// The format goes by the extension. With `every_page`, each step and page of the timeline gets one.
// On failure says why in *error, and leaves any old file as it was.
bool export_figure(const Workspace *workspace, const Theme *theme, const char *path, bool every_page,
                   Phrase *error);

typedef struct {
    Source source;
    ReadOptions read;
    const char *output;
    coinshelf_algorithm algorithm;
    const char *overlays, *layers; // names between commas, or NULL
    size_t shelf;                  // from 1; 0 for all
    bool steps;
    double time_limit; // 0 for the default
} RenderRequest;

bool export_render(const RenderRequest *request, Phrase *error, Phrase *notes);

#endif
