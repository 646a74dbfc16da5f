// The functions that the table of commands points to, private to this folder. action_run calls a handler only
// when the command's condition holds, so a handler does not check it again.
#ifndef COINSHELF_APP_COMMANDS_HANDLERS_H
#define COINSHELF_APP_COMMANDS_HANDLERS_H

#include "app/commands/commands.h"

typedef enum { BACKWARDS, FORWARDS } Way;

// editing.c
Handler run_history, run_move, run_use_result, run_add, run_duplicate, run_remove, run_resize, run_sort,
    run_shuffle, run_mirror, run_reverse, run_tighten, run_hint, run_search, run_worsen, run_reset;

// viewing.c
Handler run_select, run_select_end, run_extend_run, run_unit, run_layer, run_mark_on_run, run_show_result,
    run_pin, run_pin_next, run_wrap, run_dark, run_zoom, run_fit, run_zoom_to_selected, run_scale,
    run_show_overlap, run_details;

// navigating.c
Handler run_steps, run_step, run_step_to_end, run_go_to, run_play, run_speed, run_first_invalid, run_lesson,
    run_leave_lesson, run_present, run_blank, run_back_out, run_reload, run_watch, run_stop_comparing,
    run_discard_recovery;

// lesson_making.c
Handler run_edit_lesson, run_add_page, run_update_page, run_caption, run_ready_goal, run_move_page,
    run_delete_page;

// conditions.c

bool condition_holds(const App *app, Condition condition, size_t argument);
// Each of these is past the end if there is none.
size_t next_place(const Workspace *workspace, size_t way);
size_t next_run_end(const Workspace *workspace, size_t way);
size_t next_page(const Workspace *workspace, size_t way);
size_t next_lesson(const App *app, size_t way);

#endif
