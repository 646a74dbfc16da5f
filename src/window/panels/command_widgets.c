#include "window/panels/command_widgets.h"

#include "window/offers.h"

Control action_control(Action action) {
    return (Control){CONTROL_COMMAND, action.argument * COMMAND_COUNT + action.id};
}

Action control_action(Control control) {
    return (Action){(CommandId)(control.argument % COMMAND_COUNT), control.argument / COMMAND_COUNT};
}

static void action_tip(Ui *ui, Rect rect, Action action) {
    const Phrase key = shortcut_text(ui->front_end, action);
    widget_tip(ui, rect,
               key.text[0] ? phrase("%s  (%s)", commands[action.id].help, key.text).text
                           : commands[action.id].help);
}

void offer_refusal(Ui *ui, const App *app, Rect rect, Action action) {
    if (action_refusal(app, action).text[0])
        widget_hotspot(ui, rect, HOTSPOT_POINTER, action_control(action));
}

void widget_action(Ui *ui, const App *app, Rect rect, Action action, const char *text, ButtonStyle style) {
    widget_button(ui, rect,
                  (Button){text ? text : commands[action.id].name, action_control(action), style,
                           action_is_on(app, action), !action_applies(app, action)});
    offer_refusal(ui, app, rect, action);
    action_tip(ui, rect, action);
}

void widget_checkbox(Ui *ui, const App *app, Rect rect, Action action, const char *text, Colour colour) {
    const bool on = action_is_on(app, action);
    const Rect box = {rect.x, rect_centre(rect).y - 8, 16, 16};
    if (widget_hotspot(ui, rect, HOTSPOT_BUTTON, action_control(action)))
        canvas_box(&ui->canvas, rect_inset(box, -3, -3), 6, faded(colour, 0.2), NO_PEN);
    canvas_box(&ui->canvas, box, 4, on ? colour : ui->theme->panel, solid(colour, 1.4));
    if (on)
        canvas_tick(&ui->canvas, rect_centre(box), ui->theme->panel);
    text_within(&ui->canvas, (Point){rect.x + 24, rect_centre(rect).y}, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                text, rect.width - 24);
    widget_focus_ring(ui, rect_inset(box, -1, -1), action_control(action));
    action_tip(ui, rect, action);
}

void column_buttons(Column *column, const App *app, const CommandId *ids, const char *const *names,
                    size_t count) {
    column->y += 6;
    const Rect row = column_row(column, 26);
    const double pitch = (row.width + 6) / (double)count;
    for (size_t i = 0; i < count; i++)
        widget_action(column->ui, app, (Rect){row.x + pitch * (double)i, row.y, pitch - 6, row.height},
                      action_of(ids[i]), names[i], BUTTON_OUTLINED);
}

void column_row_button(Column *column, const App *app, Rect *row, Action action, const char *text) {
    const double width = button_width(column->ui, text);
    widget_action(column->ui, app, (Rect){rect_right(*row) - width, row->y + 3, width, row->height - 6},
                  action, text, BUTTON_OUTLINED);
    row->width -= width + 5;
}
