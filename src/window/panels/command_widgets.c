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
