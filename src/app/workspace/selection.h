// Sets what the user has picked out: a disk, a run of neighbouring disks, the disk that the supports are
// measured with, or an algorithm whose steps are watched. Each function also updates what follows from the
// choice, so set these only through here.
#ifndef COINSHELF_APP_WORKSPACE_SELECTION_H
#define COINSHELF_APP_WORKSPACE_SELECTION_H

#include "app/workspace/workspace.h"

// A slot past the end selects nothing.
void select_slot(Workspace *workspace, size_t slot);
// Marks the run from the selected disk to this slot, which ends it if it is the disk's own.
void select_run_to(Workspace *workspace, size_t end);
// Chooses the disk that the supports are measured with. CS_NONE stands for the smallest.
void select_unit(Workspace *workspace, uint32_t id);
// Shows an algorithm's steps in place of the shelf. An algorithm that has no steps, such as COINSHELF_GIVEN,
// brings the shelf back.
void select_steps(Workspace *workspace, coinshelf_algorithm algorithm);
// Shows the step that is wanted, as soon as it is ready.
void select_update_steps(Workspace *workspace);
// Gives up the step that is being worked out, and goes back to what was shown before.
void select_cancel_step(Workspace *workspace);

// The change in span from reversing a run, by Lemma 4, which is exact while nothing hides.
double run_lemma_change(const Placement *placed, DiskRun run);

#endif
