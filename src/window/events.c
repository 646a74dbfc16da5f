// Hands each of SDL's events to the part that deals with it.
#include "window/state.h"

static void take_drop(Window *window, const SDL_DropEvent *drop) {
    if (drop->type == SDL_DROPFILE) {
        window_replace_document(window, (Intent){INTENT_FILE, path_of(drop->file)});
    } else if (!window_is_modal(window)) {
        window_close_popup(window);
        app_load(window->app, (Source){SOURCE_TEXT, drop->file}, NULL, LOAD_REPLACE);
    }
    SDL_free(drop->file);
}

void window_handle(Window *window, const SDL_Event *event) {
    if (event->type == SDL_DROPFILE || event->type == SDL_DROPTEXT) {
        take_drop(window, &event->drop);
    } else if (event->type == SDL_QUIT) {
        window->quit = true;
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_CLOSE) {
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
