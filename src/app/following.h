// Keeping the document up with its file or its pipe, without ever dropping an edit.
#ifndef COINSHELF_APP_FOLLOWING_H
#define COINSHELF_APP_FOLLOWING_H

#include "app/feed.h"

typedef struct App App;

typedef struct {
    Feed *feed;          // or NULL
    bool received;       // some shelves from the pipe
    bool outdated;       // the file has changed, and unsaved edits hold the reload back
    bool troubled;       // the notice is about the file, and goes when that is mended
    size_t awaited_page; // that was shown before the file got too short for it; or 0
} Following;

// A pipe, as a new document.
void following_open_pipe(App *app, Source source, const ReadOptions *options);
// The document's own file.
void following_watch(App *app);
void following_stop(App *app);
void following_update(App *app);

// Shows what has been read in place of the document's shelves, and keeps the view. Takes the shelves.
void following_reload(App *app, Reading *reading, FileVersion version);

// Why a delivery cannot be shown, or NULL. A file that was emptied counts as half written.
const char *delivery_trouble(const Delivery *delivery, bool watched);

#endif
