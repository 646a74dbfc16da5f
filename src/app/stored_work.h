// A web page has no files to go back to, so it keeps the user's work in the browser's store: the document,
// the attempts on the built-in lessons, and the page that is shown. This turns all that into one text, and
// back.
#ifndef COINSHELF_APP_STORED_WORK_H
#define COINSHELF_APP_STORED_WORK_H

#include "app/app.h"

// It changes whenever the text would. It is quick enough to ask for every frame.
uint64_t work_stamp(const App *app);
// Returns the text, to release with free(), or NULL when out of memory. A document that still has the stamp
// which it was launched with is left out, since the page holds it.
char *work_text(const App *app, uint64_t launch_stamp);
// Call it after the same launch. Returns false if a part of the text could not be taken up.
bool work_restore(App *app, const char *text);

#endif
