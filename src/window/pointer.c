// Mouse events: to the widget under the pointer, or else to the shelf.
#include "app/gesture.h"
#include "app/picture.h"
#include "window/input.h"
#include "window/parts.h"

static const Point NOWHERE = {-1e6, -1e6};

static const Hotspot *hotspot_under(const Ui *ui) {
    for (size_t i = ui->hotspot_count; i-- > 0;)
        if (rect_contains(ui->hotspots[i].rect, ui->pointer))
            return &ui->hotspots[i];
    return NULL;
}

static bool over_scene(const Ui *ui) {
    return ui->menu == MENU_NONE && !hotspot_under(ui) && rect_contains(ui->app->frame, ui->pointer);
}

static void react(Ui *ui, Reaction reaction) {
    if (reaction.handler)
        reaction.handler(ui, reaction.argument);
}

static void move_to(Ui *ui, Point pointer) {
    App *const app = ui->app;
    ui->pointer = pointer;
    ui->pointer_still_since = app->now;
    if (app->gesture.kind != GESTURE_NONE) {
        gesture_move(app, pointer);
        return;
    }
    gesture_hover(app, over_scene(ui) ? pointer : NOWHERE);
    if (ui->pressed.kind == HOTSPOT_SLIDER)
        react(ui, ui->pressed.reaction);
    const Hotspot *const under = hotspot_under(ui);
    if (ui->menu == MENU_NONE || !under)
        return;
    ui->focus = (Reaction){0};
    if (under->reaction.handler == toggle_menu && under->reaction.argument != ui->menu)
        react(ui, under->reaction);
}

static void press(Ui *ui) {
    const Hotspot *const under = hotspot_under(ui);
    ui->focus = (Reaction){0};
    ui->pressed = under ? *under : (Hotspot){0};
    if (ui->pressed.kind == HOTSPOT_SLIDER)
        react(ui, ui->pressed.reaction);
    else if (over_scene(ui))
        gesture_press(ui->app, ui->pointer);
    else if (!under && ui->menu != MENU_NONE)
        ui_close_popup(ui, 0);
}

static void release(Ui *ui) {
    const Hotspot pressed = ui->pressed, *const under = hotspot_under(ui);
    ui->pressed = (Hotspot){0};
    if (ui->app->gesture.kind != GESTURE_NONE)
        gesture_release(ui->app);
    else if (under && pressed.kind != HOTSPOT_SLIDER && same_reaction(under->reaction, pressed.reaction))
        react(ui, pressed.reaction);
    // No tip comes up over the result of a click until the pointer moves again.
    ui->pointer_still_since = INFINITY;
}

static void turn_wheel(Ui *ui, const SDL_MouseWheelEvent *wheel) {
    if (ui->dialog != DIALOG_NONE || ui->menu != MENU_NONE)
        scroller_move(&ui->popup, -40.0 * wheel->preciseY);
    else if (rect_contains(ui->panel.area, ui->pointer))
        scroller_move(&ui->panel, -40.0 * wheel->preciseY);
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
        if (event->button.button != SDL_BUTTON_LEFT)
            return true;
        move_to(ui, in_points(ui, event->button.x, event->button.y));
        if (event->type == SDL_MOUSEBUTTONDOWN)
            press(ui);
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
