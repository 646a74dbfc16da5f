// The dialog for reading a file another way: its first rows, with a role over each column.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"

#include <string.h>

static const double ROW_HEIGHT = 22, CHOICE_HEIGHT = 28, GAP = 8, WIDEST_COLUMN = 150;

Outcome read_as_use(Ui *ui, ReadAsDialog *dialog, Control control) {
    const bool was_down = dialog->dropped_down;
    dialog->dropped_down = control.kind == CONTROL_DROP_DOWN && !was_down;
    if (dialog->dropped_down)
        dialog->choice.setting = control.argument;
    if (was_down && ui->focus.kind == CONTROL_CHOICE)
        ui->focus = (Control){CONTROL_DROP_DOWN, dialog->choice.setting};
    if (control.kind != CONTROL_CHOICE)
        return control.kind == CONTROL_ACCEPT && !was_down ? OUTCOME_READ_AS : OUTCOME_STAY;
    dialog->choice.value = control.argument;
    return OUTCOME_TRY_READING;
}

static void build_setting(Ui *ui, const ReadAs *read_as, Rect place, size_t setting) {
    const char *const value = read_as_current(read_as, setting);
    const bool used = setting >= READ_AS_COLUMN && strcmp(value, "Skip") != 0;
    const Colour ink = used ? ui->theme->accent : ui->theme->ink;
    const Point tip = {rect_right(place) - 12, rect_centre(place).y + 2};
    widget_button(ui, place, (Button){"", {CONTROL_DROP_DOWN, setting}, BUTTON_OUTLINED, used, false});
    text_within(&ui->canvas, (Point){place.x + GAP, rect_centre(place).y}, ALIGN_LEFT,
                used ? FONT_STRONG : FONT_BODY, ink, value, place.width - 26);
    for (int side = -1; side <= 1; side += 2)
        canvas_line(&ui->canvas, tip, (Point){tip.x + 3.5 * side, tip.y - 4}, solid(ink, 1.4));
}

static void build_list(Ui *ui, const ReadAs *read_as, Rect under, size_t setting) {
    size_t count = 0;
    while (read_as_title((ReadAsChoice){setting, count}))
        count++;
    const double height = 24 * (double)count + GAP;
    const Rect card = {under.x, cs_min(rect_bottom(under) + 3, ui->bounds.height - height - 6),
                       cs_max(under.width, 120), height};
    widget_hotspot(ui, ui->bounds, HOTSPOT_POINTER, (Control){CONTROL_DROP_DOWN, setting});
    widget_card(ui, card, ui->theme->panel);
    for (size_t value = 0; value < count; value++) {
        const char *const title = read_as_title((ReadAsChoice){setting, value});
        const Rect row = {card.x + 4, card.y + 4 + 24 * (double)value, card.width - GAP, 24};
        const Control control = {CONTROL_CHOICE, value};
        if (widget_hotspot(ui, row, HOTSPOT_BUTTON, control) || same_control(ui->focus, control))
            canvas_box(&ui->canvas, row, 5, ui->theme->accent_wash, NO_PEN);
        if (title == read_as_current(read_as, setting))
            widget_tick(ui, (Point){row.x + 11, rect_centre(row).y}, ui->theme->accent);
        text_within(&ui->canvas, (Point){row.x + 22, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                    ui->theme->ink, title, row.width - 24);
    }
}

static Rect place_of(const ReadAs *read_as, Rect inside, size_t setting) {
    if (setting < READ_AS_COLUMN) {
        const double pitch = (inside.width + GAP) / READ_AS_COLUMN;
        return (Rect){inside.x + pitch * (double)setting, inside.y + 16, pitch - GAP, CHOICE_HEIGHT};
    }
    const double pitch = cs_min(WIDEST_COLUMN, (inside.width + 4) / (double)read_as->preview.columns);
    return (Rect){inside.x + pitch * (double)(setting - READ_AS_COLUMN), inside.y + 60, pitch - 4,
                  CHOICE_HEIGHT};
}

static void build_rows(Ui *ui, const ReadAs *read_as, Rect inside) {
    const ReadPreview *const preview = &read_as->preview;
    const Rect sheet = {inside.x, inside.y + 94, inside.width, ROW_HEIGHT * PREVIEW_ROWS + 6};
    canvas_box(&ui->canvas, sheet, 6, ui->theme->paper, solid(ui->theme->rule, 1));
    for (size_t column = 0; column < preview->columns; column++) {
        const Rect head = place_of(read_as, inside, READ_AS_COLUMN + column);
        const bool skipped = strcmp(read_as_current(read_as, READ_AS_COLUMN + column), "Skip") == 0;
        build_setting(ui, read_as, head, READ_AS_COLUMN + column);
        for (size_t row = 0; row < preview->rows; row++)
            text_within(&ui->canvas, (Point){head.x + GAP, sheet.y + 3 + ROW_HEIGHT * ((double)row + 0.5)},
                        ALIGN_LEFT, row == 0 && preview->named ? FONT_STRONG : FONT_BODY,
                        skipped ? ui->theme->faint_ink : ui->theme->ink, preview->cells[row][column],
                        head.width - GAP);
    }
}

static void build_outcome(Ui *ui, const ReadAs *read_as, Rect area) {
    const ReadTally tally = read_as->tally;
    const bool refused = read_as->error.text[0];
    const Phrase counts =
        phrase("%s %s, %s%s", phrase_count(tally.shelves).text, tally.shelves == 1 ? "shelf" : "shelves",
               phrase_counted(tally.disks, "disk").text, tally.positions ? ", with positions" : "");
    text_within(&ui->canvas, (Point){area.x, area.y + 8}, ALIGN_LEFT, FONT_STRONG,
                refused && !read_as->trial ? ui->theme->fault : ui->theme->ink,
                read_as->trial ? "Reading…"
                : refused      ? "It cannot be read this way"
                               : counts.text,
                area.width);
    area.y += 20;
    area.height -= 20;
    canvas_clip(&ui->canvas, area);
    if (!read_as->trial)
        paragraph_draw(&ui->canvas, area, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                       refused ? read_as->error.text : read_as->notes.text);
    canvas_clip(&ui->canvas, ui->bounds);
}

void build_read_as(Ui *ui, const ReadAs *read_as, const ReadAsDialog *dialog) {
    static const char *const names[READ_AS_COLUMN] = {"Layout", "Decimal mark", "Encoding"};
    const char *const name =
        read_as->kind == SOURCE_FILE && read_as->text ? path_name(read_as->text) : "the pasted text";
    ui->inert = dialog->dropped_down;
    const Rect inside = widget_dialog(ui, cs_max(580, 96 * (double)read_as->preview.columns + 44), 330,
                                      phrase("Read %s as…", name).text);
    for (size_t setting = 0; setting < READ_AS_COLUMN; setting++) {
        const Rect place = place_of(read_as, inside, setting);
        text_within(&ui->canvas, (Point){place.x, inside.y + 4}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                    names[setting], place.width);
        build_setting(ui, read_as, place, setting);
    }
    build_rows(ui, read_as, inside);
    build_outcome(ui, read_as, (Rect){inside.x, inside.y + 220, inside.width, inside.height - 256});
    const Button buttons[] = {
        {"Read", {CONTROL_ACCEPT, 0}, .disabled = read_as->error.text[0] && !read_as->trial}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
    ui->inert = false;
    if (dialog->dropped_down)
        build_list(ui, read_as, place_of(read_as, inside, dialog->choice.setting), dialog->choice.setting);
}
