// Writes the document to a CSV or JSON file, or the shelf to text for the clipboard, as a Task that works on
// a copy of the shelves. It also decides whether Save may write over the file that was opened, which it may
// not if that would lose extra columns or another program's changes.
#ifndef COINSHELF_APP_DOCUMENT_SAVING_H
#define COINSHELF_APP_DOCUMENT_SAVING_H

#include "app/document/document.h"
#include "app/tasks.h"
#include "io/write/write.h"
#include "system/files.h"

// Whether a file of this name can be saved: CSV or JSON.
bool saving_knows_format(const char *path);
// Whether the document can go back to its own file, with nothing lost that the file holds by now.
bool saving_in_place(const Document *document);
// What writing over the document's file would lose, or NULL.
const char *saving_warning(const Document *document);

// Writes the shelves in the format that the path's ending names, or as JSON if CSV would lose something.
// Returns 0, or the errno of the failure. The watcher may be NULL. `output` is closed again on return, and
// tells whether a failure has disturbed the old file.
int saving_write_list(const PageList *list, const char *path, WriteWatcher *watcher, OutputFile *output);

// A task that writes a copy of the shelves, as they are when it is made.
typedef struct {
    Task task;
    PageList list;
    size_t disks, written;
    WriteWatcher watcher;
    uint64_t stamp;      // the document's, when the copy was made
    bool names_document; // once it is written, the document is that file
    int error;
    FileVersion version;
} Saving;

// Both are NULL when out of memory.
Task *saving_task(const Document *document, const char *path, bool names_document);
Task *copying_task(const Shelf *shelf);
// Makes the document the file that was saved. What has been edited since the task was made stays unsaved.
// Returns false when out of memory.
bool saving_rename(Document *document, const Saving *saved);

#endif
