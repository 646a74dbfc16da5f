// What the commands do, and when they apply. Only the table calls these.
#ifndef COINSHELF_APP_HANDLERS_H
#define COINSHELF_APP_HANDLERS_H

#include "app/app.h"

typedef void Run(App *app, size_t argument);
typedef bool Test(const App *app, size_t argument);

typedef enum { BACKWARDS, FORWARDS } Way;

// handle_editing.c
Run run_undo, run_redo, run_select, run_move, run_use_result;
Test can_undo, can_redo, has_disks, can_move, can_use_result;

// handle_viewing.c
Run run_request, run_layer, run_show_result;
Test layer_is_on, is_result, result_is_drawn;

#endif
