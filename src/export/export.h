// A workspace as the pages of a figure, or as a web page: from the window, or with no display at all.
#ifndef COINSHELF_EXPORT_EXPORT_H
#define COINSHELF_EXPORT_EXPORT_H

#include "app/tasks.h"
#include "app/workspace/workspace.h"
#include "scene/figure_style.h"

#define FIGURE_ENDINGS ".png, .svg, .pdf, .tex, .ipe, .gif or .html"

// The format goes by the extension. An export that fails or is cancelled leaves any old file as it was.

// A task to start, which exports the workspace as it is now. NULL, with the cause in *error, if the file
// cannot even be begun.
Task *export_task(const Workspace *workspace, ExportStyle style, const char *path, Phrase *error);

// Is told the share that is done, and returns whether to go on.
typedef struct {
    bool (*report)(void *context, double share);
    void *context;
} Watcher;

typedef struct {
    Source source;
    ReadOptions read;
    const char *output;
    coinshelf_algorithm algorithm;
    const char *overlays, *layers; // names between commas, or NULL
    size_t rows;                   // or ROWS_AUTO
    size_t shelf;                  // from 1; 0 for all
    bool steps, without_caption;
    double width;      // on paper, in points; 0 for the size of a slide
    double scale;      // a PNG's pixels for each point; 0 for the default
    double time_limit; // 0 for the default
    Watcher watcher;
} RenderRequest;

bool export_render(const RenderRequest *request, Phrase *error, Phrase *notes);

#endif
