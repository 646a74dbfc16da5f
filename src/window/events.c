// Hands each input to the part that deals with it.
#include "base/memory.h"
#include "window/state.h"

#include <string.h>

static void add_line(Drop *drop, const char *line) {
    const size_t length = strlen(line);
    char *const text = GROW_ARRAY(char, drop->text, &drop->capacity, drop->length + length + 2);
    drop->out_of_memory |= !text;
    if (!text)
        return;
    drop->text = text;
    memcpy(text + drop->length, line, length + 1);
    drop->length += length;
    memcpy(text + drop->length++, "\n", 2);
}

// The first file opens and the others are compared with it, as on the command line.
static void add_file(Drop *drop, const char *path) {
    Intent *const intent = &drop->files;
    if (intent->kind == INTENT_NONE)
        *intent = (Intent){.kind = INTENT_FILE, .name = path_of(path)};
    else if (intent->further_count++ < MOST_COMPARISONS)
        intent->further[intent->further_count - 1] = path_of(path);
}

static void finish_drop(Window *window) {
    Drop *const drop = &window->drop;
    if (drop->files.further_count > MOST_COMPARISONS) {
        app_fail(window->app, "Drop at most %d files: one to open, and the others to compare with it.",
                 MOST_COMPARISONS + 1);
    } else if (drop->files.kind == INTENT_FILE) {
        window_replace_document(window, drop->files);
    } else if (app_memory(window->app, !drop->out_of_memory) && drop->text && !window_is_modal(window)) {
        window_close_popup(window);
        app_load(window->app, (Source){SOURCE_TEXT, drop->text}, NULL, LOAD_REPLACE);
    }
    free(drop->text);
    *drop = (Drop){0};
}

// The front end's picker stands in for the window's own, and the choice goes the same way.
static void take_picked(Window *window, const char *path) {
    Browser *const browser = &window->dialogs.browser;
    browser->target = path_of(path);
    if (browser->purpose == BROWSE_TO_COMPARE)
        window_follow_outcome(window, OUTCOME_COMPARE);
    else
        window_replace_document(window, (Intent){.kind = INTENT_FILE, .name = browser->target});
}

void window_handle(Window *window, Input input) {
    switch (input.kind) {
    case INPUT_DROP_FILE:
        add_file(&window->drop, input.text);
        return;
    case INPUT_DROP_LINE:
        add_line(&window->drop, input.text);
        return;
    case INPUT_DROP_END:
        finish_drop(window);
        break;
    case INPUT_PICKED:
        take_picked(window, input.text);
        break;
    case INPUT_CLOSE:
        window_command(window, action_of(COMMAND_QUIT));
        break;
    case INPUT_FOCUS_LOST:
        app_let_go(window->app);
        window->ui.shift = false;
        window->touch.kind = TOUCH_NONE;
        break;
    default:
        if (!handle_touch(window, input) && !handle_pointer(window, input) && !handle_keyboard(window, input))
            return;
    }
    // The next input may aim at what this one opened, before any frame is drawn.
    window_build(window, false);
}
