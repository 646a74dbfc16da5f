// An attached solver's curve in the plot over one radius. A job runs the solver on a few radii first and then
// on those between them, so that a slow solver shows its outline early.
#ifndef COINSHELF_APP_SOLVE_SOLVER_CURVE_H
#define COINSHELF_APP_SOLVE_SOLVER_CURVE_H

#include "app/job.h"
#include "app/launch.h"
#include "core/curves.h"

typedef struct SolverCurveJob SolverCurveJob;

typedef struct {
    const Referee *referee; // one that can measure; or NULL
    bool wanted;            // its job has not begun
    bool stopped;           // by the user, before it was whole
    SolverCurveJob *job;
    CsCurve curve; // of the runs that have come back
} SolverCurve;

// Takes in the runs that have come back, and starts what is wanted: the disk in `slot` at radii up to `most`.
// Returns false when out of memory.
bool solver_curve_update(SolverCurve *solver, const JobDisks *disks, size_t slot, double most, Wake *wake);
// Keeps the curve so far. Returns whether there was anything to stop.
bool solver_curve_stop(SolverCurve *solver);
// Empties the curve without waiting for its job.
void solver_curve_forget(SolverCurve *solver, bool wanted_again);
void solver_curve_free(SolverCurve *solver);

#endif
