#include "window/input.h"

#include "app/gesture.h"

void ui_handle(Ui *ui, const SDL_Event *event) {
    if (handle_pointer(ui, event) || handle_keyboard(ui, event)) {
        // The next event may aim at what this one opened, before any frame is drawn.
        if (event->type != SDL_MOUSEMOTION)
            ui_build(ui, false);
    } else if (event->type == SDL_QUIT) {
        ui->quit = true;
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_CLOSE) {
        ui_run(ui, action_of(COMMAND_QUIT));
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_FOCUS_LOST) {
        gesture_cancel(ui->app);
    }
}
