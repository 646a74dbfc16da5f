#include "window/state.h"

#include "app/editing.h"
#include "app/gesture.h"
#include "app/loading.h"

#include <string.h>

void window_free(Window *window) {
    listing_free(&window->dialogs.browser.listing);
    canvas_free(&window->ui.canvas);
}

bool window_is_modal(const Window *window) {
    return window->dialogs.open != DIALOG_NONE || window->app->loading;
}

void window_close_popup(Window *window) {
    window->menu.open = MENU_NONE;
    window->menu.at_pointer = false;
    window->dialogs.open = DIALOG_NONE;
    window->dialogs.intent.kind = INTENT_NONE;
    listing_free(&window->dialogs.browser.listing);
    window->ui.focus = (Control){0};
    window->ui.popup = (Scroller){0};
    window->ui.pressed = (Hotspot){0};
    window->ui.problem.text[0] = '\0';
    loading_cancel(window->app);
}

void window_open_dialog(Window *window, DialogKind dialog) {
    gesture_cancel(window->app);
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
    App *const app = window->app;
    const char *const text = window->ui.fields[id].line.text;
    double value = 0;
    if (id > FIELD_SIZE || !window->ui.fields[id].edited || app->selected == SIZE_MAX)
        return true;
    if (id == FIELD_NAME ? strlen(text) > LABEL_MAX_BYTES
                         : !field_number(&window->ui, id, &value) || !(value > 0)) {
        if (id == FIELD_NAME)
            app_fail(app, "A name has at most %d bytes.", LABEL_MAX_BYTES);
        else
            app_fail(app, "“%s” is not a number above 0. Try 2.5, 1e3 or 33/100.",
                     phrase_excerpt(text, strlen(text), 40).text);
        return false;
    }
    const double radius = value * (id == FIELD_SIZE ? value : id == FIELD_DIAMETER ? 0.5 : 1);
    if (id != FIELD_NAME && !cs_radius_in_range(radius)) {
        app_fail(app, "A radius must be between 1e-30 and 1e30.");
        return false;
    }
    window->ui.fields[id].edited = false;
    staging_finish(app);
    app->notice.kind = NOTICE_NONE;
    if (id == FIELD_NAME)
        edit_rename_selected(app, text);
    else
        edit_resize_selected(app, radius);
    return true;
}

void window_drop_focus(Window *window) {
    if (field_focused(&window->ui) != FIELD_COUNT)
        window_commit_field(window, field_focused(&window->ui));
    window->ui.focus = (Control){0};
}
