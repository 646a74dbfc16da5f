// What each control does, and the commands that need the window: for a dialog, a field or the clipboard.
#include "app/loading.h"
#include "app/picture.h"
#include "app/saving.h"
#include "io/examples.h"
#include "window/state.h"

#include <SDL_clipboard.h>

static void edit_field(Window *window, FieldId field) {
    app_select(window->app, window->app->selected);
    window->panel_floats = true;
    window_build(window, false);
    field_focus(&window->ui, field);
}

static void copy(App *app) {
    char *const table = saving_table(document_shelf(&app->document));
    if (!table)
        app_out_of_memory(app);
    else if (SDL_SetClipboardText(table) != 0)
        app_fail(app, "Nothing was copied: %s", SDL_GetError());
    else
        app_tell(app, "Copied %s as a table.", phrase_counted(app->placed.count, "disk").text);
    free(table);
}

static void paste(App *app, LoadPurpose purpose) {
    char *const text = SDL_GetClipboardText();
    loading_start(app, (Source){SOURCE_TEXT, text}, NULL, purpose);
    SDL_free(text);
}

void window_command(Window *window, Action action) {
    if (field_focused(&window->ui) != FIELD_COUNT)
        window_drop_focus(window);
    if (!action_run(window->app, action))
        return;
    switch (action.id) {
    case COMMAND_NEW:
    case COMMAND_QUIT:
        window_replace_document(window,
                                (Intent){.kind = action.id == COMMAND_NEW ? INTENT_NEW : INTENT_QUIT});
        break;
    case COMMAND_EXAMPLE:
        window_replace_document(window, (Intent){INTENT_EXAMPLE, path_of(examples[action.argument].name)});
        break;
    case COMMAND_OPEN:
    case COMMAND_COMPARE:
        window_browse(window, action.id == COMMAND_OPEN ? BROWSE_TO_OPEN : BROWSE_TO_COMPARE);
        break;
    case COMMAND_SAVE_AS:
    case COMMAND_EXPORT:
        window_browse(window, action.id == COMMAND_SAVE_AS ? BROWSE_TO_SAVE : BROWSE_TO_EXPORT);
        break;
    case COMMAND_SAVE:
        window_save(window);
        break;
    case COMMAND_COPY:
        copy(window->app);
        break;
    case COMMAND_PASTE:
    case COMMAND_PASTE_MORE:
        paste(window->app, action.id == COMMAND_PASTE ? LOAD_REPLACE : LOAD_APPEND);
        break;
    case COMMAND_RENAME:
    case COMMAND_TYPE_RADIUS:
        edit_field(window, action.id == COMMAND_RENAME ? FIELD_NAME : FIELD_RADIUS);
        break;
    case COMMAND_RANDOM:
        window_open_dialog(window, DIALOG_RANDOM);
        random_disks_begin(&window->ui, &window->dialogs.recipe);
        break;
    case COMMAND_REDUCTION:
        window_open_dialog(window, DIALOG_REDUCTION);
        three_partition_begin(&window->ui);
        break;
    case COMMAND_HELP:
        window_open_dialog(window, DIALOG_HELP);
        break;
    default:
        break;
    }
}

static void drag_overview(App *app, Point pointer) {
    Scene scene;
    picture_describe(app, &scene);
    const Lane whole = scene_overview(&scene);
    if (whole.area.width > 0)
        camera_centre(&app->camera, &scene.layout,
                      lane_position(&whole, pointer.x) - whole.placed->geometry.left, 0);
}

void window_use(Window *window, Control control) {
    App *const app = window->app;
    Ui *const ui = &window->ui;
    switch (control.kind) {
    case CONTROL_NONE:
        break;
    case CONTROL_COMMAND:
        if (window->menu.at_pointer)
            app->pointer = (Point){window->menu.anchor.x, window->menu.anchor.y};
        if (window->menu.open != MENU_NONE)
            window_close_popup(window);
        window_command(window, control_action(control));
        break;
    case CONTROL_MENU:
        window_toggle_menu(window, (Menu)control.argument);
        break;
    case CONTROL_FIELD:
        field_point(ui, (FieldId)control.argument);
        break;
    case CONTROL_PANEL_SCROLLBAR:
    case CONTROL_POPUP_SCROLLBAR:
        scroller_drag(control.kind == CONTROL_PANEL_SCROLLBAR ? &ui->panel : &ui->popup, ui->pointer);
        break;
    case CONTROL_OVERVIEW:
        drag_overview(app, ui->pointer);
        break;
    case CONTROL_TIMELINE:
        timeline_play(app, false);
        timeline_go(app, timeline_dragged_to(ui, app));
        break;
    case CONTROL_NOTICE:
        app->notice.kind = NOTICE_NONE;
        break;
    case CONTROL_CLOSE:
        window_close_popup(window);
        break;
    default:
        window_follow_outcome(window, dialog_use(ui, &window->dialogs, control));
    }
}
