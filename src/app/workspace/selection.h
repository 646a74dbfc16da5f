// What the user picks out: a disk, a run of neighbours, the unit of the supports, or an algorithm's steps.
#ifndef COINSHELF_APP_WORKSPACE_SELECTION_H
#define COINSHELF_APP_WORKSPACE_SELECTION_H

#include "app/workspace/workspace.h"

// A slot past the end selects nothing.
void select_slot(Workspace *workspace, size_t slot);
// Marks the run from the selected disk to this slot, which ends it if it is the disk's own.
void select_run_to(Workspace *workspace, size_t end);
// CS_NONE for the smallest disk.
void select_unit(Workspace *workspace, uint32_t id);
// In place of the shelf. An algorithm that has no steps, such as COINSHELF_GIVEN, brings the shelf back.
void select_steps(Workspace *workspace, coinshelf_algorithm algorithm);
// Shows the step that is wanted, as soon as it is ready.
void select_update_steps(Workspace *workspace);

// The change in span from reversing a run, by Lemma 4, which is exact while nothing hides.
double run_lemma_change(const Placement *placed, DiskRun run);

#endif
