// Mouse events: to the widget under the pointer, or else to the shelf.
#include "app/interaction/hit_test.h"
#include "window/state.h"

static const double WHEEL_POINTS = 40, WHEEL_ZOOM = 1.25;

static bool follows_pointer(HotspotKind kind) {
    return kind == HOTSPOT_SLIDER || kind == HOTSPOT_FIELD;
}

const Hotspot *hotspot_at(const Window *window, Point point) {
    for (size_t i = window->ui.hotspot_count; i-- > 0;)
        if (rect_contains(window->ui.hotspots[i].rect, point))
            return &window->ui.hotspots[i];
    return NULL;
}

static const Hotspot *hotspot_under(const Window *window) {
    return hotspot_at(window, window->ui.pointer);
}

static bool over_scene(const Window *window) {
    return !window_has_popup(window) && !hotspot_under(window) &&
           rect_contains(window->app->shown->viewport.frame, window->ui.pointer);
}

static void move_to(Window *window, Point pointer) {
    App *const app = window->app;
    if (pointer.x != window->ui.pointer.x || pointer.y != window->ui.pointer.y)
        app_note_motion(app);
    window->ui.pointer = pointer;
    window->ui.pointer_still_since = window->ui.pointer_moved_at = app->now;
    if (interaction_holds_pointer(&app->interaction) && window->ui.pressed.control.kind != CONTROL_PLOT) {
        app_point(app, pointer);
        return;
    }
    app_point(app, over_scene(window) ? pointer : NOWHERE);
    if (follows_pointer(window->ui.pressed.kind))
        window_use(window, window->ui.pressed.control);
    const Hotspot *const under = hotspot_under(window);
    if (window->menu.open == MENU_NONE || !under)
        return;
    window->ui.focus = (Control){0};
    // Where pointing comes only with a press, that press would close the menu again.
    const bool switches = !window->ui.finger && window->ui.screen != SCREEN_NARROW;
    if (switches && under->control.kind == CONTROL_MENU && under->control.argument != window->menu.open)
        window_use(window, under->control);
}

// What a press there goes to. The shelf is {0}, which tells it from other places that have no control.
static Control taker_at(const Window *window, Point point) {
    const Hotspot *const hotspot = hotspot_at(window, point);
    if (hotspot && hotspot->control.kind != CONTROL_NONE)
        return hotspot->control;
    return (Control){.kind = CONTROL_NONE, .argument = hotspot || window_has_popup(window)};
}

static bool first_taker_is_at(const Window *window, Point point) {
    const Control taker = taker_at(window, point);
    return taker.kind == window->first_taker.kind && taker.argument == window->first_taker.argument;
}

// A double click belongs to what took its first press. Returns how many clicks this press counts as, which is
// none if that has gone and left something else under the pointer.
static int count_clicks(Window *window, int clicks) {
    if (clicks > 1 && first_taker_is_at(window, window->ui.pointer))
        return clicks;
    if (clicks > 1 && !first_taker_is_at(window, window->first_press))
        return 0;
    window->first_taker = taker_at(window, window->ui.pointer);
    window->first_press = window->ui.pointer;
    return 1;
}

static void press(Window *window, int clicks) {
    app_let_go(window->app); // the last release may have been lost
    const Hotspot *const under = hotspot_under(window);
    window->ui.clicks = count_clicks(window, clicks);
    window->ui.pressed = under && window->ui.clicks > 0 ? *under : (Hotspot){0};
    if (window->ui.clicks == 0)
        return;
    // The ready-made goals are part of the editor, and would go with it before the button is let go.
    const Control pressed = window->ui.pressed.control;
    const bool in_editor =
        pressed.kind == CONTROL_COMMAND && control_action(pressed).id == COMMAND_READY_GOAL;
    if (!in_editor && (!same_control(window->ui.focus, pressed) || window->ui.pressed.kind != HOTSPOT_FIELD))
        window_drop_focus(window);
    if (window->ui.pressed.kind == HOTSPOT_FIELD)
        window_build(window, false); // with the values that leaving another field has changed
    if (follows_pointer(window->ui.pressed.kind))
        window_use(window, window->ui.pressed.control);
    else if (over_scene(window))
        app_press(window->app, window->ui.pointer, window->ui.shift, window->ui.clicks % 2 == 0);
    else if (!under && window->menu.open != MENU_NONE)
        window_close_popup(window);
    window->ui.clicks = 0;
}

static void release(Window *window) {
    const Hotspot pressed = window->ui.pressed, *const under = hotspot_under(window);
    window->ui.pressed = (Hotspot){0};
    if (interaction_holds_pointer(&window->app->interaction))
        app_release(window->app);
    else if (under && !follows_pointer(pressed.kind) && same_control(under->control, pressed.control))
        window_use(window, pressed.control);
    // No tip comes up over the result of a click until the pointer moves again.
    window->ui.pointer_still_since = INFINITY;
}

// The Edit menu, for the disk under the pointer.
static void open_context_menu(Window *window) {
    App *const app = window->app;
    if (!over_scene(window) || app->presenting || interaction_holds_pointer(&app->interaction))
        return;
    window_drop_focus(window);
    app_press(app, window->ui.pointer, false, false);
    // Asking for the menu does not answer a step's question.
    (workspace_steps(app->shown)->asking ? app_let_go : app_release)(app);
    window_toggle_menu(window, MENU_EDIT);
    window->menu.at_pointer = true;
    window->menu.anchor = (Rect){window->ui.pointer.x, window->ui.pointer.y, 0, 0};
}

// A touchpad's sideways stroke pans, and so does the wheel with Shift.
static void steer_camera(Window *window, double across, double up) {
    if (!window->ui.shift && fabs(up) >= fabs(across))
        app_zoom(window->app, window->ui.pointer, pow(WHEEL_ZOOM, cs_clamp(up, -10, 10)));
    else
        app_pan(window->app, WHEEL_POINTS * (window->ui.shift ? up - across : -across));
    move_to(window, window->ui.pointer);
}

bool window_needs_wheel(const Window *window) {
    const Scroller *const panel = &window->ui.panel;
    return window_has_popup(window) ||
           (rect_contains(panel->area, window->ui.pointer) && panel->content > panel->area.height);
}

static void turn_wheel(Window *window, Point turn) {
    if (window_has_popup(window))
        scroller_move(&window->ui.popup, WHEEL_POINTS * ((window->ui.popup.sideways ? turn.x : 0) - turn.y));
    else if (rect_contains(window->ui.panel.area, window->ui.pointer))
        scroller_move(&window->ui.panel, -WHEEL_POINTS * turn.y);
    else if (rect_contains(window->app->shown->viewport.frame, window->ui.pointer))
        steer_camera(window, turn.x, turn.y);
}

bool handle_pointer(Window *window, Input input) {
    switch (input.kind) {
    case INPUT_MOVE:
        move_to(window, input.at);
        return false;
    case INPUT_PRESS:
        move_to(window, input.at);
        press(window, input.clicks);
        return true;
    case INPUT_RELEASE:
        move_to(window, input.at);
        release(window);
        return true;
    case INPUT_CONTEXT_MENU:
        move_to(window, input.at);
        open_context_menu(window);
        return true;
    case INPUT_WHEEL:
        turn_wheel(window, input.turn);
        return true;
    case INPUT_POINTER_LEFT:
        if (!interaction_holds_pointer(&window->app->interaction) &&
            window->ui.pressed.control.kind == CONTROL_NONE)
            move_to(window, NOWHERE);
        return false;
    default:
        return false;
    }
}
