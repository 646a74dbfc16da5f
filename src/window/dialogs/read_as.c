// The dialog for reading a file another way: its first rows, with a role over each column.
#include "base/memory.h"
#include "window/dialogs/dialogs.h"

#include <string.h>

static const double ROW_HEIGHT = 22, CHOICE_HEIGHT = 28, GAP = 8, SETTING_HEIGHT = 54;
// The narrowest column holds "Diameter" and its arrow. More columns than fit at that width are scrolled.
static const double NARROWEST_COLUMN = 104, WIDEST_COLUMN = 200, NARROWEST_DIALOG = 640, WIDEST_DIALOG = 1080;
// What the outcome and the buttons need under the rows.
static const double UNDER_ROWS = 64;

Outcome read_as_use(Ui *ui, ReadAsDialog *dialog, Control control) {
    const bool was_down = dialog->dropped_down;
    dialog->dropped_down = control.kind == CONTROL_DROP_DOWN && !was_down;
    if (dialog->dropped_down)
        dialog->choice.setting = control.argument;
    if (was_down && ui->focus.kind == CONTROL_CHOICE)
        ui->focus = (Control){CONTROL_DROP_DOWN, dialog->choice.setting};
    if (control.kind == CONTROL_HEAD_LINES) {
        dialog->choice = (ReadAsChoice){READ_AS_HEAD_LINES,
                                        control.argument ? dialog->head_lines + 1 : dialog->head_lines - 1};
        return OUTCOME_TRY_READING;
    }
    if (control.kind != CONTROL_CHOICE)
        return control.kind == CONTROL_ACCEPT && !was_down ? OUTCOME_READ_AS : OUTCOME_STAY;
    dialog->choice.value = control.argument;
    return OUTCOME_TRY_READING;
}

static bool is_read(const ReadAs *read_as, size_t column) {
    return read_as->preview.roles[column] && strcmp(read_as->preview.roles[column], "-") != 0;
}

static void build_drop_down(Ui *ui, const ReadAs *read_as, Rect place, size_t setting) {
    const bool used = setting >= READ_AS_COLUMN && is_read(read_as, setting - READ_AS_COLUMN);
    const Colour ink = used ? ui->theme->accent : ui->theme->ink;
    const Point tip = {rect_right(place) - 12, rect_centre(place).y + 2};
    widget_button(ui, place, (Button){"", {CONTROL_DROP_DOWN, setting}, BUTTON_OUTLINED, used, false});
    text_within(&ui->canvas, (Point){place.x + GAP, rect_centre(place).y}, ALIGN_LEFT,
                used ? FONT_STRONG : FONT_BODY, ink, read_as_state(read_as, setting).title.text,
                place.width - 26);
    for (int side = -1; side <= 1; side += 2)
        canvas_line(&ui->canvas, tip, (Point){tip.x + 3.5 * side, tip.y - 4}, solid(ink, 1.4));
}

static void build_list(Ui *ui, const ReadAs *read_as, Rect under, size_t setting) {
    size_t count = 0;
    while (read_as_title((ReadAsChoice){setting, count}))
        count++;
    const double height = 24 * (double)count + GAP;
    const double width = cs_max(under.width, 120);
    const Rect card = {cs_clamp(under.x, 6, ui->bounds.width - width - 6),
                       cs_min(rect_bottom(under) + 3, ui->bounds.height - height - 6), width, height};
    widget_hotspot(ui, ui->bounds, HOTSPOT_POINTER, (Control){CONTROL_DROP_DOWN, setting});
    widget_card(ui, card, ui->theme->panel);
    for (size_t value = 0; value < count; value++) {
        const char *const title = read_as_title((ReadAsChoice){setting, value});
        const Rect row = {card.x + 4, card.y + 4 + 24 * (double)value, card.width - GAP, 24};
        const Control control = {CONTROL_CHOICE, value};
        if (widget_hotspot(ui, row, HOTSPOT_BUTTON, control) || same_control(ui->focus, control))
            canvas_box(&ui->canvas, row, 5, ui->theme->accent_wash, NO_PEN);
        if (value == read_as_state(read_as, setting).value)
            canvas_tick(&ui->canvas, (Point){row.x + 11, rect_centre(row).y}, ui->theme->accent);
        text_within(&ui->canvas, (Point){row.x + 22, rect_centre(row).y}, ALIGN_LEFT, FONT_BODY,
                    ui->theme->ink, title, row.width - 24);
    }
}

