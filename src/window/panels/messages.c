// What the window tells the user in words: the status bar, the notice and the tip.
#include "window/panels/panels.h"

static const char *status_text(const App *app) {
    if (app->interaction.kind == INTERACTION_DRAG)
        return "The steps under the shelf show the span for each slot · Release to drop · Esc puts it back";
    if (app->interaction.kind == INTERACTION_RESIZE)
        return "The dashed circle is the size that exactly fills the gap · Esc cancels";
    if (app->shown->steps.active)
        return "PageDown and PageUp step · Space plays · Click a disk to get your shelf back";
    if (run_is_marked(app->shown->selection.run))
        return "R reverses the run · Shift+click or Ctrl+← → changes it";
    if (app->shown->construction.groups)
        return "Drag one number onto another to swap them · Wheel to zoom · ? for help";
    if (app->shown->selection.slot != SIZE_MAX)
        return "Drag the square handle to resize · Shift+click another disk to mark a run · ? for help";
    return "Drag a disk to reorder it · Double-click a gap to fill it · Wheel to zoom · ? for help";
}

void build_status(Ui *ui, const App *app, Rect area) {
    canvas_fill(&ui->canvas, area, ui->theme->raised);
    widget_hotspot(ui, area, HOTSPOT_POINTER, (Control){0});
    text_within(&ui->canvas, (Point){16, rect_centre(area).y}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                status_text(app), area.width - 32);
}

void build_notice(Ui *ui, const App *app) {
    const Notice *const notice = &app->notice;
    if (notice->kind == NOTICE_NONE)
        return;
    const bool error = notice->kind == NOTICE_ERROR;
    const Rect frame = app->shown->viewport.frame;
    const Font font = error ? FONT_STRONG : FONT_BODY;
    const double room = cs_clamp(frame.width - 90, 60, 620);
    const Point size = paragraph_size(&ui->canvas, font, notice->text.text, room);
    const Rect card = {round(rect_centre(frame).x - size.x / 2 - 28), frame.y + 52, size.x + 56,
                       size.y + (app->notice_offers_read_as ? 54 : 20)};
    widget_card(ui, card, error ? ui->theme->fault_wash : ui->theme->panel);
    widget_hotspot(ui, card, HOTSPOT_POINTER, (Control){CONTROL_NOTICE, 0});
    paragraph_draw(&ui->canvas, (Rect){card.x + 16, card.y + 10, room, 0}, ALIGN_LEFT, font,
                   error ? ui->theme->fault : ui->theme->ink, notice->text.text);
    if (app->notice_offers_read_as)
        widget_action(ui, app, (Rect){card.x + 16, rect_bottom(card) - 37, 90, 26},
                      action_of(COMMAND_READ_AS), NULL, BUTTON_OUTLINED);
    canvas_text(&ui->canvas, (Point){rect_right(card) - 18, card.y + 18}, ALIGN_CENTRE, (Font){16, REGULAR},
                ui->theme->soft_ink, "×");
}

void build_tip(Ui *ui) {
    if (!ui->tip.text[0] || ui->pressed.control.kind != CONTROL_NONE)
        return;
    const double room = cs_clamp(ui->bounds.width - 40, 40, 320);
    const Point size = paragraph_size(&ui->canvas, FONT_SMALL, ui->tip.text, room);
    Rect card = {cs_clamp(ui->pointer.x + 10, 6, ui->bounds.width - size.x - 28), ui->pointer.y + 22,
                 size.x + 22, size.y + 14};
    if (rect_bottom(card) > ui->bounds.height - 6)
        card.y = ui->pointer.y - card.height - 10;
    canvas_box(&ui->canvas, card, 6, faded(ui->theme->ink, 0.96), NO_PEN);
    paragraph_draw(&ui->canvas, (Rect){card.x + 11, card.y + 7, room, 0}, ALIGN_LEFT, FONT_SMALL,
                   ui->theme->panel, ui->tip.text);
}
