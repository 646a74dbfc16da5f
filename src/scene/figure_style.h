// What a user chooses for a figure: its kind of file and its look. The window asks, and others write it.
#ifndef COINSHELF_SCENE_FIGURE_STYLE_H
#define COINSHELF_SCENE_FIGURE_STYLE_H

#include "scene/theme.h"

typedef struct {
    const char *extension; // with its dot
    const char *name;
    bool has_pages; // more than one
    bool plays;     // its pages, one after another
} FigureKind;

typedef struct {
    const Theme *theme;
    bool every_page; // and every step of the timeline
    bool without_caption;
    double width; // on paper, in points; 0 for the size of a slide
} ExportStyle;

#endif
