#include "window/widgets/widgets.h"

bool same_control(Control one, Control other) {
    return one.kind != CONTROL_NONE && one.kind == other.kind && one.argument == other.argument;
}

static bool pointer_in(const Ui *ui, Rect rect) {
    return !ui->inert && !ui->pointer_taken && rect_contains(rect, ui->pointer) &&
           rect_contains(ui->canvas.clip, ui->pointer);
}

bool widget_hotspot(Ui *ui, Rect rect, HotspotKind kind, Control control) {
    // One that is scrolled out of sight keeps its y, so that the keyboard can bring it back.
    const Rect shown = rects_meet(rect, ui->canvas.clip) ? rect_intersection(rect, ui->canvas.clip)
                                                         : (Rect){rect.x, rect.y, 0, rect.height};
    if (!ui->inert && ui->hotspot_count < MAX_HOTSPOTS)
        ui->hotspots[ui->hotspot_count++] = (Hotspot){shown, control, kind};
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

void widget_focus_ring(Ui *ui, Rect rect, Control control) {
    if (!ui->inert && same_control(ui->focus, control))
        canvas_box(&ui->canvas, rect_inset(rect, -2, -2), 8, NO_COLOUR, solid(ui->theme->accent, 2));
}

double button_width(const Ui *ui, const char *text) {
    return ceil(text_width(&ui->canvas, FONT_STRONG, text)) + 18;
}

void widget_button(Ui *ui, Rect rect, Button button) {
    const Theme *const theme = ui->theme;
    const bool hovered = !button.disabled && widget_hotspot(ui, rect, HOTSPOT_BUTTON, button.control);
    const bool primary = button.style == BUTTON_PRIMARY && !button.disabled;
    Colour fill = button.style == BUTTON_FLAT ? NO_COLOUR : theme->panel;
    Colour ink = button.disabled ? theme->faint_ink : theme->ink;
    if (primary || button.on) {
        fill = primary ? theme->accent : theme->accent_wash;
        ink = primary ? theme->on_accent : theme->accent;
    }
    if (hovered)
        fill = mixed(fill.alpha ? fill : theme->panel, theme->soft_ink,
                     same_control(ui->pressed.control, button.control) ? 0.24 : 0.11);
    canvas_box(&ui->canvas, rect, 6, fill,
               button.style == BUTTON_FLAT || primary ? NO_PEN : solid(theme->rule, 1));
    text_within(&ui->canvas, rect_centre(rect), ALIGN_CENTRE, primary || button.on ? FONT_STRONG : FONT_BODY,
                ink, button.text, rect.width - 6);
    widget_focus_ring(ui, rect, button.control);
}

void widget_progress(Ui *ui, Rect bar, double share) {
    canvas_box(&ui->canvas, bar, bar.height / 2, ui->theme->raised, NO_PEN);
    bar.width = cs_max(bar.height, bar.width * share);
    canvas_box(&ui->canvas, bar, bar.height / 2, ui->theme->accent, NO_PEN);
}

void widget_card(Ui *ui, Rect rect, Colour fill) {
    for (int spread = 1; spread <= 9; spread += 2) {
        const Rect shade = {rect.x - spread, rect.y - spread + 3, rect.width + 2 * spread,
                            rect.height + 2 * spread};
        canvas_box(&ui->canvas, shade, 9 + spread, NO_COLOUR,
                   solid(faded(ui->theme->shadow, 0.085), spread + 4));
    }
    canvas_box(&ui->canvas, rect, 9, fill, solid(ui->theme->rule, 1));
    widget_hotspot(ui, rect, HOTSPOT_POINTER, (Control){0});
}

// Swaps x and y for a sideways scroller, so that one set of sums serves both directions.
static Rect upright(const Scroller *scroller, Rect rect) {
    return scroller->sideways ? (Rect){rect.y, rect.x, rect.height, rect.width} : rect;
}

void scroller_move(Scroller *scroller, double by) {
    scroller->offset =
        cs_clamp(scroller->offset + by, 0, scroller->content - upright(scroller, scroller->area).height);
}

void scroller_reveal_focus(const Ui *ui, Scroller *scroller) {
    const Rect area = upright(scroller, scroller->area);
    for (size_t i = 0; i < ui->hotspot_count; i++) {
        const Rect rect = upright(scroller, ui->hotspots[i].rect);
        if (same_control(ui->hotspots[i].control, ui->focus) &&
            (!scroller->sideways || (rect.x >= area.x && rect.x < rect_right(area))) &&
            (rect.y <= area.y || rect_bottom(rect) >= rect_bottom(area)))
            scroller_move(scroller, rect_centre(rect).y - rect_centre(area).y);
    }
}

double scroller_begin(Ui *ui, Scroller *scroller, Rect area) {
    scroller->area = area;
    scroller_move(scroller, 0);
    canvas_clip(&ui->canvas, area);
    return upright(scroller, area).y - round(scroller->offset);
}

void scroller_drag(Scroller *scroller, Point pointer) {
    const Rect area = upright(scroller, scroller->area);
    const double along = scroller->sideways ? pointer.x : pointer.y;
    scroller->offset = (along - area.y) / cs_max(area.height, 1) * scroller->content - area.height / 2;
    scroller_move(scroller, 0);
}

void scroller_end(Ui *ui, Scroller *scroller, double bottom) {
    const Rect area = upright(scroller, scroller->area);
    scroller->content = bottom - area.y + round(scroller->offset);
    if (scroller->content > area.height + 1 && area.height > 0) {
        const double length = cs_max(24, area.height * area.height / scroller->content);
        const double top = (area.height - length) * scroller->offset / (scroller->content - area.height);
        const bool hovered = widget_hotspot(
            ui, upright(scroller, (Rect){rect_right(area) - 10, area.y, 10, area.height}), HOTSPOT_SLIDER,
            (Control){scroller == &ui->panel ? CONTROL_PANEL_SCROLLBAR : CONTROL_POPUP_SCROLLBAR, 0});
        canvas_box(&ui->canvas,
                   upright(scroller, (Rect){rect_right(area) - 7, area.y + top + 2, 5, length - 4}), 2.5,
                   hovered ? ui->theme->soft_ink : ui->theme->faint_ink, NO_PEN);
    }
    canvas_clip(&ui->canvas, ui->bounds);
}