static void build_head_lines(Ui *ui, Rect place, const ReadAsState *lines) {
    const Rect fewer = {place.x, place.y, 34, place.height},
               more = {rect_right(place) - 34, place.y, 34, place.height};
    canvas_box(&ui->canvas, place, 6, NO_COLOUR, solid(ui->theme->rule, 1));
    widget_button(ui, fewer,
                  (Button){"−", {CONTROL_HEAD_LINES, 0}, BUTTON_OUTLINED, false, lines->value == 0});
    text_within(&ui->canvas, rect_centre(place), ALIGN_CENTRE, FONT_BODY, ui->theme->ink, lines->title.text,
                more.x - rect_right(fewer));
    widget_button(ui, more, (Button){"+", {CONTROL_HEAD_LINES, 1}, BUTTON_OUTLINED, false, false});
}

// Fills in where each setting that applies stands, and returns the y below them.
static double build_settings(Ui *ui, const ReadAs *read_as, Rect inside, Rect *places) {
    static const char *const names[READ_AS_COLUMN] = {
        [READ_AS_LAYOUT] = "Layout",       [READ_AS_DECIMAL] = "Decimal mark",
        [READ_AS_ENCODING] = "Encoding",   [READ_AS_HEAD_LINES] = "Above the first disk",
        [READ_AS_SEPARATOR] = "Separator", [READ_AS_BAD_ROWS] = "Rows without a radius"};
    const size_t in_a_row = ui->screen == SCREEN_NARROW ? 2 : 3;
    const double pitch = (cs_min(inside.width, NARROWEST_DIALOG + 100) + GAP) / (double)in_a_row;
    double top = inside.y;
    for (size_t setting = 0, shown = 0; setting < READ_AS_COLUMN; setting++) {
        if (!read_as_applies(read_as, setting))
            continue;
        const ReadAsState state = read_as_state(read_as, setting);
        const size_t across = shown++ % in_a_row;
        top += across == 0 && shown > 1 ? SETTING_HEIGHT : 0;
        const Rect place = places[setting] =
            (Rect){inside.x + pitch * (double)across, top + 16, pitch - GAP, CHOICE_HEIGHT};
        text_within(&ui->canvas, (Point){place.x, top + 4}, ALIGN_LEFT, FONT_SMALL, ui->theme->soft_ink,
                    phrase("%s%s", names[setting], state.guessed ? " (guessed)" : "").text, place.width);
        if (setting == READ_AS_HEAD_LINES)
            build_head_lines(ui, place, &state);
        else
            build_drop_down(ui, read_as, place, setting);
    }
    return top + SETTING_HEIGHT + GAP;
}

// Wide enough for its cells, since a header's last word often tells two columns apart.
static double column_width(Ui *ui, const ReadPreview *preview, size_t column) {
    double width = NARROWEST_COLUMN;
    for (size_t row = 0; row < preview->rows; row++)
        width =
            cs_max(width, ceil(text_width(&ui->canvas, FONT_STRONG, preview->cells[row][column])) + 3 * GAP);
    return cs_min(width, WIDEST_COLUMN);
}

