// Every colour of the light and the dark theme, named for its use, so that code that draws never asks which
// theme it is. They follow the palette of Okabe and Ito, which colour-blind readers can tell apart.
#ifndef COINSHELF_SCENE_THEME_H
#define COINSHELF_SCENE_THEME_H

#include "core/algorithms.h"
#include "scene/canvas.h"

// There is a track for each algorithm, your own order among them, and for each further file.
enum { FILE_TRACKS = 4, MAX_TRACKS = CS_ALGORITHM_COUNT + FILE_TRACKS, TRACK_STYLES = 12 };
_Static_assert(MAX_TRACKS <= TRACK_STYLES, "add colours and a dash for the new track to theme.c");

typedef struct {
    Colour paper, panel, raised, rule, shadow;
    Colour ink, soft_ink, faint_ink;
    Colour accent, accent_wash, on_accent;
    Colour plank, gap, gap_ink, support, bound_ink;
    Colour disk, hidden, hidden_ink, hidden_wash;
    Colour fault, fault_wash, good, good_wash;
    Colour track[TRACK_STYLES];
} Theme;

extern const Theme light_theme, dark_theme;

// Each track has a dash of its own, so that none is told by colour alone.
Pen track_pen(const Theme *theme, size_t style, double width);

// `share` of the colour over the base.
Colour mixed(Colour base, Colour colour, double share);

#endif
