// The shelves that the user has open, and every change made to them.
#ifndef COINSHELF_APP_DOCUMENT_DOCUMENT_H
#define COINSHELF_APP_DOCUMENT_DOCUMENT_H

#include "io/read/read.h"
#include "system/folders.h"

typedef enum {
    EDIT_MOVE,
    EDIT_REVERSE,
    EDIT_SWAP,
    EDIT_PERMUTE,
    EDIT_INSERT,
    EDIT_REMOVE,
    EDIT_RESIZE,
    EDIT_RENAME,
    EDIT_CAPTION,  // no change to the disks, so resetting the page leaves it
    EDIT_EXCHANGE, // the page, for the one shelf of its list
    EDIT_RESET,    // the same, for the page as it was read
    EDIT_REPLACE
} EditKind;

// Applying an edit turns it into its own inverse, so undo and redo are the same step.
typedef struct {
    EditKind kind;
    size_t page;
    size_t slot, other_slot; // moved from and to; or the first and last of a reversed run
    uint32_t id;             // of an inserted disk
    uint32_t label;          // an offset in the shelf's labels
    double radius;
    uint32_t *order; // owned; for a permutation
    double *x;       // owned; footpoints from the file, which any edit but a renaming gives up
    char *caption;   // owned; NULL for none
    uint64_t stamp;  // for the page; after EDIT_REPLACE or EDIT_CAPTION, for the document
    ShelfList list;  // owned; to exchange for the document's
} Edit;

typedef struct {
    ShelfList list; // never empty
    size_t page;
    Edit *edits; // those from `done` on have been undone
    size_t done, edit_count, edit_capacity;
    uint64_t stamp, saved_stamp; // the sum of the pages' stamps, so the same again when they all are
    size_t revision;             // counts every change
    char *name;
    char *path;          // NULL if it has never been a file
    bool answers;        // the pages show what a solver answered
    bool example;        // they began as a built-in example, and nothing has been pasted in
    bool more_in_file;   // than a save would write back
    bool became_lesson;  // since it was opened or saved, so its file is one of plain disks
    FileVersion version; // of the file, when it was read or saved
    ReadOptions read;
    char *columns; // of those options
} Document;

static inline Shelf *document_shelf(const Document *document) {
    return &document->list.shelves[document->page];
}

static inline bool document_changed(const Document *document) {
    return document->stamp != document->saved_stamp;
}

// Each returns false when out of memory, with the document as it was.

// Fills an empty document. Takes the list, whether or not it succeeds. path may be NULL.
bool document_open(Document *document, ShelfList *list, const char *name, const char *path);
// How its file is to be read from now on.
bool document_set_options(Document *document, const ReadOptions *options);
// Edits the current page, and takes what the edit owns.
bool document_edit(Document *document, Edit edit);
// Exchanges the shelves for a newer version of the file's, and turns to that page or else the last. If there
// are edits, undo leads back to them. What is left in the list is the caller's to free.
bool document_reload(Document *document, ShelfList *list, size_t page);
// Exchanges each page of answers for a new answer about the same disks. That is no edit.
void document_take_answers(Document *document, ShelfList *pages);
// Makes the edit that puts the current page back as it was read or recorded.
bool document_plan_reset(const Document *document, Edit *edit);
// Both turn to the page of the edit.
bool document_undo(Document *document);
bool document_redo(Document *document);

void document_free(Document *document);

#endif