// Fills in where each column's role stands, and returns the y below the rows.
static double build_rows(Ui *ui, const ReadAs *read_as, Rect inside, double top, Rect *places) {
    const ReadPreview *const preview = &read_as->preview;
    const bool has_roles = read_as_applies(read_as, READ_AS_COLUMN);
    const double sheet_top = top + (has_roles ? CHOICE_HEIGHT + 6 : 0);
    const size_t rows =
        (size_t)cs_clamp((rect_bottom(inside) - UNDER_ROWS - sheet_top - 14) / ROW_HEIGHT, 1, PREVIEW_ROWS);
    const Rect sheet = {inside.x, sheet_top, inside.width, ROW_HEIGHT * (double)rows + 14};
    canvas_box(&ui->canvas, sheet, 6, ui->theme->paper, solid(ui->theme->rule, 1));
    ui->popup.sideways = true;
    // The margin leaves room for the ring of the keyboard's focus.
    const double margin = 3;
    double x = margin + scroller_begin(ui, &ui->popup,
                                       (Rect){inside.x - margin, top - margin, inside.width + 2 * margin,
                                              rect_bottom(sheet) - top + margin});
    for (size_t column = 0; column < preview->columns; column++) {
        const Rect head = places[column] =
            (Rect){x, top, column_width(ui, preview, column) - 4, CHOICE_HEIGHT};
        x += head.width + 4;
        if (has_roles)
            build_drop_down(ui, read_as, head, READ_AS_COLUMN + column);
        for (size_t row = 0; row < cs_fewer(rows, preview->rows); row++)
            text_within(&ui->canvas, (Point){head.x + GAP, sheet.y + 4 + ROW_HEIGHT * ((double)row + 0.5)},
                        ALIGN_LEFT, row == 0 && preview->named ? FONT_STRONG : FONT_BODY,
                        has_roles && !is_read(read_as, column) ? ui->theme->soft_ink : ui->theme->ink,
                        preview->cells[row][column], head.width - GAP);
    }
    scroller_end(ui, &ui->popup, x - 4 + margin);
    return rect_bottom(sheet) + GAP;
}

static void build_outcome(Ui *ui, const ReadAs *read_as, Rect area) {
    const ReadTally tally = read_as->tally;
    const bool refused = read_as->error.text[0];
    const char *const refusal = read_as_lacks_measure(read_as) ? "Choose the column of radii or diameters"
                                                               : "It cannot be read this way";
    const Phrase counts =
        phrase("%s %s, %s%s", phrase_count(tally.shelves).text, tally.shelves == 1 ? "shelf" : "shelves",
               phrase_counted(tally.disks, "disk").text, tally.positions ? ", with positions" : "");
    text_within(&ui->canvas, (Point){area.x, area.y + 8}, ALIGN_LEFT, FONT_STRONG,
                refused && !read_as->trial ? ui->theme->fault : ui->theme->ink,
                read_as->trial ? "Reading…"
                : refused      ? refusal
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

void build_read_as(Ui *ui, const ReadAs *read_as, ReadAsDialog *dialog) {
    const char *const name =
        read_as->kind == SOURCE_FILE && read_as->text ? path_name(read_as->text) : "the pasted text";
    ui->inert = dialog->dropped_down;
    dialog->head_lines = read_as_state(read_as, READ_AS_HEAD_LINES).value;
    double width = 44;
    for (size_t column = 0; column < read_as->preview.columns; column++)
        width += column_width(ui, &read_as->preview, column);
    const Rect inside =
        widget_dialog(ui, cs_clamp(width, NARROWEST_DIALOG, WIDEST_DIALOG),
                      ui->screen == SCREEN_NARROW ? 500 : 400, phrase("Read %s as…", name).text);
    Rect places[READ_AS_COLUMN + PREVIEW_COLUMNS] = {0};
    const double rows_top = build_settings(ui, read_as, inside, places);
    const double top = build_rows(ui, read_as, inside, rows_top, places + READ_AS_COLUMN);
    build_outcome(ui, read_as, (Rect){inside.x, top, inside.width, rect_bottom(inside) - 34 - top});
    const Button buttons[] = {
        {"Read", {CONTROL_ACCEPT, 0}, .disabled = read_as->error.text[0] && !read_as->trial}, CANCEL_BUTTON};
    dialog_footer(ui, inside, buttons, COUNT_OF(buttons));
    ui->inert = false;
    if (dialog->dropped_down)
        build_list(ui, read_as, places[dialog->choice.setting], dialog->choice.setting);
}
