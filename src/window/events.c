// Hands each of SDL's events to the part that deals with it.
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

// SDL sends each file and each line of text by itself.
static void take_drop(Window *window, const SDL_DropEvent *event) {
    if (event->type == SDL_DROPFILE && event->file)
        add_file(&window->drop, event->file);
    else if (event->type == SDL_DROPTEXT && event->file)
        add_line(&window->drop, event->file);
    SDL_free(event->file);
    if (event->type == SDL_DROPBEGIN)
        window->drop.under_way = true;
    else if (event->type == SDL_DROPCOMPLETE || !window->drop.under_way)
        finish_drop(window);
}

void window_handle(Window *window, const SDL_Event *event) {
    if (event->type >= SDL_DROPFILE && event->type <= SDL_DROPCOMPLETE) {
        take_drop(window, &event->drop);
        if (window->drop.under_way)
            return;
    } else if (event->type == SDL_QUIT ||
               (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_CLOSE)) {
        window_command(window, action_of(COMMAND_QUIT));
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_FOCUS_LOST) {
        app_let_go(window->app);
        window->ui.shift = false;
    } else if (!handle_pointer(window, event) && !handle_keyboard(window, event)) {
        return;
    }
    // The next event may aim at what this one opened, before any frame is drawn.
    if (event->type != SDL_MOUSEMOTION)
        window_build(window, false);
}
