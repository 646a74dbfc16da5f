#include "window/widgets.h"

bool same_reaction(Reaction one, Reaction other) {
    return one.handler && one.handler == other.handler && one.argument == other.argument;
}

static void run_packed_action(Ui *ui, size_t packed) {
    if (ui->menu_at_pointer)
        ui->app->pointer = (Point){ui->menu_anchor.x, ui->menu_anchor.y};
    if (ui->menu != MENU_NONE)
        ui_close_popup(ui, 0);
    ui_run(ui, (Action){(CommandId)(packed % COMMAND_COUNT), packed / COMMAND_COUNT});
}

Reaction action_reaction(Action action) {
    return (Reaction){run_packed_action, action.argument * COMMAND_COUNT + action.id};
}

static bool pointer_in(const Ui *ui, Rect rect) {
    return !ui->inert && ui->app->gesture.kind == GESTURE_NONE && rect_contains(rect, ui->pointer) &&
           rect_contains(ui->canvas.clip, ui->pointer);
}

bool widget_hotspot(Ui *ui, Rect rect, HotspotKind kind, Reaction reaction) {
    // One that is scrolled out of sight keeps its y, so that the keyboard can bring it back.
    const Rect shown = rects_meet(rect, ui->canvas.clip) ? rect_intersection(rect, ui->canvas.clip)
                                                         : (Rect){rect.x, rect.y, 0, rect.height};
    if (!ui->inert && ui->hotspot_count < MAX_HOTSPOTS)
        ui->hotspots[ui->hotspot_count++] = (Hotspot){shown, reaction, kind};
    if (!pointer_in(ui, rect))
        return false;
    ui->cursor = CURSOR_ARROW;
    ui->tip.text[0] = '\0';
    return true;
}

void widget_tip(Ui *ui, Rect rect, const char *text) {
    if (pointer_in(ui, rect))
        ui->tip = phrase("%s", text);
}

void widget_focus_ring(Ui *ui, Rect rect, Reaction reaction) {
    if (!ui->inert && same_reaction(ui->focus, reaction))
        canvas_box(&ui->canvas, rect_inset(rect, -2, -2), 8, NO_COLOUR, solid(ui->theme->accent, 2));
}

double button_width(const Ui *ui, const char *text) {
    return ceil(text_width(&ui->canvas, FONT_STRONG, text)) + 18;
}

void widget_button(Ui *ui, Rect rect, Button button) {
    const Theme *const theme = ui->theme;
    const bool hovered = !button.disabled && widget_hotspot(ui, rect, HOTSPOT_BUTTON, button.reaction);
    const bool primary = button.style == BUTTON_PRIMARY && !button.disabled;
    Colour fill = button.style == BUTTON_FLAT ? NO_COLOUR : theme->panel;
    Colour ink = button.disabled ? theme->faint_ink : theme->ink;
    if (primary || button.on) {
        fill = primary ? theme->accent : theme->accent_wash;
        ink = primary ? theme->on_accent : theme->accent;
    }
    if (hovered)
        fill = mixed(fill.alpha ? fill : theme->panel, theme->soft_ink,
                     same_reaction(ui->pressed.reaction, button.reaction) ? 0.24 : 0.11);
    canvas_box(&ui->canvas, rect, 6, fill,
               button.style == BUTTON_FLAT || primary ? NO_PEN : solid(theme->rule, 1));
    text_within(&ui->canvas, rect_centre(rect), ALIGN_CENTRE, primary || button.on ? FONT_STRONG : FONT_BODY,
                ink, button.text, rect.width - 6);
    widget_focus_ring(ui, rect, button.reaction);
}

static void action_tip(Ui *ui, Rect rect, Action action) {
    const Phrase key = action_key_text(action);
    widget_tip(ui, rect,
               key.text[0] ? phrase("%s  (%s)", commands[action.id].help, key.text).text
                           : commands[action.id].help);
}

void widget_action(Ui *ui, Rect rect, Action action, const char *text, ButtonStyle style) {
    widget_button(ui, rect,
                  (Button){text ? text : commands[action.id].name, action_reaction(action), style,
                           action_is_on(ui->app, action), !action_applies(ui->app, action)});
    action_tip(ui, rect, action);
}

void widget_tick(Ui *ui, Point centre, Colour colour) {
    const Point corner = {centre.x - 1, centre.y + 3};
    canvas_line(&ui->canvas, (Point){centre.x - 4, centre.y}, corner, solid(colour, 1.8));
    canvas_line(&ui->canvas, corner, (Point){centre.x + 4, centre.y - 3}, solid(colour, 1.8));
}

