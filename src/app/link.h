// The end of an address that opens the shelf that is shown, for a front end that has an address.
#ifndef COINSHELF_APP_LINK_H
#define COINSHELF_APP_LINK_H

#include "app/app.h"

// Mail and chat programs may cut a longer address.
enum { LINK_CHARACTERS = 2000 };

typedef struct {
    char fragment[LINK_CHARACTERS + 1]; // what follows the #
    const char *holds;                  // in words, for the user
} Link;

// Names a built-in lesson or example that is unchanged, and otherwise lists the radii. Returns false if those
// do not fit.
bool link_to_shown(const App *app, Link *link);

#endif
