// Text fields.
#ifndef COINSHELF_WINDOW_WIDGETS_FIELD_H
#define COINSHELF_WINDOW_WIDGETS_FIELD_H

#include "window/widgets/widgets.h"

#define FONT_WRAPPED_FIELD ((Font){16, REGULAR})

void widget_field(Ui *ui, Rect rect, FieldId id);
// Shows `brief` in place of its text until the user enters it.
void widget_brief_field(Ui *ui, Rect rect, FieldId id, const char *brief);
// For sentences: it has the focus, and breaks its text into rows at spaces.
void widget_wrapped_field(Ui *ui, Rect rect, FieldId id);
double field_wrapped_height(const Ui *ui, FieldId id, double width);
// Sets its text, unless the user is in it.
void field_show(Ui *ui, FieldId id, const char *text);
void field_focus(Ui *ui, FieldId id);
// On a press in it, and on each motion after that.
void field_point(Ui *ui, FieldId id);
// FIELD_COUNT if none has the focus.
FieldId field_focused(const Ui *ui);

// Each returns whether a field has the focus and took the input. Text that does not fit sets ui->problem.
bool field_key(Ui *ui, Key key);
bool field_type(Ui *ui, const char *text);
// Shows what an input method is composing. The caret counts characters, and is negative for the end.
void field_compose(Ui *ui, const char *text, int caret);

// As typed, with a decimal point or comma, an exponent or a fraction bar.
bool field_number(const Ui *ui, FieldId id, double *value);

#endif
