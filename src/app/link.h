// The end of an address, after its #, that opens the shelf that is shown. Its parts stand between & signs:
// "example=lesson-2", "page=3", and the disks, as "radii=5,1,5" or with names and footpoints as
// "disks=A:5@5,B:1@9.5".
#ifndef COINSHELF_APP_LINK_H
#define COINSHELF_APP_LINK_H

#include "app/app.h"

// Mail and chat programs may cut a longer address.
enum { LINK_CHARACTERS = 2000 };

typedef struct {
    char fragment[LINK_CHARACTERS + 1]; // what follows the #
    const char *holds;                  // in words, for the user
} Link;

// Returns false if the disks do not fit.
bool link_to_shown(const App *app, Link *link);
// Opens what a fragment names, as it stands in the address. A page with no example is one of the open
// document. Otherwise returns false, and says why in words that follow a colon.
bool link_follow(App *app, const char *fragment, Phrase *trouble);

#endif
