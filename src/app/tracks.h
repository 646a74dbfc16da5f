// The placements in the picture, each with what can truthfully be said of it.
#ifndef COINSHELF_APP_TRACKS_H
#define COINSHELF_APP_TRACKS_H

#include "app/app.h"

size_t tracks_count(const App *app);
Track tracks_describe(const App *app, size_t style);

// Fills styles[MAX_TRACKS] with those that are in the picture, the lead first, and returns their number.
size_t tracks_shown(const App *app, size_t *styles);

// "1 overlap", or "over 1,000 overlaps".
Phrase overlaps_text(const CsCheck *check);

#endif
