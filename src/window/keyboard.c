// Key events: to the open menu or dialog, the focused widget, or else the table of commands.
#include "app/workspace/timeline.h"
#include "window/state.h"

static size_t focused_index(const Window *window) {
    for (size_t i = 0; i < window->ui.hotspot_count; i++)
        if (same_control(window->ui.hotspots[i].control, window->ui.focus))
            return i;
    return SIZE_MAX;
}

static void move_focus(Window *window, bool forwards) {
    const size_t count = window->ui.hotspot_count;
    size_t at = focused_index(window);
    if (at == SIZE_MAX)
        at = forwards ? count - 1 : 0;
    for (size_t tried = 0; tried < count; tried++) {
        at = (at + (forwards ? 1 : count - 1)) % count;
        const Rect rect = window->ui.hotspots[at].rect;
        const Hotspot next = window->ui.hotspots[at];
        if (next.kind != HOTSPOT_BUTTON && next.kind != HOTSPOT_FIELD)
            continue;
        window_drop_focus(window);
        window_build(window, false);
        if (next.kind == HOTSPOT_FIELD)
            field_focus(&window->ui, (FieldId)next.control.argument);
        else
            window->ui.focus = next.control;
        window_follow_focus(window);
        Scroller *const scroller = window->menu.open != MENU_NONE ? &window->ui.popup : &window->ui.panel;
        if (window->ui.popup.sideways)
            scroller_reveal_focus(&window->ui, &window->ui.popup);
        else if (window->dialogs.open == DIALOG_NONE && rect.x >= scroller->area.x &&
                 (rect.width == 0 || rect.y >= scroller->area.y))
            scroller_move(scroller, rect_centre(rect).y - rect_centre(scroller->area).y);
        return;
    }
}

static bool steer_focus(Window *window, Key key) {
    if ((key & ~(Key)WITH_SHIFT) == KEY_TAB) {
        move_focus(window, key == KEY_TAB);
        return true;
    }
    if ((key != KEY_ENTER && key != ' ') || focused_index(window) == SIZE_MAX ||
        field_focused(&window->ui) != FIELD_COUNT)
        return false;
    app_let_go(window->app);
    window_use(window, window->ui.focus);
    return true;
}

static void open_menu(Window *window, size_t menu) {
    app_let_go(window->app);
    window_toggle_menu(window, (Menu)menu);
    window_build(window, false);
    if (window->menu.open != MENU_NONE)
        move_focus(window, true);
}

static void menu_key(Window *window, Key key) {
    const size_t menus = MENU_COUNT - 1;
    Action action;
    if (key == KEY_DOWN || key == KEY_UP) {
        move_focus(window, key == KEY_DOWN);
    } else if (key == KEY_LEFT || key == KEY_RIGHT) {
        open_menu(window, (window->menu.open - 1 + (key == KEY_RIGHT ? 1 : menus - 1)) % menus + 1);
    } else if (key == KEY_F10) {
        window_close_popup(window);
    } else if (action_for_key(window->app, key, &action)) {
        window_close_popup(window);
        window_command(window, action);
    }
}

static void finish_field(Window *window) {
    if (window_commit_field(window, field_focused(&window->ui)))
        window_drop_focus(window);
    else
        field_focus(&window->ui, field_focused(&window->ui));
}

// Some clickers send arrows, and so does anyone who is used to slides.
static Key as_clicker_key(const App *app, Key key) {
    if (!app->presenting || timeline_length(app->shown) < 2)
        return key;
    return key == KEY_RIGHT ? KEY_PAGE_DOWN : key == KEY_LEFT ? KEY_PAGE_UP : key;
}

// Returns whether a field has the focus and the key is one for the clipboard.
static bool clipboard_key(Window *window, Key key) {
    Ui *const ui = &window->ui;
    const FieldId id = field_focused(ui);
    const bool cuts = key == (WITH_CTRL | 'x'), pastes = key == (WITH_CTRL | 'v');
    Phrase trouble;
    if (id == FIELD_COUNT || (!cuts && !pastes && key != (WITH_CTRL | 'c')))
        return false;
    if (pastes)
        ui->front_end->request_paste(window);
    else if (!ui->front_end->copy(line_selection(&ui->fields[id].line).text, &trouble))
        ui->problem = phrase("Nothing was copied: %s.", trouble.text);
    else if (cuts)
        field_type(ui, "");
    return true;
}

static void press_key(Window *window, Key key) {
    Action action;
    if (key == KEY_NONE)
        return;
    window->ui.pointer_still_since = INFINITY;
    if (clipboard_key(window, key) || field_key(&window->ui, key)) {
        window->key_was_command = (key & KEY_CODE) >= KEY_LEFT; // Shift and a keypad's arrow may send a digit
        return;
    }
    window->key_was_command = true;
    if (key == KEY_ESCAPE &&
        (window->menu.open != MENU_NONE || window_is_modal(window) || window->ui.focus.kind != CONTROL_NONE))
        window_close_popup(window);
    else if (key == KEY_ESCAPE)
        window_command(window, action_of(COMMAND_BACK_OUT));
    else if (steer_focus(window, key))
        return;
    else if (window->menu.open != MENU_NONE)
        menu_key(window, key);
    else if (window_is_modal(window))
        window_follow_outcome(window, dialog_key(&window->ui, &window->dialogs, key));
    else if (key == KEY_ENTER && field_focused(&window->ui) != FIELD_COUNT)
        finish_field(window);
    else if (key == KEY_F10 && !window->app->presenting)
        open_menu(window, MENU_FILE);
    else if (action_for_key(window->app, as_clicker_key(window->app, key), &action))
        window_command(window, action);
    else
        window->key_was_command = false; // Shift+/ is none, but the ? that it types is
}

static void take_text(Window *window, const char *text, Key shortcut) {
    window->ui.composed.text[0] = '\0';
    if (!window->key_was_command && !field_type(&window->ui, text))
        press_key(window, shortcut);
}

static void take_press(Window *window, Key key) {
    // While it composes, the keys are the input method's, though some pass them on as well.
    if (field_focused(&window->ui) == FIELD_COUNT || !window->ui.composed.text[0])
        press_key(window, key);
    else if (key == KEY_ESCAPE)
        field_compose(&window->ui, "", 0);
}

static void take_paste(Window *window, const char *text) {
    if (!field_type(&window->ui, text) && !window_is_modal(window))
        app_load(window->app, (Source){SOURCE_TEXT, text}, NULL,
                 window->paste_appends ? LOAD_APPEND : LOAD_REPLACE);
    window->paste_appends = false;
}

bool handle_keyboard(Window *window, Input input) {
    switch (input.kind) {
    case INPUT_KEY_DOWN:
    case INPUT_KEY_UP:
        window->ui.shift = input.shift;
        window->key_was_command = false;
        if (input.kind == INPUT_KEY_UP)
            return false;
        take_press(window, input.key);
        break;
    case INPUT_TEXT:
        take_text(window, input.text, input.key);
        break;
    case INPUT_COMPOSE:
        field_compose(&window->ui, input.text, input.caret);
        break;
    case INPUT_PASTE:
        take_paste(window, input.text);
        break;
    case INPUT_PASTE_FAILED:
        window->paste_appends = false;
        window->ui.problem = phrase("Nothing was pasted: %s.", input.text);
        break;
    default:
        return false;
    }
    // Only a dialog has a place for a field's complaint.
    if (window->dialogs.open == DIALOG_NONE && window->ui.problem.text[0]) {
        app_fail(window->app, "%s", window->ui.problem.text);
        window->ui.problem.text[0] = '\0';
    }
    return true;
}
