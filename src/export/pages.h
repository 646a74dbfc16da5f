// Puts the pages of a workspace into a figure: one, all of them, or all with the movement between them.
#ifndef COINSHELF_EXPORT_PAGES_H
#define COINSHELF_EXPORT_PAGES_H

#include "export/export.h"
#include "paint/figure.h"

enum { PAGE_WIDTH = 960, SLIDE_HEIGHT = 540 };

typedef struct {
    Workspace *workspace; // of its own
    ExportStyle style;
    const RenderRequest *request; // or NULL
    FigureFormat format;
    Watcher watcher;

    Figure *figure;
    Canvas canvas;
    Rect page;
    unsigned missing; // a character that no font had, or 0
} Export;

// The layers and overlays that the request names take the place of those that are on.
bool request_apply_names(const RenderRequest *request, Layers *layers, Phrase *error);
// Fails as "cancelled" once the watcher says to stop.
bool pages_add(Export *export, Phrase *error);

#endif
