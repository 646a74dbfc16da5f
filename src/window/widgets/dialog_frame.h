// The card, the rows and the buttons that every dialog is made of.
#ifndef COINSHELF_WINDOW_WIDGETS_DIALOG_FRAME_H
#define COINSHELF_WINDOW_WIDGETS_DIALOG_FRAME_H

#include "window/widgets/widgets.h"

// Dims the window, and returns the inside of a card in its middle, below the title.
Rect widget_dialog(Ui *ui, double width, double height, const char *title);
// Buttons from the right along the bottom of the dialog, the first as the default, and ui->problem beside
// them.
void dialog_footer(Ui *ui, Rect inside, const Button *buttons, size_t count);
// A dialog of one paragraph and a footer.
void dialog_question(Ui *ui, const char *title, const char *text, const Button *buttons, size_t count);
// Draws a name on the left of the next row of a form, and returns the rest of that row.
Rect dialog_row(Ui *ui, Rect *area, const char *name);

#define CANCEL_BUTTON ((Button){.text = "Cancel", .control = {CONTROL_CLOSE, 0}})

#endif
