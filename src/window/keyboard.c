// Key events: to the open menu or dialog, the focused widget, or else the table of commands.
#include "app/gesture.h"
#include "base/memory.h"
#include "window/dialogs.h"
#include "window/field.h"
#include "window/input.h"
#include "window/parts.h"

#include <string.h>

// These sit on different keys in every layout, so they are read from text input.
static const char typed_keys[] = "+-=?.";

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

static size_t focused_index(const Ui *ui) {
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (same_reaction(ui->hotspots[i].reaction, ui->focus))
            return i;
    return SIZE_MAX;
}

static void move_focus(Ui *ui, bool forwards) {
    const size_t count = ui->hotspot_count;
    size_t at = focused_index(ui);
    if (at == SIZE_MAX)
        at = forwards ? count - 1 : 0;
    for (size_t tried = 0; tried < count; tried++) {
        at = (at + (forwards ? 1 : count - 1)) % count;
        const Rect rect = ui->hotspots[at].rect;
        const Hotspot next = ui->hotspots[at];
        if (next.kind != HOTSPOT_BUTTON && next.kind != HOTSPOT_FIELD)
            continue;
        ui_focus(ui, (Reaction){0});
        ui_build(ui, false);
        if (next.kind == HOTSPOT_FIELD)
            field_focus(ui, (FieldId)next.reaction.argument);
        else
            ui_focus(ui, next.reaction);
        Scroller *const scroller = ui->menu != MENU_NONE ? &ui->popup : &ui->panel;
        if (ui->dialog == DIALOG_NONE && rect.x >= scroller->area.x &&
            (rect.width == 0 || rect.y >= scroller->area.y))
            scroller_move(scroller, rect_centre(rect).y - rect_centre(scroller->area).y);
        return;
    }
}

static bool steer_focus(Ui *ui, Key key) {
    if ((key & ~(Key)WITH_SHIFT) == KEY_TAB) {
        move_focus(ui, key == KEY_TAB);
        return true;
    }
    if ((key != KEY_ENTER && key != ' ') || focused_index(ui) == SIZE_MAX || field_focused(ui) != FIELD_COUNT)
        return false;
    gesture_cancel(ui->app);
    ui->focus.handler(ui, ui->focus.argument);
    return true;
}

static void open_menu(Ui *ui, size_t menu) {
    gesture_cancel(ui->app);
    toggle_menu(ui, menu);
    ui_build(ui, false);
    if (ui->menu != MENU_NONE)
        move_focus(ui, true);
}

static void menu_key(Ui *ui, Key key) {
    const size_t menus = MENU_COUNT - 1;
    Action action;
    if (key == KEY_DOWN || key == KEY_UP) {
        move_focus(ui, key == KEY_DOWN);
    } else if (key == KEY_LEFT || key == KEY_RIGHT) {
        open_menu(ui, (ui->menu - 1 + (key == KEY_RIGHT ? 1 : menus - 1)) % menus + 1);
    } else if (key == KEY_F10) {
        ui_close_popup(ui, 0);
    } else if (action_for_key(ui->app, key, &action)) {
        ui_close_popup(ui, 0);
        ui_run(ui, action);
    }
}

static void dialog_key(Ui *ui, Key key) {
    const Dialog *const dialog = dialogs[ui->dialog];
    if (dialog && !(dialog->key && dialog->key(ui, key)) && key == KEY_ENTER)
        dialog->accept(ui, 0);
}

// Backs out of one thing, the innermost first. It never quits.
static void escape(Ui *ui) {
    App *const app = ui->app;
    if (ui->menu != MENU_NONE || ui_is_modal(ui) || ui->focus.handler)
        ui_close_popup(ui, 0);
    else if (app->gesture.kind != GESTURE_NONE)
        gesture_cancel(app);
    else if (app->notice.kind != NOTICE_NONE)
        app->notice.kind = NOTICE_NONE;
    else if (app->presenting)
        ui_run(ui, action_of(COMMAND_STOP_PRESENTING));
    else if (app->steps.active && !app->steps.of_page)
        steps_end(app);
    else if (app->lesson.active)
        lesson_leave(app);
    else
        app_select(app, SIZE_MAX);
}

static void finish_field(Ui *ui) {
    if (commit_field(ui, field_focused(ui)))
        ui_focus(ui, (Reaction){0});
    else
        field_focus(ui, field_focused(ui));
}

// Some clickers send arrows, and so does anyone who is used to slides.
static Key as_clicker_key(const App *app, Key key) {
    if (!app->presenting || timeline_length(app) < 2)
        return key;
    return key == KEY_RIGHT ? KEY_PAGE_DOWN : key == KEY_LEFT ? KEY_PAGE_UP : key;
}

static void press_key(Ui *ui, Key key) {
    Action action;
    if (key == KEY_NONE)
        return;
    ui->pointer_still_since = INFINITY;
    if (field_key(ui, key))
        return;
    ui->key_was_command = true;
    if (key == KEY_ESCAPE)
        escape(ui);
    else if (steer_focus(ui, key))
        return;
    else if (ui->menu != MENU_NONE)
        menu_key(ui, key);
    else if (ui_is_modal(ui))
        dialog_key(ui, key);
    else if (key == KEY_ENTER && field_focused(ui) != FIELD_COUNT)
        finish_field(ui);
    else if (key == KEY_F10 && !ui->app->presenting)
        open_menu(ui, MENU_FILE);
    else if (action_for_key(ui->app, as_clicker_key(ui->app, key), &action))
        ui_run(ui, action);
    else
        ui->key_was_command = false; // Shift+/ is none, but the ? that it types is
}

bool handle_keyboard(Ui *ui, const SDL_Event *event) {
    if (event->type == SDL_KEYDOWN || event->type == SDL_KEYUP) {
        ui->shift = event->key.keysym.mod & KMOD_SHIFT;
        ui->key_was_command = false;
        if (event->type == SDL_KEYUP)
            return false;
        press_key(ui, key_of(event->key.keysym));
    } else if (event->type == SDL_TEXTINPUT) {
        const char *const text = event->text.text;
        if (!ui->key_was_command && !field_type(ui, text) && text[0] && !text[1] &&
            strchr(typed_keys, text[0]))
            press_key(ui, (Key)text[0]);
    } else {
        return false;
    }
    return true;
}
