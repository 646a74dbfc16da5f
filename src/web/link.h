// Opens what the part of the page's address after the # names: "radii=5,1,5" or "example=lesson-2".
#ifndef COINSHELF_WEB_LINK_H
#define COINSHELF_WEB_LINK_H

#include "app/app.h"

// Launches the app on it. Otherwise returns false, and says why in words that follow a colon.
bool link_launch(App *app, const char *fragment, Phrase *trouble);

#endif
