// Runs a solver again, after stress has found its failure, on a shelf of the user's.
#ifndef COINSHELF_STRESS_RERUN_H
#define COINSHELF_STRESS_RERUN_H

#include "stress/stress.h"

// Feeds the shelf's radii in their order and exactly, in the layout of `found`, and after the same earlier
// case if that failure needed one. Fills again->trial (its shelf, process, answer and judgement) and
// again->mistakes. Free that trial either way.
//
// Returns 0, ECANCELED soon after another thread has set *cancelled (which may be NULL), or the errno that
// kept the solver from running. It only reads its other arguments. Any thread may call it after
// processes_end, one at a time. No process is left when it returns, or when this program ends in any way.
int solver_rerun(const Solver *solver, const StressResult *found, const Shelf *shelf,
                 const atomic_bool *cancelled, StressResult *again);

#endif
