// The shelves that the user has open, one to a page, with the history that undo and redo walk through. The
// history holds small Edits and no copies of the shelf, so that it stays cheap with a million disks. The
// document knows nothing of placements or the screen; the workspace derives those from it.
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
    EDIT_EXCHANGE, // swaps the page with the one shelf in the edit's list
    EDIT_RESET,    // as EDIT_EXCHANGE, where that shelf is the page as it was read
    EDIT_REPLACE   // swaps all the pages with the edit's list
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
    uint64_t stamp;  // the stamp to give the page, or for EDIT_REPLACE and EDIT_CAPTION the document
    ShelfList list;  // owned; to exchange for the document's
} Edit;

typedef struct {
    ShelfList list; // never empty
    size_t page;
    Edit *edits; // those from `done` on have been undone
    size_t done, edit_count, edit_capacity;
    // A stamp identifies a state: an edit gives its page a new one, and undo brings the old one back. The
    // document's is the sum of its pages', so it equals saved_stamp again once every edit has been undone.
    uint64_t stamp, saved_stamp;
    size_t revision; // counts every change, undo too, so it never repeats
    char *name;
    char *path;          // NULL if it has never been a file
    bool answers;        // the pages show what a solver answered
    bool example;        // they began as a built-in example, and nothing has been pasted in
    bool more_in_file;   // the file holds more than a save would write back, such as other columns
    bool became_lesson;  // it has become a lesson since it was opened or saved, so Save asks for a new name
    FileVersion version; // of the file, when it was read or saved
    ReadOptions read;
    char *columns; // owns the text that read.columns points to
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
// Sets how the document's file is to be read from now on.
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
