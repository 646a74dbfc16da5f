// Widgets that stand for a command, and take their name, tip and state from it.
#ifndef COINSHELF_WINDOW_PANELS_COMMAND_WIDGETS_H
#define COINSHELF_WINDOW_PANELS_COMMAND_WIDGETS_H

#include "app/commands/commands.h"
#include "window/widgets/column.h"

Control action_control(Action action);
Action control_action(Control control);

// text may be NULL for the command's name.
void widget_action(Ui *ui, const App *app, Rect rect, Action action, const char *text, ButtonStyle style);
// A command that an exercise forbids is greyed, but a click on it still says why.
void offer_refusal(Ui *ui, const App *app, Rect rect, Action action);
// Outlined buttons that share a row.
void column_buttons(Column *column, const App *app, const CommandId *ids, const char *const *names,
                    size_t count);
// Takes its width from the right end of the row.
void column_row_button(Column *column, const App *app, Rect *row, Action action, const char *text);

#endif
