// The one table of dialogs, and what they share.
#ifndef COINSHELF_WINDOW_DIALOGS_H
#define COINSHELF_WINDOW_DIALOGS_H

#include "window/widgets.h"

typedef struct {
    void (*build)(Ui *ui);
    Handler *accept;              // what Enter does
    bool (*key)(Ui *ui, Key key); // takes keys of its own; or NULL
} Dialog;

extern const Dialog *const dialogs[DIALOG_COUNT];
extern const Dialog help_dialog, browser_dialog, overwrite_dialog, unsaved_dialog, recovery_dialog,
    random_dialog, reduction_dialog;

// Buttons from the right along the bottom of the dialog, the first as the default, and ui->problem beside
// them.
void dialog_footer(Ui *ui, Rect inside, const Button *buttons, size_t count);
// A dialog of one paragraph and a footer.
void dialog_question(Ui *ui, const char *title, const char *text, const Button *buttons, size_t count);
// Draws a name on the left of the next row of a form, and returns the rest of that row.
Rect dialog_row(Ui *ui, Rect *area, const char *name);

#define CANCEL_BUTTON ((Button){.text = "Cancel", .reaction = {ui_close_popup, 0}})

// Shown while a file is read. Not in the table: it follows the app's state.
void build_loading(Ui *ui);

void open_browser(Ui *ui, BrowserPurpose purpose);
Handler open_random, open_reduction;

#endif
