// Closing or replacing the document, which asks first if there is unsaved work.
#ifndef COINSHELF_WINDOW_REPLACING_H
#define COINSHELF_WINDOW_REPLACING_H

#include "window/ui.h"

// Carries the intent out, at once or after the question.
void replace_document(Ui *ui, Intent intent);
// Saves, asking for a name if need be, and then carries out ui->intent.
Handler save_document;
// After a save: closes the dialog, and carries out ui->intent.
Handler go_ahead;

#endif
