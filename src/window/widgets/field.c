#include "window/widgets/field.h"

#include "io/read/read.h"

#include <string.h>

static const double PADDING = 7, ROW_PADDING = 4;

// The bytes of a text that stand in one row.
typedef struct {
    const char *text;
    Font font;
    size_t start, end;
} Row;

static Row only_row(const TextLine *line) {
    return (Row){line->text, FONT_BODY, 0, strlen(line->text)};
}

// An offset outside the row counts as its nearer end.
static double width_to(const Ui *ui, Row row, size_t offset) {
    char part[TEXT_LINE_BYTES];
    const size_t length = offset > row.start ? cs_fewer(offset, row.end) - row.start : 0;
    memcpy(part, row.text + row.start, length);
    part[length] = '\0';
    return text_width(&ui->canvas, row.font, part);
}

static size_t offset_at(const Ui *ui, const TextLine *line, Row row, double x) {
    size_t low = row.start, high = row.end;
    while (line_step(line, low, true) < high) {
        const size_t before = line_step(line, (low + high) / 2 + 1, false);
        const size_t middle = before > low ? before : line_step(line, low, true);
        *(width_to(ui, row, middle) <= x ? &low : &high) = middle;
    }
    return x - width_to(ui, row, low) < width_to(ui, row, high) - x ? low : high;
}

// A row ends after a space, unless one word fills it. It has at least one character.
static Row wrapped_row(const Ui *ui, const TextLine *line, size_t start, double width) {
    Row row = {line->text, FONT_WRAPPED_FIELD, start, strlen(line->text)};
    if (width_to(ui, row, row.end) <= width)
        return row;
    const size_t fitting = line_step(line, offset_at(ui, line, row, width), false);
    row.end = fitting;
    while (row.end > start && line->text[row.end - 1] != ' ')
        row.end--;
    if (row.end <= start)
        row.end = fitting > start ? fitting : line_step(line, start, true);
    return row;
}

// Counted from 0.
static size_t row_number(const Ui *ui, const TextLine *line, size_t offset, double width) {
    size_t number = 0;
    for (Row row = wrapped_row(ui, line, 0, width); row.end <= offset && line->text[row.end]; number++)
        row = wrapped_row(ui, line, row.end, width);
    return number;
}

static size_t offset_under(const Ui *ui, const Field *field, Point point) {
    const TextLine *const line = &field->line;
    if (field->first_row.height == 0)
        return offset_at(ui, line, only_row(line), point.x - field->text_x);
    const double pitch = line_height(FONT_WRAPPED_FIELD);
    Row row = wrapped_row(ui, line, 0, field->first_row.width);
    for (size_t number = 1; field->first_row.y + pitch * (double)number < point.y && line->text[row.end];
         number++)
        row = wrapped_row(ui, line, row.end, field->first_row.width);
    if (line->text[row.end])
        row.end = line_step(line, row.end, false); // its end is the start of the next row
    return offset_at(ui, line, row, point.x - field->first_row.x);
}

void field_point(Ui *ui, FieldId id) {
    Field *const field = &ui->fields[id];
    const bool entering = field_focused(ui) != id;
    ui->focus = (Control){CONTROL_FIELD, id};
    if (ui->clicks > 1 || (entering && id <= FIELD_SIZE)) {
        line_key(&field->line, WITH_CTRL | 'a');
        ui->pressed = (Hotspot){0};
        return;
    }
    field->line.caret = offset_under(ui, field, ui->pointer);
    if (ui->clicks == 1 && !ui->shift)
        field->line.anchor = field->line.caret;
}

FieldId field_focused(const Ui *ui) {
    return ui->focus.kind == CONTROL_FIELD ? (FieldId)ui->focus.argument : FIELD_COUNT;
}

void field_focus(Ui *ui, FieldId id) {
    ui->focus = (Control){CONTROL_FIELD, id};
    line_key(&ui->fields[id].line, WITH_CTRL | 'a');
}

void field_show(Ui *ui, FieldId id, const char *text) {
    if (field_focused(ui) != id) {
        line_set(&ui->fields[id].line, text);
        ui->fields[id].edited = false;
    }
}

