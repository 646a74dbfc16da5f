// The changes that the user can make to the disks. Each function builds one Edit, gives it to the document as
// one step of undo, and refreshes the workspace. A failure is written to the workspace's news, so callers
// have nothing to check.
#ifndef COINSHELF_APP_WORKSPACE_EDITING_H
#define COINSHELF_APP_WORKSPACE_EDITING_H

#include "app/workspace/workspace.h"
#include "base/random.h"

// Takes what the edit owns.
void workspace_edit(Workspace *workspace, Edit edit);
void edit_undo(Workspace *workspace);
void edit_redo(Workspace *workspace);
// For a change to a whole page. The first starts an edit with a copy of the current page, and returns that
// copy for the caller to change, or NULL. The second makes the edit, unless memory ran out before it was
// `whole`, and returns whether it did.
Page *edit_copy_page(Workspace *workspace, Edit *edit);
bool edit_finish_page(Workspace *workspace, Edit edit, bool whole);
// Puts other disks on the page as an attempt, and leaves its texts. Takes the shelf. Returns whether it did.
bool edit_take_disks(Workspace *workspace, Shelf *disks);
// Drops the attempt, and sets the page up again.
void edit_reset(Workspace *workspace);

// Puts the disks in the order of a result.
void edit_use_order(Workspace *workspace, const Placement *result);

// Takes `order`, which may be NULL for lack of memory. One that changes nothing is no step of undo.
void edit_permute(Workspace *workspace, uint32_t *order);
void edit_shuffle(Workspace *workspace, CsRandom *random);

void edit_insert(Workspace *workspace, size_t slot, double radius);
// Adds a disk for a click. In a gap it is the disk that fills the gap, and elsewhere above the shelf one
// whose centre is that high. At any other point it is a random disk, after the selected one.
void edit_add_at(Workspace *workspace, Point point, CsRandom *random);
void edit_resize(Workspace *workspace, size_t slot, double radius);
// `name` has at most LABEL_MAX_BYTES.
void edit_rename(Workspace *workspace, size_t slot, const char *name);

// What is left in the list is the caller's to free.
void edit_replace(Workspace *workspace, PageList *list);
// Adds the disks of all these shelves at the right end.
void edit_append(Workspace *workspace, const PageList *more);

// Rounds to so many significant digits, and keeps within the limits of a radius.
double rounded_radius(double radius, int digits);
// The nearest radius that an attached solver can read. With any other, the solver might be blamed for our
// input.
double radius_for_solver(const Workspace *workspace, double radius);

// Whether a shelf of so many disks, or each of these, is within the front end's limit. If not, the news says
// so.
bool workspace_admits(Workspace *workspace, size_t disks);
bool workspace_admits_all(Workspace *workspace, const PageList *list);

#endif
