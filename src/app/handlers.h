// What the commands do, and when they apply. Only the table calls these.
#ifndef COINSHELF_APP_HANDLERS_H
#define COINSHELF_APP_HANDLERS_H

#include "app/app.h"

typedef void Run(App *app, size_t argument);
typedef bool Test(const App *app, size_t argument);

typedef enum { BACKWARDS, FORWARDS } Way;
typedef enum { SWITCH_LANES, SWITCH_DARK } Switch;

// handle_debugging.c
Run run_tighten, run_show_overlap, run_step, run_step_to_end, run_play, run_first_invalid, run_reload,
    run_watch, run_stop_comparing;
Test has_positions, has_overlap, can_step, has_timeline, is_playing, has_invalid_page, has_file, is_watching,
    is_comparing;

// handle_editing.c
Run run_history, run_move, run_use_result, run_add, run_duplicate, run_remove, run_resize, run_sort,
    run_shuffle, run_mirror, run_reverse;
Test can_undo, can_redo, can_move, can_use_result, has_run;

// handle_selecting.c
Run run_select, run_select_end, run_extend_run, run_unit;
Test has_disks, has_several, has_selection, can_extend, is_unit;

// handle_solving.c
Run run_search, run_hint;
Test can_search, is_searching, can_hint;

// handle_teaching.c
Run run_steps, run_lesson, run_leave_lesson, run_reset, run_present, run_stop_presenting, run_blank;
Test steps_are_shown, in_lesson, can_reset, is_presenting;

// handle_viewing.c
Run run_layer, run_show_result, run_switch, run_zoom, run_fit, run_zoom_to_selected, run_scale;
Test layer_is_on, is_result, result_is_drawn, switch_is_on, can_scale;

#endif
