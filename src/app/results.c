#include "app/results.h"

#include "base/memory.h"

// Up to here everything takes about two milliseconds.
enum { QUICK_DISKS = 5000 };

struct ResultsJob {
    Job job;
    size_t count;
    double *radius;
    uint32_t *id;
    Placement rows[CS_ALGORITHM_COUNT];
    CsBounds bounds;
    bool succeeded;
};

static void solve_all(Job *base) {
    ResultsJob *const job = (ResultsJob *)base;
    CsInstance instance;
    bool going =
        cs_instance_init(&instance, job->radius, job->count) && cs_find_bounds(&instance, &job->bounds);
    for (unsigned i = COINSHELF_GIVEN + 1; going && i < CS_ALGORITHM_COUNT; i++) {
        if (cs_algorithms[i].searches)
            continue;
        CsSolution solution = {0};
        going = !job_cancelled(base) && cs_solve((coinshelf_algorithm)i, &instance, NULL, &solution) &&
                placement_assign(&job->rows[i], job->count, job->radius, job->id, solution.order, solution.x);
        cs_solution_free(&solution);
    }
    cs_instance_free(&instance);
    job->succeeded = going;
}

static void discard_job(Results *results) {
    ResultsJob *const job = results->job;
    if (!job)
        return;
    job_end(&job->job);
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        placement_free(&job->rows[i]);
    free(job->radius);
    free(job->id);
    free(job);
    results->job = NULL;
}

static bool start_job(Results *results, const Placement *yours, Wake *wake) {
    ResultsJob *const job = results->job = NEW_ZEROED(ResultsJob, 1);
    if (!job)
        return false;
    job->job.run = solve_all;
    job->job.wake = wake;
    job->count = yours->count;
    job->radius = COPY_ARRAY(double, yours->radius, yours->count);
    job->id = COPY_ARRAY(uint32_t, yours->id, yours->count);
    if (!job->radius || !job->id) {
        discard_job(results);
        return false;
    }
    job_start(&job->job, yours->count <= QUICK_DISKS);
    return true;
}

static ResultsNews collect(Results *results) {
    ResultsJob *const job = results->job;
    if (!job || !job_finished(&job->job))
        return RESULTS_SAME;
    ResultsNews news = RESULTS_SAME;
    if (!job_cancelled(&job->job))
        news = job->succeeded ? RESULTS_NEW : RESULTS_OUT_OF_MEMORY;
    if (news == RESULTS_NEW) {
        for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++) {
            if (cs_algorithms[i].searches)
                continue;
            placement_free(&results->of[i].placed);
            results->of[i] = (Result){job->rows[i], true};
            job->rows[i] = (Placement){0};
        }
        results->bounds = job->bounds;
        results->bounds_current = true;
    }
    discard_job(results);
    return news;
}

void results_invalidate(Results *results) {
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        results->of[i].current = false;
    results->bounds_current = false;
    results->wanted = true;
    if (results->job)
        job_cancel(&results->job->job);
}

ResultsNews results_update(Results *results, const Placement *yours, Wake *wake) {
    const ResultsNews news = collect(results);
    if (!results->wanted || results->job)
        return news;
    results->wanted = false;
    return start_job(results, yours, wake) ? collect(results) : RESULTS_OUT_OF_MEMORY;
}

void results_free(Results *results) {
    discard_job(results);
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        placement_free(&results->of[i].placed);
    *results = (Results){0};
}
