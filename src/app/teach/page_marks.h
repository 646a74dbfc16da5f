// The measures and ghosts that a page asks for, as in `measure wall to A as "r"`: reading and writing those
// items of its `show`, and setting them by hand.
#ifndef COINSHELF_APP_TEACH_PAGE_MARKS_H
#define COINSHELF_APP_TEACH_PAGE_MARKS_H

#include "app/workspace/workspace.h"
#include "base/slice.h"

typedef struct {
    SceneMarkKind kind;
    Slice ends[2], words;
} MarkItem;

// Whether the item has the form of a mark.
bool mark_item_read(Slice item, MarkItem *read);
// Returns false if it is no mark, names no disk, or finds no room.
bool page_marks_apply(Workspace *workspace, const char *item);
Phrase page_mark_item(const Shelf *shelf, const PageMark *mark);

// The index of the mark of this kind on the marked run, or SIZE_MAX.
size_t page_mark_on_run(const Workspace *workspace, SceneMarkKind kind);
// Puts one there, or takes it away.
void page_marks_toggle(Workspace *workspace, SceneMarkKind kind);

#endif
