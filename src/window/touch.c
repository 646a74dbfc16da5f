// A finger or a pen. It scrolls, swipes and pinches by itself, and its taps and drags go on as the mouse's.
#include "app/interaction/hit_test.h"
#include "app/view/viewport.h"
#include "app/workspace/timeline.h"
#include "window/state.h"

// In points: how far a finger may roll in a tap, miss a control by, and must travel to turn a page.
static const double TAP_SLOP = 8, CONTROL_REACH = 10, LEAST_SWIPE = 48;

static void as_mouse(Window *window, InputKind kind, Point at) {
    handle_pointer(window, (Input){.kind = kind, .at = at, .clicks = window->touch.clicks});
}

static Control control_at(const Window *window, Point point) {
    const Hotspot *const hotspot = hotspot_at(window, point);
    return hotspot ? hotspot->control : (Control){0};
}

static bool on_scene(const Window *window, Point point) {
    return !window_has_popup(window) && !hotspot_at(window, point) &&
           rect_contains(window->app->shown->viewport.frame, point);
}

static Point aim_at_control(const Window *window, Point finger) {
    Point aim = finger;
    double least = CONTROL_REACH;
    for (size_t i = 0; i < window->ui.hotspot_count; i++) {
        const Hotspot *const hotspot = &window->ui.hotspots[i];
        const Rect inside = rect_inset(hotspot->rect, 1, 1);
        const Point nearest = {cs_clamp(finger.x, inside.x, rect_right(inside)),
                               cs_clamp(finger.y, inside.y, rect_bottom(inside))};
        const double distance = hypot(nearest.x - finger.x, nearest.y - finger.y);
        if (distance < least && same_control(control_at(window, nearest), hotspot->control)) {
            least = distance;
            aim = nearest;
        }
    }
    return aim;
}

static void land(Window *window, Input input) {
    app_let_go(window->app); // the last release may have been lost
    window->ui.pressed = (Hotspot){0};
    // A double tap adds a disk, so it means the very place.
    const Point on_shelf =
        on_scene(window, input.at) && input.clicks < 2 ? hit_aim(window->app->shown, input.at) : input.at;
    const bool found = on_shelf.x != input.at.x || on_shelf.y != input.at.y;
    window->touch = (Touch){TOUCH_UNDECIDED, input.at, input.at,
                            found ? on_shelf : aim_at_control(window, input.at), input.clicks};
    as_mouse(window, INPUT_MOVE, window->touch.aim);
}

static bool scrolls_at(const Window *window, Point point) {
    return rect_contains(window_has_popup(window) ? window->ui.popup.area : window->ui.panel.area, point);
}

static Scroller *scroller_of(Window *window) {
    return window_has_popup(window) ? &window->ui.popup : &window->ui.panel;
}

static bool drags_at(const Window *window, Point point) {
    const Hotspot *const hotspot = hotspot_at(window, point);
    const Workspace *const shown = window->app->shown;
    if (hotspot)
        return hotspot->kind == HOTSPOT_SLIDER || hotspot->kind == HOTSPOT_FIELD;
    return on_scene(window, point) && (shown->camera.zoomed || hit_grips(shown, point));
}

bool window_needs_finger(const Window *window) {
    const Touch *const touch = &window->touch;
    return touch->kind != TOUCH_NONE && (scrolls_at(window, touch->start) || drags_at(window, touch->aim));
}

static TouchKind decide(Window *window, Point travel) {
    const Touch *const touch = &window->touch;
    const bool sideways = fabs(travel.x) > fabs(travel.y);
    if (scrolls_at(window, touch->start) && sideways == scroller_of(window)->sideways)
        return TOUCH_SCROLL;
    return drags_at(window, touch->aim) ? TOUCH_DRAG : TOUCH_SWIPE;
}

