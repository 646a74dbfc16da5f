#include "window/widgets/column.h"

static const double ROW_HEIGHT = 27;

Rect column_row(Column *column, double height) {
    column->y += height;
    return (Rect){column->x, column->y - height, column->width, height};
}

Rect column_section(Column *column, const char *heading) {
    Ui *const ui = column->ui;
    if (column->y > ui->panel.area.y - ui->panel.offset + 1) {
        column->y += 12;
        canvas_fill(&ui->canvas, (Rect){ui->panel.area.x, column->y, ui->panel.area.width, 1},
                    ui->theme->rule);
    }
    column->y += 11;
    const Rect row = column_row(column, ROW_HEIGHT);
    text_within(&ui->canvas, (Point){row.x, rect_centre(row).y}, ALIGN_LEFT, FONT_HEADING,
                ui->theme->soft_ink, heading, row.width);
    return row;
}

bool column_fold(Column *column, const char *heading) {
    Ui *const ui = column->ui;
    const Rect row = column_section(column, heading), wide = rect_inset(row, -4, 0);
    const Control control = {CONTROL_FOLD, 0};
    const bool hovered = widget_hotspot(ui, wide, HOTSPOT_BUTTON, control);
    canvas_text(&ui->canvas, (Point){rect_right(row), rect_centre(row).y}, ALIGN_RIGHT, FONT_SMALL,
                hovered ? ui->theme->ink : ui->theme->accent, ui->unfolded ? "Hide" : "Show");
    widget_focus_ring(ui, wide, control);
    return ui->unfolded;
}

Rect column_name(Column *column, const char *name, const char *meaning) {
    Ui *const ui = column->ui;
    Rect row = column_row(column, ROW_HEIGHT);
    widget_tip(ui, row, meaning);
    const double width = canvas_text(&ui->canvas, (Point){row.x, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                                     ui->theme->soft_ink, name) +
                         10;
    row.x += width;
    row.width -= width;
    return row;
}

void column_value(Column *column, const char *name, const char *value, const char *meaning) {
    const Rect row = column_name(column, name, meaning);
    text_within(&column->ui->canvas, (Point){rect_right(row), rect_centre(row).y}, ALIGN_RIGHT, FONT_BODY,
                column->ui->theme->ink, value, row.width);
}

void column_number(Column *column, const char *name, double value, const char *meaning) {
    column_value(column, name, phrase_number(value, READ_DIGITS).text,
                 phrase("%s\n%s", phrase_exact(value).text, meaning).text);
}

void column_note(Column *column, const char *text) {
    column->y += 2 + paragraph_draw(&column->ui->canvas, (Rect){column->x, column->y, column->width, 0},
                                    ALIGN_LEFT, FONT_SMALL, column->ui->theme->soft_ink, text);
}

void column_card(Column *column, Colour fill, const char *headline, const char *detail) {
    Ui *const ui = column->ui;
    const double room = column->width - 14;
    column->y += 6;
    const Rect card = column_row(column, paragraph_size(&ui->canvas, FONT_STRONG, headline, room).y +
                                             paragraph_size(&ui->canvas, FONT_SMALL, detail, room).y + 18);
    canvas_box(&ui->canvas, rect_inset(card, -4, 0), 7, fill, NO_PEN);
    Rect text = {card.x + 7, card.y + 8, room, 0};
    text.y += 1 + paragraph_draw(&ui->canvas, text, ALIGN_LEFT, FONT_STRONG, ui->theme->ink, headline);
    paragraph_draw(&ui->canvas, text, ALIGN_LEFT, FONT_SMALL, ui->theme->ink, detail);
    column->y += 2;
}
