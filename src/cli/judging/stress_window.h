// The window of stress --show.
#ifndef COINSHELF_CLI_STRESS_WINDOW_H
#define COINSHELF_CLI_STRESS_WINDOW_H

#include "stress/stress.h"

// Opens the window on the result's failing trial. Reports its own errors.
void show_failure(const Solver *solver, StressResult *result);

#endif
