// The pages that the user has open, with the history that undo and redo walk through. The history holds small
// Edits, and at most one page for each, so that it stays cheap with a million disks or a thousand pages. The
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
    // Those above change the disks of a page, and those below whole pages.
    EDIT_PAGE,        // swaps the page with the one in the edit's list
    EDIT_INSERT_PAGE, // from the edit's list
    EDIT_REMOVE_PAGE, // into that list
    EDIT_MOVE_PAGE,   // to `other_slot`
    EDIT_REPLACE      // swaps all the pages with the edit's list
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
    PageList list;   // owned; to exchange for the document's
    bool joined;     // It is one step of undo with the edit before it.
} Edit;

typedef struct {
    PageList list; // never empty
    size_t page;
    Edit *edits; // those from `done` on have been undone
    size_t done, edit_count, edit_capacity;
    // A stamp stands for the content of all the pages, so it equals saved_stamp however they got back to
    // that.
    uint64_t stamp, saved_stamp;
    size_t revision; // counts every change, undo too, so it never repeats
    char *name;
    char *path;       // NULL if it has never been a file
    bool for_reading; // It is a lesson that is read and not edited, so changed disks stay attempts.
    bool edits_after_presenting; // It is read only because it is being presented.
    bool answers;                // the pages show what a solver answered
    bool handed_out;             // The pages are those of the web page that shows them, but for attempts.
    bool example;                // they began as a built-in example, and nothing has been pasted in
    bool more_in_file;           // the file holds more than a save would write back, such as other columns
    bool became_lesson;  // it has become a lesson since it was opened or saved, so Save asks for a new name
    FileVersion version; // of the file, when it was read or saved
    ReadOptions read;
    char *columns; // owns the text that read.columns points to
} Document;

static inline Page *document_page(const Document *document) {
    return &document->list.pages[document->page];
}

static inline Shelf *document_shelf(const Document *document) {
    return &document_page(document)->shelf;
}

static inline bool document_changed(const Document *document) {
    return document->stamp != document->saved_stamp;
}

// Each returns false when out of memory, with the document as it was.

// Fills an empty document. Takes the list, whether or not it succeeds. path may be NULL.
bool document_open(Document *document, PageList *list, const char *name, const char *path);
// Sets how the document's file is to be read from now on.
bool document_set_options(Document *document, const ReadOptions *options);
// Edits the current page, and takes what the edit owns.
bool document_edit(Document *document, Edit edit);
// Turns an edit of the disks into one that holds the whole page as it would then be, and leaves the document.
bool document_stage_edit(const Document *document, Edit *edit);
// Exchanges the shelves for a newer version of the file's, and turns to that page or else the last. If there
// are edits, undo leads back to them. What is left in the list is the caller's to free.
bool document_reload(Document *document, PageList *list, size_t page);
// Exchanges each page of answers for a new answer about the same disks. That is no edit.
void document_take_answers(Document *document, PageList *pages);
// Takes further pages from the document's own file or pipe. That is no edit.
bool document_append(Document *document, PageList *more);
// Makes the changed disks of each page of a lesson that page as written. That is no edit.
void document_adopt_attempts(Document *document);
// Copies the pages as a file is to hold them: with the attempts of a reader, or the changes of an author.
bool document_copy_pages(const Document *document, PageList *copy);
// Both turn to the page of the edit.
bool document_undo(Document *document);
bool document_redo(Document *document);

// Names the student who hands the pages in. That is no edit.
bool document_set_student(Document *document, const char *name);

void edit_free(Edit *edit);
void document_free(Document *document);

#endif
