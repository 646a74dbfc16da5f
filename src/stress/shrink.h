// Makes a failing shelf as simple as it can be.
#ifndef COINSHELF_STRESS_SHRINK_H
#define COINSHELF_STRESS_SHRINK_H

#include "stress/trial.h"

// Replaces the failure by one of the same kind with fewer disks, or with rounder and smaller radii, until
// it finds none or processes_seconds() passes the deadline.
void shrink_failure(Solver *solver, CsRandom *random, double deadline, Trial *failure);

#endif