// The field's text with what an input method is composing, which lies between two offsets.
typedef struct {
    TextLine line;
    size_t composed_from, composed_to;
} Shown;

static Shown shown_in(const Ui *ui, FieldId id) {
    Shown shown = {.line = ui->fields[id].line};
    const size_t start = cs_fewer(shown.line.caret, shown.line.anchor);
    if (field_focused(ui) == id && !ui->inert && ui->composed.text[0] &&
        line_insert(&shown.line, ui->composed.text)) {
        shown.composed_from = start;
        shown.composed_to = shown.line.caret;
        shown.line.caret = shown.line.anchor = start + ui->composed.caret;
    }
    return shown;
}

static void build_box(Ui *ui, Rect rect, FieldId id, bool focused) {
    const bool hovered = widget_hotspot(ui, rect, HOTSPOT_FIELD, (Control){CONTROL_FIELD, id});
    if (hovered)
        ui->cursor = CURSOR_TEXT;
    const Theme *const theme = ui->theme;
    canvas_box(&ui->canvas, rect, 5, theme->paper,
               focused ? solid(theme->accent, 1.6) : solid(hovered ? theme->faint_ink : theme->rule, 1));
}

// `box` is the field's, and `at` the middle of the row's left end.
static void draw_row(Ui *ui, const Shown *shown, Row row, Rect box, Point at) {
    const Theme *const theme = ui->theme;
    const TextLine *const line = &shown->line;
    const double caret = width_to(ui, row, line->caret), anchor = width_to(ui, row, line->anchor);
    const double half = row.font.size / 2 + 2.5;
    canvas_fill(&ui->canvas,
                (Rect){at.x + cs_min(caret, anchor), at.y - half, fabs(caret - anchor), 2 * half},
                faded(theme->accent, 0.28));
    TextLine part = *line;
    part.text[row.end] = '\0';
    canvas_text(&ui->canvas, at, ALIGN_LEFT, row.font, theme->ink, part.text + row.start);
    const bool composing = shown->composed_to > shown->composed_from;
    const double from = composing ? width_to(ui, row, shown->composed_from) : caret;
    if (composing)
        canvas_fill(&ui->canvas,
                    (Rect){at.x + from, at.y + half - 1, width_to(ui, row, shown->composed_to) - from, 1},
                    theme->ink);
    if (line->caret < row.start || (line->caret >= row.end && line->text[row.end]))
        return;
    ui->caret = (Rect){cs_max(box.x + PADDING, at.x + from), box.y, 1, box.height};
    // It does not blink, so that the window can sleep.
    canvas_fill(&ui->canvas, (Rect){at.x + caret - 0.5, at.y - half, 1.5, 2 * half}, theme->ink);
}

void widget_brief_field(Ui *ui, Rect rect, FieldId id, const char *brief) {
    Field *const field = &ui->fields[id];
    const bool focused = field_focused(ui) == id && !ui->inert;
    const Shown shown = shown_in(ui, id);
    const Row row = only_row(&shown.line);
    build_box(ui, rect, id, focused);
    const Rect inside = rect_inset(rect, PADDING, 0), clip = ui->canvas.clip;
    const double caret = focused ? width_to(ui, row, shown.line.caret) : 0;
    const double overhang = cs_max(0, width_to(ui, row, row.end) - inside.width);
    field->scroll = cs_clamp(cs_min(field->scroll, overhang), caret - inside.width, caret);
    field->text_x = inside.x - field->scroll;
    const Point at = {field->text_x, rect_centre(rect).y};
    if (!focused) {
        text_within(&ui->canvas, at, ALIGN_LEFT, FONT_BODY, ui->theme->ink, brief, inside.width);
        return;
    }
    canvas_clip(&ui->canvas, rect_intersection(clip, rect_inset(inside, -2, 0)));
    draw_row(ui, &shown, row, rect, at);
    canvas_clip(&ui->canvas, clip);
}

double field_wrapped_height(const Ui *ui, FieldId id, double width) {
    const Shown shown = shown_in(ui, id);
    const size_t rows = row_number(ui, &shown.line, SIZE_MAX, width - 2 * PADDING) + 1;
    return (double)rows * line_height(FONT_WRAPPED_FIELD) + 2 * ROW_PADDING;
}

