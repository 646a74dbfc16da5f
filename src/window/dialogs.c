#include "window/dialogs.h"

#include "app/loading.h"

const Dialog *const dialogs[DIALOG_COUNT] = {
    [DIALOG_HELP] = &help_dialog,           [DIALOG_BROWSER] = &browser_dialog,
    [DIALOG_OVERWRITE] = &overwrite_dialog, [DIALOG_UNSAVED] = &unsaved_dialog,
    [DIALOG_RECOVERY] = &recovery_dialog,   [DIALOG_RANDOM] = &random_dialog,
    [DIALOG_REDUCTION] = &reduction_dialog};

static const double BUTTON_HEIGHT = 30, NAME_WIDTH = 120;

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

void build_loading(Ui *ui) {
    Loading *const loading = ui->app->loading;
    const Rect inside = widget_dialog(ui, 420, 56, loading_activity(loading).text);
    Rect bar = {inside.x, inside.y + 2, inside.width, 8};
    canvas_box(&ui->canvas, bar, 4, ui->theme->raised, NO_PEN);
    bar.width *= loading_progress(loading);
    canvas_box(&ui->canvas, bar, 4, ui->theme->accent, NO_PEN);
    dialog_footer(ui, inside, &CANCEL_BUTTON, 1);
}
