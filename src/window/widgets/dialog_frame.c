#include "window/widgets/dialog_frame.h"

static const double BUTTON_HEIGHT = 30, NAME_WIDTH = 120;

Rect widget_dialog(Ui *ui, double width, double height, const char *title) {
    const Rect bounds = ui->bounds;
    width = cs_min(width, bounds.width - 24);
    height = cs_min(height + 76, bounds.height - 24);
    const Rect card = {round((bounds.width - width) / 2), round((bounds.height - height) * 0.45), width,
                       height};
    canvas_fill(&ui->canvas, bounds, faded((Colour){12, 16, 24, 255}, 0.4));
    widget_hotspot(ui, bounds, HOTSPOT_POINTER, (Control){0});
    widget_card(ui, card, ui->theme->panel);
    text_within(&ui->canvas, (Point){card.x + 22, card.y + 30}, ALIGN_LEFT, (Font){16, BOLD}, ui->theme->ink,
                title, width - 76);
    const Rect close = {rect_right(card) - 44, card.y + 15, 30, 30};
    if (widget_hotspot(ui, close, HOTSPOT_POINTER, (Control){CONTROL_CLOSE, 1}))
        canvas_box(&ui->canvas, close, 6, ui->theme->raised, NO_PEN);
    canvas_text(&ui->canvas, (Point){rect_centre(close).x, rect_centre(close).y - 1}, ALIGN_CENTRE,
                (Font){19, REGULAR}, ui->theme->soft_ink, "×");
    return (Rect){card.x + 22, card.y + 56, width - 44, height - 76};
}

void dialog_footer(Ui *ui, Rect inside, const Button *buttons, size_t count) {
    Rect place = {rect_right(inside) + 8, rect_bottom(inside) - BUTTON_HEIGHT, 0, BUTTON_HEIGHT};
    for (size_t i = 0; i < count; i++) {
        Button button = buttons[i];
        button.style = i == 0 && count > 1 ? BUTTON_PRIMARY : BUTTON_OUTLINED;
        place.width = cs_min(cs_max(76, button_width(ui, button.text) + 8), inside.width / (double)count - 6);
        place.x -= place.width + 8;
        widget_button(ui, place, button);
    }
    const double room = place.x - inside.x - 10;
    const double height = paragraph_size(&ui->canvas, FONT_SMALL, ui->problem.text, room).y;
    if (room > 40)
        paragraph_draw(&ui->canvas, (Rect){inside.x, rect_centre(place).y - height / 2, room, 0}, ALIGN_LEFT,
                       FONT_SMALL, ui->theme->fault, ui->problem.text);
}

void dialog_question(Ui *ui, const char *title, const char *text, const Button *buttons, size_t count) {
    const double width = cs_min(460, ui->bounds.width - 24);
    const Rect inside = widget_dialog(
        ui, width, paragraph_size(&ui->canvas, FONT_BODY, text, width - 44).y + 20 + BUTTON_HEIGHT, title);
    if (inside.height > BUTTON_HEIGHT + 30)
        paragraph_draw(&ui->canvas, inside, ALIGN_LEFT, FONT_BODY, ui->theme->ink, text);
    dialog_footer(ui, inside, buttons, count);
}

Rect dialog_row(Ui *ui, Rect *area, const char *name) {
    const double left = cs_min(NAME_WIDTH, area->width * 0.35);
    const Rect row = {area->x + left, area->y, area->width - left, 28};
    text_within(&ui->canvas, (Point){area->x, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY, ui->theme->soft_ink,
                name, left - 4);
    area->y += 36;
    return row;
}
