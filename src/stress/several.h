// Two cases in one run, which show what a solver forgets to reset.
#ifndef COINSHELF_STRESS_SEVERAL_H
#define COINSHELF_STRESS_SEVERAL_H

#include "stress/trial.h"

// Sets solver->several_layout, if it answers a second case in one of its layouts.
void probe_several(Solver *solver);

// As trial_run, but fed after `earlier` if that has disks. A failure keeps its earlier case only if each of
// the two shelves passes alone. Otherwise the trial becomes the run of one shelf.
void trial_after(Solver *solver, const Disks *earlier, const Disks *disks, Patience patience, Trial *trial);

#endif
