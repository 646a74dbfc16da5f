// Mouse events: to the widget under the pointer, or else to the shelf.
#include "app/gesture.h"
#include "app/picture.h"
#include "window/input.h"
#include "window/parts.h"

static const double WHEEL_POINTS = 40, WHEEL_ZOOM = 1.25;

static bool follows_pointer(HotspotKind kind) {
    return kind == HOTSPOT_SLIDER || kind == HOTSPOT_FIELD;
}

static const Hotspot *hotspot_under(const Ui *ui) {
    for (size_t i = ui->hotspot_count; i-- > 0;)
        if (rect_contains(ui->hotspots[i].rect, ui->pointer))
            return &ui->hotspots[i];
    return NULL;
}

static bool over_scene(const Ui *ui) {
    return ui->menu == MENU_NONE && !ui_is_modal(ui) && !hotspot_under(ui) &&
           rect_contains(ui->app->frame, ui->pointer);
}

static void react(Ui *ui, Reaction reaction) {
    if (reaction.handler)
        reaction.handler(ui, reaction.argument);
}

static void move_to(Ui *ui, Point pointer) {
    App *const app = ui->app;
    ui->pointer = pointer;
    ui->pointer_still_since = ui->pointer_moved_at = app->now;
    if (app->gesture.kind != GESTURE_NONE) {
        gesture_move(app, pointer);
        return;
    }
    gesture_hover(app, over_scene(ui) ? pointer : NOWHERE);
    if (follows_pointer(ui->pressed.kind))
        react(ui, ui->pressed.reaction);
    const Hotspot *const under = hotspot_under(ui);
    if (ui->menu == MENU_NONE || !under)
        return;
    ui->focus = (Reaction){0};
    if (under->reaction.handler == toggle_menu && under->reaction.argument != ui->menu)
        react(ui, under->reaction);
}

static void press_scene(Ui *ui) {
    if (ui->shift)
        gesture_extend(ui->app, ui->pointer);
    else if (ui->clicks % 2 == 0)
        gesture_double_click(ui->app, ui->pointer);
    else
        gesture_press(ui->app, ui->pointer);
}

static void press(Ui *ui, int clicks) {
    gesture_cancel(ui->app); // the last release may have been lost
    const Hotspot *const under = hotspot_under(ui);
    ui->pressed = under ? *under : (Hotspot){0};
    ui->clicks = clicks > 0 ? clicks : 1;
    if (!same_reaction(ui->focus, ui->pressed.reaction) || ui->pressed.kind != HOTSPOT_FIELD)
        ui_focus(ui, (Reaction){0});
    if (ui->pressed.kind == HOTSPOT_FIELD)
        ui_build(ui, false); // with the values that leaving another field has changed
    if (follows_pointer(ui->pressed.kind))
        react(ui, ui->pressed.reaction);
    else if (over_scene(ui))
        press_scene(ui);
    else if (!under && ui->menu != MENU_NONE)
        ui_close_popup(ui, 0);
    ui->clicks = 0;
}

static void release(Ui *ui) {
    const Hotspot pressed = ui->pressed, *const under = hotspot_under(ui);
    ui->pressed = (Hotspot){0};
    if (ui->app->gesture.kind != GESTURE_NONE)
        gesture_release(ui->app);
    else if (under && !follows_pointer(pressed.kind) && same_reaction(under->reaction, pressed.reaction))
        react(ui, pressed.reaction);
    // No tip comes up over the result of a click until the pointer moves again.
    ui->pointer_still_since = INFINITY;
}

// The Edit menu, for the disk under the pointer.
static void open_context_menu(Ui *ui) {
    App *const app = ui->app;
    if (!over_scene(ui) || app->presenting || app->gesture.kind != GESTURE_NONE)
        return;
    ui_focus(ui, (Reaction){0});
    gesture_press(app, ui->pointer);
    gesture_release(app);
    toggle_menu(ui, MENU_EDIT);
    ui->menu_at_pointer = true;
    ui->menu_anchor = (Rect){ui->pointer.x, ui->pointer.y, 0, 0};
}

// A touchpad's sideways stroke pans, and so does the wheel with Shift.
static void steer_camera(Ui *ui, double across, double up) {
    App *const app = ui->app;
    const SceneLayout layout = picture_layout(app);
    if (!ui->shift && fabs(up) >= fabs(across))
        camera_zoom(&app->camera, &layout, ui->pointer, pow(WHEEL_ZOOM, cs_clamp(up, -10, 10)));
    else if (app->camera.zoomed)
        camera_pan(&app->camera, &layout, (Point){WHEEL_POINTS * (ui->shift ? up - across : -across), 0});
    move_to(ui, ui->pointer);
}

static void turn_wheel(Ui *ui, const SDL_MouseWheelEvent *wheel) {
    if (ui_is_modal(ui) || ui->menu != MENU_NONE)
        scroller_move(&ui->popup, -WHEEL_POINTS * wheel->preciseY);
    else if (rect_contains(ui->app->frame, ui->pointer) && ui->app->gesture.kind != GESTURE_RESIZE)
        steer_camera(ui, wheel->preciseX, wheel->preciseY);
    else if (rect_contains(ui->panel.area, ui->pointer))
        scroller_move(&ui->panel, -WHEEL_POINTS * wheel->preciseY);
}

static Point in_points(const Ui *ui, int x, int y) {
    return (Point){x / ui->pixels_per_point, y / ui->pixels_per_point};
}

bool handle_pointer(Ui *ui, const SDL_Event *event) {
    switch (event->type) {
    case SDL_MOUSEMOTION:
        move_to(ui, in_points(ui, event->motion.x, event->motion.y));
        return true;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        move_to(ui, in_points(ui, event->button.x, event->button.y));
        if (event->button.button == SDL_BUTTON_RIGHT && event->type == SDL_MOUSEBUTTONDOWN)
            open_context_menu(ui);
        if (event->button.button != SDL_BUTTON_LEFT)
            return true;
        if (event->type == SDL_MOUSEBUTTONDOWN)
            press(ui, event->button.clicks);
        else
            release(ui);
        return true;
    case SDL_MOUSEWHEEL:
        turn_wheel(ui, &event->wheel);
        return true;
    case SDL_WINDOWEVENT:
        if (event->window.event == SDL_WINDOWEVENT_LEAVE && ui->app->gesture.kind == GESTURE_NONE &&
            !ui->pressed.reaction.handler)
            move_to(ui, NOWHERE);
        return false;
    default:
        return false;
    }
}
