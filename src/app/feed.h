// A source that is read on a thread of its own: once, whenever its file changes, or as its pipe delivers.
#ifndef COINSHELF_APP_FEED_H
#define COINSHELF_APP_FEED_H

#include "app/job.h"
#include "io/read/read.h"
#include "system/folders.h"

typedef struct Feed Feed;

typedef struct {
    Reading reading; // has shelves, an error, or from a pipe both
    FileVersion version;
} Delivery;

bool source_is_pipe(Source source);
// As the title and the bars call it.
const char *source_name(Source source);

// With `watch`, a file is read whenever it is not the `known` version. NULL when out of memory.
Feed *feed_start(Source source, const ReadOptions *options, bool watch, FileVersion known, Wake *wake);
void feed_stop(Feed *feed);

// Returns whether there is a delivery. The caller frees its shelves.
bool feed_take(Feed *feed, Delivery *delivery);
// A pipe's shelves come after its earlier ones, where a file's replace them.
bool feed_is_pipe(const Feed *feed);
// Nothing more will come.
bool feed_ended(Feed *feed);

#endif
