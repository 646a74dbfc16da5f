// Key events: to the open menu or dialog, the focused widget, or else the table of commands.
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "window/state.h"

#include <string.h>

// These sit on different keys in every layout, so they are read from text input.
static const char typed_keys[] = "+-=?.<>";

static Key code_of(SDL_Keysym keysym) {
    static const struct {
        SDL_Keycode symbol;
        Key key;
    } named[] = {{SDLK_LEFT, KEY_LEFT},      {SDLK_RIGHT, KEY_RIGHT},
                 {SDLK_UP, KEY_UP},          {SDLK_DOWN, KEY_DOWN},
                 {SDLK_HOME, KEY_HOME},      {SDLK_END, KEY_END},
                 {SDLK_PAGEUP, KEY_PAGE_UP}, {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
                 {SDLK_DELETE, KEY_DELETE},  {SDLK_BACKSPACE, KEY_BACKSPACE},
                 {SDLK_RETURN, KEY_ENTER},   {SDLK_KP_ENTER, KEY_ENTER},
                 {SDLK_ESCAPE, KEY_ESCAPE},  {SDLK_TAB, KEY_TAB},
                 {SDLK_F1, KEY_F1},          {SDLK_F2, KEY_F2},
                 {SDLK_F5, KEY_F5},          {SDLK_F10, KEY_F10},
                 {SDLK_KP_PLUS, '+'},        {SDLK_KP_MINUS, '-'}};
    for (size_t i = 0; i < COUNT_OF(named); i++)
        if (named[i].symbol == keysym.sym)
            return named[i].key;
    if (keysym.sym >= ' ' && keysym.sym <= '~')
        return (Key)keysym.sym;
    // A layout without Latin letters keeps the shortcuts where they are printed.
    if (keysym.scancode >= SDL_SCANCODE_A && keysym.scancode <= SDL_SCANCODE_Z)
        return 'a' + (Key)(keysym.scancode - SDL_SCANCODE_A);
    return KEY_NONE;
}

static Key key_of(SDL_Keysym keysym) {
    const Key code = code_of(keysym), control = keysym.mod & (KMOD_CTRL | KMOD_GUI) ? WITH_CTRL : 0;
    if (code == KEY_NONE || keysym.mod & KMOD_ALT)
        return KEY_NONE;
    if (code < KEY_LEFT && strchr(typed_keys, (int)code))
        return control ? control | code : KEY_NONE;
    return code | control | (keysym.mod & KMOD_SHIFT ? WITH_SHIFT : 0);
}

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
        if (window->dialogs.open == DIALOG_NONE && rect.x >= scroller->area.x &&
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

static void press_key(Window *window, Key key) {
    Action action;
    if (key == KEY_NONE)
        return;
    window->ui.pointer_still_since = INFINITY;
    if (field_key(&window->ui, key))
        return;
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

bool handle_keyboard(Window *window, const SDL_Event *event) {
    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP) {
        window->ui.shift = event->key.keysym.mod & KMOD_SHIFT;
        window->key_was_command = false;
        if (event->type == SDL_KEYUP)
            return false;
        press_key(window, key_of(event->key.keysym));
    } else if (event->type == SDL_TEXTINPUT) {
        const char *const text = event->text.text;
        if (!window->key_was_command && !field_type(&window->ui, text) && text[0] && !text[1] &&
            strchr(typed_keys, text[0]))
            press_key(window, (Key)text[0]);
    } else {
        return false;
    }
    // Only a dialog has a place for a field's complaint.
    if (window->dialogs.open == DIALOG_NONE && window->ui.problem.text[0]) {
        app_fail(window->app, "%s", window->ui.problem.text);
        window->ui.problem.text[0] = '\0';
    }
    return true;
}