void widget_checkbox(Ui *ui, Rect rect, Action action, const char *text, Colour colour) {
    const bool on = action_is_on(ui->app, action);
    const Rect box = {rect.x, rect_centre(rect).y - 8, 16, 16};
    if (widget_hotspot(ui, rect, HOTSPOT_BUTTON, action_reaction(action)))
        canvas_box(&ui->canvas, rect_inset(box, -3, -3), 6, faded(colour, 0.2), NO_PEN);
    canvas_box(&ui->canvas, box, 4, on ? colour : ui->theme->panel, solid(colour, 1.4));
    if (on)
        widget_tick(ui, rect_centre(box), ui->theme->panel);
    text_within(&ui->canvas, (Point){rect.x + 24, rect_centre(rect).y}, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                text, rect.width - 24);
    widget_focus_ring(ui, rect_inset(box, -1, -1), action_reaction(action));
    action_tip(ui, rect, action);
}

void widget_card(Ui *ui, Rect rect, Colour fill) {
    for (int spread = 1; spread <= 9; spread += 2) {
        const Rect shade = {rect.x - spread, rect.y - spread + 3, rect.width + 2 * spread,
                            rect.height + 2 * spread};
        canvas_box(&ui->canvas, shade, 9 + spread, NO_COLOUR,
                   solid(faded(ui->theme->shadow, 0.085), spread + 4));
    }
    canvas_box(&ui->canvas, rect, 9, fill, solid(ui->theme->rule, 1));
    widget_hotspot(ui, rect, HOTSPOT_POINTER, (Reaction){0});
}

Rect widget_dialog(Ui *ui, double width, double height, const char *title) {
    const Rect bounds = ui->bounds;
    width = cs_min(width, bounds.width - 24);
    height = cs_min(height + 76, bounds.height - 24);
    const Rect card = {round((bounds.width - width) / 2), round((bounds.height - height) * 0.45), width,
                       height};
    canvas_fill(&ui->canvas, bounds, faded((Colour){12, 16, 24, 255}, 0.4));
    widget_hotspot(ui, bounds, HOTSPOT_POINTER, (Reaction){0});
    widget_card(ui, card, ui->theme->panel);
    text_within(&ui->canvas, (Point){card.x + 22, card.y + 30}, ALIGN_LEFT, (Font){16, BOLD}, ui->theme->ink,
                title, width - 76);
    const Rect close = {rect_right(card) - 44, card.y + 15, 30, 30};
    if (widget_hotspot(ui, close, HOTSPOT_POINTER, (Reaction){ui_close_popup, 1}))
        canvas_box(&ui->canvas, close, 6, ui->theme->raised, NO_PEN);
    canvas_text(&ui->canvas, (Point){rect_centre(close).x, rect_centre(close).y - 1}, ALIGN_CENTRE,
                (Font){19, REGULAR}, ui->theme->soft_ink, "×");
    return (Rect){card.x + 22, card.y + 56, width - 44, height - 76};
}

void scroller_move(Scroller *scroller, double by) {
    scroller->offset = cs_clamp(scroller->offset + by, 0, scroller->content - scroller->area.height);
}

double scroller_begin(Ui *ui, Scroller *scroller, Rect area) {
    scroller->area = area;
    scroller_move(scroller, 0);
    canvas_clip(&ui->canvas, area);
    return area.y - round(scroller->offset);
}

static void drag_scrollbar(Ui *ui, size_t is_panel) {
    Scroller *const scroller = is_panel ? &ui->panel : &ui->popup;
    const Rect area = scroller->area;
    scroller->offset =
        (ui->pointer.y - area.y) / cs_max(area.height, 1) * scroller->content - area.height / 2;
    scroller_move(scroller, 0);
}

void scroller_end(Ui *ui, Scroller *scroller, double bottom) {
    const Rect area = scroller->area;
    scroller->content = bottom - area.y + round(scroller->offset);
    if (scroller->content > area.height + 1 && area.height > 0) {
        const double length = cs_max(24, area.height * area.height / scroller->content);
        const double top = (area.height - length) * scroller->offset / (scroller->content - area.height);
        const bool hovered =
            widget_hotspot(ui, (Rect){rect_right(area) - 10, area.y, 10, area.height}, HOTSPOT_SLIDER,
                           (Reaction){drag_scrollbar, scroller == &ui->panel});
        canvas_box(&ui->canvas, (Rect){rect_right(area) - 7, area.y + top + 2, 5, length - 4}, 2.5,
                   hovered ? ui->theme->soft_ink : ui->theme->faint_ink, NO_PEN);
    }
    canvas_clip(&ui->canvas, ui->bounds);
}
