// The window of stress --show.
#ifndef COINSHELF_CLI_STRESS_WINDOW_H
#define COINSHELF_CLI_STRESS_WINDOW_H

#include "stress/stress.h"

// Opens the window on the result's trial, with the solver attached. Reports its own errors.
void show_failure(const Solver *solver, const StressResult *result);

#endif
