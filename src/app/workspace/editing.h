// The edits that commands make to the shelf. Each is one step of undo, and reports its own failure.
#ifndef COINSHELF_APP_WORKSPACE_EDITING_H
#define COINSHELF_APP_WORKSPACE_EDITING_H

#include "app/workspace/workspace.h"
#include "base/random.h"

// Takes what the edit owns.
void workspace_edit(Workspace *workspace, Edit edit);
void edit_undo(Workspace *workspace);
void edit_redo(Workspace *workspace);
// Puts the page back as it was read, and sets it up again.
void edit_reset(Workspace *workspace);

// Puts the disks in the order of a result.
void edit_use_order(Workspace *workspace, const Placement *result);

// Takes `order`, which may be NULL for lack of memory. One that changes nothing is no step of undo.
void edit_permute(Workspace *workspace, uint32_t *order);
void edit_shuffle(Workspace *workspace, CsRandom *random);

void edit_insert(Workspace *workspace, size_t slot, double radius);
// In a gap, the disk that fills it; above the shelf, one whose centre is that high; else after the selection.
void edit_add_at(Workspace *workspace, Point point, CsRandom *random);
void edit_resize(Workspace *workspace, size_t slot, double radius);
// `name` has at most LABEL_MAX_BYTES.
void edit_rename(Workspace *workspace, size_t slot, const char *name);

// Takes the list.
void edit_replace(Workspace *workspace, ShelfList *list);
// The disks of all these shelves.
void edit_append(Workspace *workspace, const ShelfList *more);

// To so many significant digits, and within the limits of a radius.
double rounded_radius(double radius, int digits);
// The nearest that an attached solver can read, which might otherwise be blamed for our input.
double radius_for_solver(const Workspace *workspace, double radius);

#endif
