#include "app/teach/steps.h"

#include "base/memory.h"

// Up to here a step takes a few milliseconds.
enum { QUICK_DISKS = 10000 };

struct StepsJob {
    Job job;
    Stepper stepper;
    bool running, succeeded;
    bool unwanted; // the steps have ended
};

void steps_end(Steps *steps) {
    placement_free(&steps->shown.placed);
    *steps = (Steps){.job = steps->job};
    if (steps->job) {
        steps->job->unwanted = true;
        job_cancel(&steps->job->job);
    }
}

void steps_begin(Steps *steps, coinshelf_algorithm algorithm, size_t count) {
    steps_end(steps);
    *steps = (Steps){.active = true,
                     .algorithm = algorithm,
                     .count = count,
                     .shown.caption = phrase("Working out the steps… Esc cancels."),
                     .behind = true,
                     .job = steps->job};
}

void steps_go(Steps *steps, size_t position, bool asking) {
    steps->arriving = !asking && position == steps->position + !steps->asking;
    steps->asking = asking;
    steps->position = position;
    steps->behind = true;
}

void steps_stay(Steps *steps) {
    steps->position = steps->shown_position;
    steps->asking = steps->shown.picture.asking;
    steps->arriving = steps->behind = false;
    job_cancel(&steps->job->job);
}

bool steps_awaited(const Steps *steps, double *share) {
    const bool under_way = steps_working(steps) && !job_cancelled(&steps->job->job);
    *share = under_way ? atomic_load(&steps->job->job.share) : 0;
    return under_way || steps->behind;
}

static void free_job(Steps *steps) {
    if (!steps->job)
        return;
    job_end(&steps->job->job);
    stepper_free(&steps->job->stepper);
    free(steps->job);
    steps->job = NULL;
}

static void run_stepper(Job *base) {
    StepsJob *const job = (StepsJob *)base;
    job->succeeded = stepper_run(&job->stepper);
}

static StepsNews collect(Steps *steps) {
    StepsJob *const job = steps->job;
    if (!job || (job->running && !job_finished(&job->job)))
        return STEPS_SAME;
    if (job->unwanted)
        free_job(steps);
    if (!steps->job || !job->running)
        return STEPS_SAME;
    const bool cancelled = job_cancelled(&job->job);
    job_end(&job->job);
    job->running = false;
    if (cancelled)
        return STEPS_SAME;
    if (!job->succeeded)
        return STEPS_OUT_OF_MEMORY;
    const bool first = steps->whole_span == 0;
    placement_free(&steps->shown.placed);
    steps->shown = job->stepper.step;
    steps->shown_position = job->stepper.position;
    steps->whole_span = job->stepper.whole.span;
    job->stepper.step = (Step){0};
    return first ? STEPS_FIRST_SHOWN : STEPS_SAME;
}

static bool start(Steps *steps, const Shelf *shelf, Wake *wake) {
    if (!steps->job) {
        steps->job = NEW_ZEROED(StepsJob, 1);
        if (!steps->job || !shelf_copy(&steps->job->stepper.shelf, shelf))
            return false;
    }
    StepsJob *const job = steps->job;
    job->job = (Job){.run = run_stepper, .wake = wake};
    job->stepper.job = &job->job;
    job->stepper.algorithm = steps->algorithm;
    job->stepper.position = steps->position;
    job->stepper.asking = steps->asking;
    job->running = true;
    steps->behind = false;
    job_start(&job->job, steps->count <= QUICK_DISKS);
    return true;
}

StepsNews steps_update(Steps *steps, const Shelf *shelf, Wake *wake) {
    const StepsNews news = collect(steps);
    if (news == STEPS_OUT_OF_MEMORY || !steps->behind || steps_working(steps))
        return news;
    const StepsNews more = start(steps, shelf, wake) ? collect(steps) : STEPS_OUT_OF_MEMORY;
    return more == STEPS_SAME ? news : more;
}

bool steps_working(const Steps *steps) {
    return steps->job && steps->job->running;
}

void steps_free(Steps *steps) {
    steps_end(steps);
    free_job(steps);
}
