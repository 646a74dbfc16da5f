#include "window/state.h"

#include "app/interaction/hit_test.h"
#include "base/memory.h"

#include <stdlib.h>

Window *window_create(App *app, const FrontEnd *front_end) {
    Window *const window = NEW_ZEROED(Window, 1);
    if (!window)
        return NULL;
    window->app = app;
    window->ui.front_end = front_end;
    window->ui.pointer = NOWHERE;
    if (front_end->most_disks > 0)
        app_limit_disks(app, front_end->most_disks);
    return window;
}

void window_set_dark(Window *window, bool dark) {
    app_set_dark(window->app, dark);
}

void window_free(Window *window) {
    free(window->drop.text);
    listing_free(&window->dialogs.browser.listing);
    canvas_free(&window->ui.canvas);
}

void window_destroy(Window *window) {
    if (window)
        window_free(window);
    free(window);
}

bool window_has_quit(const Window *window) {
    return window->quit;
}

bool window_is_modal(const Window *window) {
    return window->dialogs.open != DIALOG_NONE || window->app->loading.reader;
}

bool window_has_popup(const Window *window) {
    return window_is_modal(window) || window->menu.open != MENU_NONE;
}

void window_show_dialog(Window *window, DialogKind dialog) {
    window->menu.open = MENU_NONE;
    window->menu.at_pointer = false;
    window->dialogs.open = dialog;
    listing_free(&window->dialogs.browser.listing);
    window->ui.focus = (Control){0};
    window->ui.popup = (Scroller){0};
    window->ui.pressed = (Hotspot){0};
    window->ui.problem.text[0] = '\0';
}

void window_close_popup(Window *window) {
    window_show_dialog(window, DIALOG_NONE);
    app_drop_intent(window->app);
    app_cancel_loading(window->app);
}

void window_open_dialog(Window *window, DialogKind dialog) {
    app_end_interaction(window->app);
    window_close_popup(window);
    window->dialogs.open = dialog;
}

void window_toggle_menu(Window *window, Menu menu) {
    const bool was_open = window->menu.open == menu;
    window_drop_focus(window);
    window_close_popup(window);
    window->menu.open = was_open ? MENU_NONE : menu;
}

bool window_commit_field(Window *window, FieldId id) {
    static const DiskProperty properties[] = {[FIELD_NAME] = DISK_NAME,
                                              [FIELD_RADIUS] = DISK_RADIUS,
                                              [FIELD_DIAMETER] = DISK_DIAMETER,
                                              [FIELD_SIZE] = DISK_SIZE};
    double number;
    if (id > FIELD_CAPTION || !window->ui.fields[id].edited)
        return true;
    Field *const field = &window->ui.fields[id];
    if (id == FIELD_CAPTION) {
        app_type_caption(window->app, field->line.text);
        return true;
    }
    field->edited = !app_type(window->app, properties[id], field->line.text,
                              field_number(&window->ui, id, &number) ? number : NAN);
    return !field->edited;
}

void window_follow_focus(Window *window) {
    if (field_focused(&window->ui) <= FIELD_SIZE)
        app_begin_typing(window->app);
}

void window_drop_focus(Window *window) {
    if (field_focused(&window->ui) != FIELD_COUNT)
        window_commit_field(window, field_focused(&window->ui));
    window->ui.focus = (Control){0};
}
