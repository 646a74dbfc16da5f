#include "window/input.h"

#include "app/gesture.h"
#include "app/loading.h"
#include "window/replacing.h"

static void take_drop(Ui *ui, const SDL_DropEvent *drop) {
    if (drop->type == SDL_DROPFILE) {
        replace_document(ui, (Intent){INTENT_FILE, path_of(drop->file)});
    } else if (!ui_is_modal(ui)) {
        gesture_cancel(ui->app);
        ui_close_popup(ui, 0);
        loading_start(ui->app, (Source){SOURCE_TEXT, drop->file}, NULL, LOAD_REPLACE);
    }
    SDL_free(drop->file);
}

void ui_handle(Ui *ui, const SDL_Event *event) {
    if (event->type == SDL_DROPFILE || event->type == SDL_DROPTEXT) {
        take_drop(ui, &event->drop);
    } else if (event->type == SDL_QUIT) {
        ui->quit = true;
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_CLOSE) {
        ui_run(ui, action_of(COMMAND_QUIT));
    } else if (event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_FOCUS_LOST) {
        gesture_cancel(ui->app);
        ui->shift = false;
    } else if (!handle_pointer(ui, event) && !handle_keyboard(ui, event)) {
        return;
    }
    // The next event may aim at what this one opened, before any frame is drawn.
    if (event->type != SDL_MOUSEMOTION)
        ui_build(ui, false);
}
