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

void steps_end(Steps *steps, StepsJob *job) {
    placement_free(&steps->shown.placed);
    if (job) {
        job->unwanted = true;
        job_cancel(&job->job);
    }
}

Steps steps_begin(coinshelf_algorithm algorithm, size_t count) {
    return (Steps){.algorithm = algorithm,
                   .count = count,
                   .shown.caption = phrase("Working out the steps… Esc cancels."),
                   .behind = true};
}

void steps_go(Steps *steps, size_t position, bool asking) {
    steps->arriving = !asking && position == steps->position + !steps->asking;
    steps->asking = asking;
    steps->position = position;
    steps->behind = true;
    steps->reply = (Reply){0};
}

bool steps_await_answer(const Steps *steps) {
    return steps->asking && steps->shown.picture.asking && steps->shown_position == steps->position;
}

Phrase steps_caption(const Steps *steps, bool interactive) {
    if (steps->reply.text.text[0])
        return phrase("%s %s", steps->reply.text.text, steps->shown.caption.text);
    return phrase("%s%s", steps->shown.caption.text,
                  interactive && steps_await_answer(steps) ? " Click or tap a place to answer." : "");
}

void steps_stay(Steps *steps, StepsJob *job) {
    steps->position = steps->shown_position;
    steps->asking = steps->shown.picture.asking;
    steps->arriving = steps->behind = false;
    steps->reply = (Reply){0};
    job_cancel(&job->job);
}

bool steps_awaited(const Steps *steps, const StepsJob *job, double *share) {
    const bool under_way = steps_working(job) && !job_cancelled(&job->job);
    *share = under_way ? atomic_load(&job->job.share) : 0;
    return under_way || steps->behind;
}

void steps_clear_job(StepsJob **kept, bool wait) {
    StepsJob *const job = *kept;
    if (!job || !job->unwanted || (job->running && !wait && !job_finished(&job->job)))
        return;
    job_end(&job->job);
    stepper_free(&job->stepper);
    free(job);
    *kept = NULL;
}

static void run_stepper(Job *base) {
    StepsJob *const job = (StepsJob *)base;
    job->succeeded = stepper_run(&job->stepper);
}

static StepsNews collect(Steps *steps, StepsJob *job) {
    if (!job || job->unwanted || !job->running || !job_finished(&job->job))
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

static bool start(Steps *steps, StepsJob **kept, const Shelf *shelf, Wake *wake) {
    if (!*kept) {
        *kept = NEW_ZEROED(StepsJob, 1);
        if (!*kept || !shelf_copy(&(*kept)->stepper.shelf, shelf))
            return false;
    }
    StepsJob *const job = *kept;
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

StepsNews steps_update(Steps *steps, StepsJob **job, const Shelf *shelf, Wake *wake) {
    const StepsNews news = collect(steps, *job);
    if (news == STEPS_OUT_OF_MEMORY || !steps->behind || steps_working(*job))
        return news;
    const StepsNews more = start(steps, job, shelf, wake) ? collect(steps, *job) : STEPS_OUT_OF_MEMORY;
    return more == STEPS_SAME ? news : more;
}

bool steps_working(const StepsJob *job) {
    return job && job->running;
}
