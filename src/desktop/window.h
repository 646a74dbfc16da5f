// The window's one entry point.
#ifndef COINSHELF_DESKTOP_WINDOW_H
#define COINSHELF_DESKTOP_WINDOW_H

#include "app/launch.h"

// Runs until the user quits, and returns the exit status. Reports its own errors on standard error.
int window_run(const Launch *launch);

#endif