void widget_wrapped_field(Ui *ui, Rect rect, FieldId id) {
    const Shown shown = shown_in(ui, id);
    const Rect clip = ui->canvas.clip;
    const double pitch = line_height(FONT_WRAPPED_FIELD), width = rect.width - 2 * PADDING;
    const double caret_bottom = pitch * (double)(row_number(ui, &shown.line, shown.line.caret, width) + 1);
    const double scroll = cs_max(0, caret_bottom + 2 * ROW_PADDING - rect.height);
    Point at = {rect.x + PADDING, rect.y + ROW_PADDING - scroll + pitch / 2};
    ui->fields[id].first_row = (Rect){at.x, at.y - pitch / 2, width, pitch};
    build_box(ui, rect, id, true);
    canvas_clip(&ui->canvas, rect_intersection(clip, rect_inset(rect, 2, 2)));
    Row row = {0};
    do {
        row = wrapped_row(ui, &shown.line, row.end, width);
        draw_row(ui, &shown, row, rect, at);
        at.y += pitch;
    } while (shown.line.text[row.end]);
    canvas_clip(&ui->canvas, clip);
}

// To the row above or below.
static void change_row(const Ui *ui, Field *field, Key key) {
    TextLine *const line = &field->line;
    const size_t number = row_number(ui, line, line->caret, field->first_row.width);
    Row row = wrapped_row(ui, line, 0, field->first_row.width);
    for (size_t i = 0; i < number; i++)
        row = wrapped_row(ui, line, row.end, field->first_row.width);
    const double rows_down = (double)number + ((key & KEY_CODE) == KEY_DOWN ? 1.5 : -0.5);
    line->caret = offset_under(ui, field,
                               (Point){field->first_row.x + width_to(ui, row, line->caret),
                                       field->first_row.y + rows_down * field->first_row.height});
    if (!(key & WITH_SHIFT))
        line->anchor = line->caret;
}

void widget_field(Ui *ui, Rect rect, FieldId id) {
    widget_brief_field(ui, rect, id, ui->fields[id].line.text);
}

bool field_type(Ui *ui, const char *text) {
    const FieldId id = field_focused(ui);
    if (id == FIELD_COUNT)
        return false;
    ui->fields[id].edited = true;
    ui->problem.text[0] = '\0';
    // A caption is shown as one Phrase, so it holds no more than that.
    const size_t most = (id == FIELD_CAPTION ? PHRASE_BYTES : TEXT_LINE_BYTES) - 1;
    TextLine longer = ui->fields[id].line;
    if (line_insert(&longer, text) && strlen(longer.text) <= most)
        ui->fields[id].line = longer;
    else
        ui->problem = phrase("That is too long: this field holds %zu bytes.", most);
    return true;
}

void field_compose(Ui *ui, const char *text, int caret) {
    TextLine *const line = &ui->composed;
    line_set(line, field_focused(ui) == FIELD_COUNT ? "" : text);
    if (caret >= 0)
        line->caret = 0;
    for (int i = 0; i < caret && line->text[line->caret]; i++)
        line->caret = line_step(line, line->caret, true);
}

bool field_key(Ui *ui, Key key) {
    const FieldId id = field_focused(ui);
    if (id == FIELD_COUNT)
        return false;
    Field *const field = &ui->fields[id];
    if (field->first_row.height > 0 && ((key & KEY_CODE) == KEY_UP || (key & KEY_CODE) == KEY_DOWN)) {
        change_row(ui, field, key);
        return true;
    }
    const size_t length = strlen(field->line.text);
    const bool taken = line_key(&field->line, key);
    field->edited |= strlen(field->line.text) != length;
    // A character arrives as text, after its key.
    return taken || (key & ~(Key)WITH_SHIFT) < KEY_LEFT;
}

bool field_number(const Ui *ui, FieldId id, double *value) {
    TextLine line = ui->fields[id].line;
    char *const comma = strchr(line.text, ',');
    // 1,000 could be either, so it is refused.
    if (comma && (strspn(comma + 1, "0123456789") != 3 || line.text[0] == '0'))
        *comma = '.';
    return read_typed_number(line.text, value);
}
