// The likely reason why a command does not start or is not understood, and the way on.
#ifndef COINSHELF_STRESS_ADVICE_H
#define COINSHELF_STRESS_ADVICE_H

#include "stress/trial.h"

// Whole sentences. For solver->error; empty if nothing is known.
Phrase advice_on_starting(const Solver *solver);
// For a solver whose answers do not follow its input, with one of its runs.
Phrase advice_on_reading(const Solver *solver, const Trial *sample);

#endif
