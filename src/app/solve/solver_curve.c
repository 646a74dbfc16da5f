#include "app/solve/solver_curve.h"

#include "base/memory.h"

// It is a power of two, so that halving the stride reaches every point.
enum { MOST_STEPS = 64 };
static const double NOT_YET_RUN = -1;

struct SolverCurveJob {
    Job job;
    const Referee *referee;
    double *radius; // in the order of the solver's input
    size_t count, slot, point_count;
    double at[MOST_STEPS + 1];
    _Atomic double span[MOST_STEPS + 1];
};

static void run_solver(Job *base) {
    SolverCurveJob *const job = (SolverCurveJob *)base;
    for (size_t stride = MOST_STEPS; stride > 0; stride /= 2)
        for (size_t i = 0; i < job->point_count; i++) {
            if ((i % stride != 0 && i + 1 < job->point_count) || job->span[i] != NOT_YET_RUN)
                continue;
            job->radius[job->slot] = job->at[i];
            const Measure run =
                job->referee->measure(job->referee, job->radius, job->count, &base->cancelled);
            if (job_cancelled(base))
                return;
            job->span[i] = run.span > 0 ? run.span : NAN;
            job_wake(base);
        }
}

static void choose_radii(SolverCurveJob *job, double most) {
    const Referee *const referee = job->referee;
    const double first = referee->least_steps;
    const double last = cs_min(referee->most_steps, floor(most * referee->steps_per_radius));
    const double steps = cs_min(last - first, MOST_STEPS);
    job->point_count = steps < 0 ? 0 : (size_t)steps + 1;
    for (size_t i = 0; i < job->point_count; i++) {
        job->at[i] = round(first + (last - first) * (double)i / cs_max(1, steps)) / referee->steps_per_radius;
        job->span[i] = NOT_YET_RUN;
    }
}

static bool start_job(SolverCurve *solver, const JobDisks *disks, size_t slot, double most, Wake *wake) {
    SolverCurveJob *const job = solver->job = NEW_ZEROED(SolverCurveJob, 1);
    solver->wanted = false;
    if (!job)
        return false;
    job->job.run = run_solver;
    job->job.wake = wake;
    job->referee = solver->referee;
    job->count = disks->count;
    job->slot = place_in_input(disks->id, disks->count, slot);
    job->radius = NEW_ARRAY(double, disks->count);
    for (size_t i = 0; job->radius && i < disks->count; i++)
        job->radius[place_in_input(disks->id, disks->count, i)] = disks->radius[i];
    choose_radii(job, most);
    if (job->radius && job_start_apart(&job->job))
        return true;
    solver_curve_free(solver);
    return false;
}

// A run without an answer leaves a gap.
static void collect(SolverCurveJob *job, CsCurve *curve) {
    CsCurveEvent event = CS_CURVE_BREAKS;
    curve->count = 0;
    for (size_t i = 0; i < job->point_count; i++) {
        const double span = job->span[i];
        if (span == NOT_YET_RUN)
            continue;
        if (isfinite(span))
            curve->points[curve->count++] = (CsCurvePoint){job->at[i], span, event};
        event = isfinite(span) ? CS_CURVE_RUNS_ON : CS_CURVE_BREAKS;
    }
}

bool solver_curve_update(SolverCurve *solver, const JobDisks *disks, size_t slot, double most, Wake *wake) {
    const bool finished = solver->job && job_finished(&solver->job->job);
    if (solver->job && !job_cancelled(&solver->job->job))
        collect(solver->job, &solver->curve);
    if (finished)
        solver_curve_free(solver);
    return !solver->wanted || solver->job || disks->count == 0 || start_job(solver, disks, slot, most, wake);
}

bool solver_curve_stop(SolverCurve *solver) {
    if (!solver->job || job_cancelled(&solver->job->job))
        return false;
    job_cancel(&solver->job->job);
    solver->stopped = true;
    return true;
}

void solver_curve_forget(SolverCurve *solver, bool wanted_again) {
    (void)solver_curve_stop(solver);
    solver->stopped = false;
    solver->curve.count = 0;
    solver->wanted = wanted_again && solver->referee;
}

void solver_curve_free(SolverCurve *solver) {
    if (!solver->job)
        return;
    job_end(&solver->job->job);
    free(solver->job->radius);
    free(solver->job);
    solver->job = NULL;
}
