#include "app/solve/what_if.h"

#include "base/memory.h"
#include "core/slots.h"

// Parts of the range. The curves begin at the first, and a radius beyond the other two gets a new range.
static const double LEFT_EDGE = 0.004, NEAR_LEFT = 0.08, NEAR_RIGHT = 0.95;

struct WhatIfJob {
    Job job;
    double *radius;
    CsCurveQuestion question;
    CsCurves working;
    _Atomic(CsCurves *) posted; // belongs to whichever thread takes it out
    bool out_of_memory;
};

static void post(void *context, const CsCurves *so_far) {
    WhatIfJob *const job = context;
    CsCurves *const copy = COPY_ARRAY(CsCurves, so_far, 1);
    job->out_of_memory = !copy;
    free(atomic_exchange(&job->posted, copy));
    job_wake(&job->job);
}

static bool is_cancelled(void *job) {
    return job_cancelled(job);
}

static void trace(Job *base) {
    WhatIfJob *const job = (WhatIfJob *)base;
    if (!cs_trace_curves(&job->question, (CsCurveWatcher){post, is_cancelled, job}, &job->working))
        job->out_of_memory = !job_cancelled(base);
}

static void discard_job(WhatIf *what_if) {
    WhatIfJob *const job = what_if->job;
    if (!job)
        return;
    job_end(&job->job);
    free(atomic_load(&job->posted));
    free(job->radius);
    free(job);
    what_if->job = NULL;
}

static bool start_job(WhatIf *what_if, Wake *wake) {
    const JobDisks *const disks = &what_if->disks;
    WhatIfJob *const job = what_if->job = NEW_ZEROED(WhatIfJob, 1);
    what_if->wanted = false;
    if (!job)
        return false;
    job->job.run = trace;
    job->job.wake = wake;
    job->radius = COPY_ARRAY(double, disks->radius, disks->count);
    job->question = (CsCurveQuestion){.radius = job->radius,
                                      .count = disks->count,
                                      .slot = what_if->slot,
                                      .least = cs_max(LEFT_EDGE * what_if->most, COINSHELF_MIN_RADIUS),
                                      .most = what_if->most,
                                      .proof_work = CS_CURVE_PROOF_WORK};
    if (job->radius && job_start_apart(&job->job))
        return true;
    discard_job(what_if);
    return false;
}

static bool collect(WhatIf *what_if) {
    WhatIfJob *const job = what_if->job;
    if (!job)
        return true;
    const bool finished = job_finished(&job->job);
    CsCurves *const curves = job_cancelled(&job->job) ? NULL : atomic_exchange(&job->posted, NULL);
    if (curves) {
        free(what_if->curves);
        what_if->curves = curves;
        what_if->outdated = false;
    }
    const bool failed = finished && job->out_of_memory;
    if (finished)
        discard_job(what_if);
    return !failed;
}

static void drop_question(WhatIf *what_if, bool keep_curves) {
    if (what_if->job)
        job_cancel(&what_if->job->job);
    job_free_disks(&what_if->disks);
    what_if->disks = (JobDisks){0};
    what_if->wanted = false;
    what_if->outdated = true;
    solver_curve_forget(&what_if->solver, false);
    if (keep_curves)
        return;
    free(what_if->curves);
    what_if->curves = NULL;
}

static bool is_about_disk(const WhatIf *what_if, uint32_t id) {
    return what_if->disks.count > 0 && what_if->disks.id[what_if->slot] == id;
}

static bool is_about_shelf(const WhatIf *what_if, const Placement *yours, size_t slot) {
    bool same = what_if->disks.count == yours->count && what_if->slot == slot &&
                is_about_disk(what_if, yours->id[slot]);
    for (size_t i = 0; same && i < yours->count; i++)
        same = i == slot || what_if->disks.radius[i] == yours->radius[i];
    return same;
}

static bool range_suits(const WhatIf *what_if, double radius) {
    return radius >= NEAR_LEFT * what_if->most && radius <= NEAR_RIGHT * what_if->most;
}

static bool ask(WhatIf *what_if, const Placement *yours, size_t slot) {
    const double radius = yours->radius[slot];
    const bool same_shelf = is_about_shelf(what_if, yours, slot);
    if (same_shelf && range_suits(what_if, radius))
        return true;
    double room;
    if (!cs_room_in_slot(yours->radius, yours->count, slot, &room))
        return false;
    const bool same_disk = is_about_disk(what_if, yours->id[slot]);
    const double most = same_disk && range_suits(what_if, radius) && range_suits(what_if, room)
                            ? what_if->most
                            : plot_range_for(radius, room);
    if (same_shelf && most == what_if->most)
        return true;
    JobDisks disks;
    if (!job_copy_disks(&disks, yours)) {
        job_free_disks(&disks);
        return false;
    }
    // The old curves stay until the new ones come, so that the plot does not blink.
    drop_question(what_if, same_disk && most == what_if->most);
    what_if->slot = slot;
    what_if->most = most;
    what_if->disks = disks;
    what_if->wanted = true;
    solver_curve_forget(&what_if->solver, true);
    return true;
}

bool what_if_update(WhatIf *what_if, const Placement *yours, size_t slot, bool previewing, Wake *wake) {
    bool enough = true;
    if (slot >= yours->count || yours->count > MOST_PLOTTED_DISKS)
        drop_question(what_if, false);
    else if (!previewing || !is_about_disk(what_if, yours->id[slot]))
        enough = ask(what_if, yours, slot);
    enough &= collect(what_if);
    enough &= solver_curve_update(&what_if->solver, &what_if->disks, what_if->slot, what_if->most, wake);
    return (!what_if->wanted || what_if->job || start_job(what_if, wake)) && enough;
}

static const char *solver_note(const SolverCurve *solver) {
    if (solver->stopped)
        return "Solver: stopped. Ctrl+L runs it again.";
    if (solver->job || solver->wanted)
        return "Solver: running… Esc stops.";
    return solver->curve.count ? "Solver: a dot for each answer" : "Solver: no answer at these radii";
}

Plot what_if_plot(const WhatIf *what_if, const Placement *yours, size_t slot, const char *name) {
    const double radius = yours->radius[slot];
    if (!is_about_disk(what_if, yours->id[slot]))
        return (Plot){.most = plot_range_for(radius, 0), .radius = radius, .name = name};
    return (Plot){.curves = what_if->curves,
                  .solver = what_if->solver.referee ? &what_if->solver.curve : NULL,
                  .solver_note = solver_note(&what_if->solver),
                  .most = what_if->most,
                  .radius = radius,
                  .name = name,
                  .stale = what_if->outdated || !is_about_shelf(what_if, yours, slot)};
}

void what_if_free(WhatIf *what_if) {
    solver_curve_free(&what_if->solver);
    discard_job(what_if);
    drop_question(what_if, false);
}
