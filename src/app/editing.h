// The edits that commands make to the shelf. Each is one step of undo, and reports its own failure.
#ifndef COINSHELF_APP_EDITING_H
#define COINSHELF_APP_EDITING_H

#include "app/app.h"

// Puts the disks in the order of a result.
void edit_use_order(App *app, const Row *result);
void edit_move_selected(App *app, size_t to);

#endif