static void travel_to(Window *window, Point at) {
    Touch *const touch = &window->touch;
    const Point travel = {at.x - touch->start.x, at.y - touch->start.y};
    if (touch->kind == TOUCH_UNDECIDED) {
        if (hypot(travel.x, travel.y) < TAP_SLOP)
            return;
        touch->kind = decide(window, travel);
        touch->clicks = 1;
        // A panel that only visits stays for as long as the pointer is on it.
        const bool points =
            touch->kind == TOUCH_DRAG || (!window_has_popup(window) && scrolls_at(window, touch->start));
        as_mouse(window, touch->kind == TOUCH_DRAG ? INPUT_PRESS : INPUT_MOVE, points ? touch->aim : NOWHERE);
        window->ui.pointer_still_since = INFINITY;
    }
    Scroller *const scroller = scroller_of(window);
    if (touch->kind == TOUCH_SCROLL)
        scroller_move(scroller, scroller->sideways ? touch->latest.x - at.x : touch->latest.y - at.y);
    else if (touch->kind == TOUCH_DRAG)
        as_mouse(window, INPUT_MOVE, (Point){touch->aim.x + travel.x, touch->aim.y + travel.y});
    touch->latest = at;
}

// The pointer stays where the finger was, so that it goes on pointing, unless the tap has done something
// else.
static void tap(Window *window) {
    const Point at = window->touch.aim;
    const Control control = control_at(window, at);
    const bool had_popup = window->menu.open != MENU_NONE;
    if (control.kind != CONTROL_PLOT) {
        as_mouse(window, INPUT_PRESS, at);
        as_mouse(window, INPUT_RELEASE, at);
    }
    const bool pinned = control.kind == CONTROL_COMMAND && control_action(control).id == COMMAND_PIN &&
                        action_is_on(window->app, control_action(control));
    const bool points =
        !had_popup && (pinned || control.kind == CONTROL_NONE || control.kind == CONTROL_PLOT);
    as_mouse(window, INPUT_MOVE, points ? at : NOWHERE);
}

static void swipe(Window *window) {
    const Touch *const touch = &window->touch;
    const Point travel = {touch->latest.x - touch->start.x, touch->latest.y - touch->start.y};
    if (!window_has_popup(window) && !scrolls_at(window, touch->start) &&
        timeline_length(window->app->shown) > 1 && fabs(travel.x) >= cs_max(LEAST_SWIPE, fabs(travel.y)))
        window_command(window, action_of(travel.x < 0 ? COMMAND_NEXT : COMMAND_PREVIOUS));
}

static void lift(Window *window, Point at) {
    travel_to(window, at);
    const TouchKind kind = window->touch.kind;
    if (kind == TOUCH_UNDECIDED)
        tap(window);
    else if (kind == TOUCH_SWIPE)
        swipe(window);
    else if (kind == TOUCH_DRAG)
        as_mouse(window, INPUT_RELEASE, window->ui.pointer);
    if (kind == TOUCH_DRAG && !scrolls_at(window, window->touch.start))
        as_mouse(window, INPUT_MOVE, NOWHERE);
    window->touch.kind = TOUCH_NONE;
}

static void cancel(Window *window) {
    app_let_go(window->app);
    window->ui.pressed = (Hotspot){0};
    window->touch.kind = TOUCH_NONE;
    as_mouse(window, INPUT_MOVE, NOWHERE);
}

static void pinch(Window *window, Input input) {
    cancel(window);
    if (window_has_popup(window) || !rect_contains(window->app->shown->viewport.frame, input.at) ||
        !(input.spread > 0))
        return;
    // Two fingers are seldom both on the disks, so the shelf itself holds still, and stays in sight.
    const double floor = viewport_lane_at(window->app->shown, input.at).floor;
    app_pan(window->app, input.slide.x);
    app_zoom(window->app, (Point){input.at.x, floor}, input.spread);
}

bool handle_touch(Window *window, Input input) {
    if (input.kind == INPUT_MOVE || input.kind == INPUT_PRESS)
        window->ui.finger = input.finger;
    if (input.kind == INPUT_PINCH)
        pinch(window, input);
    // A pen that hovers points as the mouse does.
    else if (!input.finger || (input.kind == INPUT_MOVE && window->touch.kind == TOUCH_NONE))
        return false;
    else if (input.kind == INPUT_PRESS)
        land(window, input);
    else if (input.kind == INPUT_MOVE)
        travel_to(window, input.at);
    else if (input.kind == INPUT_RELEASE)
        lift(window, input.at);
    else if (input.kind == INPUT_POINTER_LEFT)
        cancel(window);
    return true;
}
