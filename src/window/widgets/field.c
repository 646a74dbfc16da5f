#include "window/widgets/field.h"

#include "io/read/read.h"

#include <SDL_clipboard.h>
#include <string.h>

static const double PADDING = 7;

static double width_to(const Ui *ui, const TextLine *line, size_t end) {
    TextLine start = *line;
    start.text[end] = '\0';
    return text_width(&ui->canvas, FONT_BODY, start.text);
}

static size_t offset_at(const Ui *ui, const TextLine *line, double x) {
    size_t low = 0, high = strlen(line->text);
    while (line_step(line, low, true) < high) {
        const size_t before = line_step(line, (low + high) / 2 + 1, false);
        const size_t middle = before > low ? before : line_step(line, low, true);
        *(width_to(ui, line, middle) <= x ? &low : &high) = middle;
    }
    return x - width_to(ui, line, low) < width_to(ui, line, high) - x ? low : high;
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
    field->line.caret = offset_at(ui, &field->line, ui->pointer.x - field->text_x);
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

void widget_brief_field(Ui *ui, Rect rect, FieldId id, const char *brief) {
    Field *const field = &ui->fields[id];
    const bool focused = field_focused(ui) == id && !ui->inert;
    TextLine shown = field->line;
    const TextLine *const line = &shown;
    const size_t start = cs_fewer(shown.caret, shown.anchor);
    const bool composing = focused && ui->composed.text[0] && line_insert(&shown, ui->composed.text);
    const size_t end = shown.caret;
    if (composing)
        shown.caret = shown.anchor = start + ui->composed.caret;
    const bool hovered = widget_hotspot(ui, rect, HOTSPOT_FIELD, (Control){CONTROL_FIELD, id});
    if (hovered)
        ui->cursor = CURSOR_TEXT;
    const Theme *const theme = ui->theme;
    canvas_box(&ui->canvas, rect, 5, theme->paper,
               focused ? solid(theme->accent, 1.6) : solid(hovered ? theme->faint_ink : theme->rule, 1));
    const Rect inside = rect_inset(rect, PADDING, 0), clip = ui->canvas.clip;
    const double caret = focused ? width_to(ui, line, line->caret) : 0;
    const double overhang = cs_max(0, text_width(&ui->canvas, FONT_BODY, line->text) - inside.width);
    field->scroll = cs_clamp(cs_min(field->scroll, overhang), caret - inside.width, caret);
    field->text_x = inside.x - field->scroll;
    const Point at = {field->text_x, rect_centre(rect).y};
    if (!focused) {
        text_within(&ui->canvas, at, ALIGN_LEFT, FONT_BODY, theme->ink, brief, inside.width);
        return;
    }
    canvas_clip(&ui->canvas, rect_intersection(clip, rect_inset(inside, -2, 0)));
    const double anchor = width_to(ui, line, line->anchor);
    canvas_fill(&ui->canvas, (Rect){at.x + cs_min(caret, anchor), at.y - 9, fabs(caret - anchor), 18},
                faded(theme->accent, 0.28));
    canvas_text(&ui->canvas, at, ALIGN_LEFT, FONT_BODY, theme->ink, line->text);
    const double from = composing ? width_to(ui, line, start) : caret;
    if (composing)
        canvas_fill(&ui->canvas, (Rect){at.x + from, at.y + 8, width_to(ui, line, end) - from, 1},
                    theme->ink);
    ui->caret = (Rect){cs_max(inside.x, at.x + from), rect.y, 1, rect.height};
    // It does not blink, so that the window can sleep.
    canvas_fill(&ui->canvas, (Rect){at.x + caret - 0.5, at.y - 9, 1.5, 18}, theme->ink);
    canvas_clip(&ui->canvas, clip);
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
    if (!line_insert(&ui->fields[id].line, text))
        ui->problem = phrase("That is too long: a field holds %d bytes.", TEXT_LINE_BYTES - 1);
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
    if (key == (WITH_CTRL | 'v')) {
        char *const text = SDL_GetClipboardText();
        field_type(ui, text ? text : "");
        SDL_free(text);
        return true;
    }
    if (key == (WITH_CTRL | 'c') || key == (WITH_CTRL | 'x')) {
        if (SDL_SetClipboardText(line_selection(&field->line).text) == 0 && key == (WITH_CTRL | 'x'))
            field_type(ui, "");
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
