#include "app/solve/results.h"

#include "base/memory.h"

// Up to here everything takes about two milliseconds.
enum { QUICK_DISKS = 5000 };
// The job here leaves searches out, and search.c runs only Best. Another would never get a result.
#define NO_ROW(...)
#define SEARCH_ROW(name, ...) SEARCH_ROW_##name,
enum { CS_ALGORITHMS(NO_ROW, SEARCH_ROW) SEARCH_COUNT };
_Static_assert(SEARCH_COUNT == 1,
               "the window and the figures run no search but Best; see docs/architecture.md");

struct ResultsJob {
    Job job;
    JobDisks disks;
    Placement placements[CS_ALGORITHM_COUNT];
    CsBounds bounds;

    CsCoverage coverage;
    bool with_coverage, succeeded;
};

static void solve_all(Job *base) {
    ResultsJob *const job = (ResultsJob *)base;
    CsInstance instance;
    bool going = cs_instance_init(&instance, job->disks.radius, job->disks.count) &&
                 cs_find_bounds(&instance, &job->bounds);
    for (unsigned i = COINSHELF_GIVEN + 1; going && i < CS_ALGORITHM_COUNT; i++) {
        if (cs_algorithms[i].searches)
            continue;
        CsSolution solution = {0};
        going = !job_cancelled(base) && cs_solve((coinshelf_algorithm)i, &instance, NULL, &solution) &&
                placement_assign(&job->placements[i], job->disks.count, job->disks.radius, job->disks.id,
                                 solution.order, solution.x) &&
                (i != COINSHELF_GREEDY || !job->with_coverage ||
                 cs_find_coverage(&instance, &solution, &job->coverage));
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
        placement_free(&job->placements[i]);

    cs_coverage_free(&job->coverage);
    job_free_disks(&job->disks);
    free(job);
    results->job = NULL;
}

static bool start_job(Results *results, const Placement *yours, bool with_coverage, Wake *wake) {
    ResultsJob *const job = results->job = NEW_ZEROED(ResultsJob, 1);
    if (!job)
        return false;
    job->with_coverage = with_coverage && yours->count > 0;
    job->job.run = solve_all;
    job->job.wake = wake;
    job->job.revision = results->revision;
    if (!job_copy_disks(&job->disks, yours)) {
        discard_job(results);
        return false;
    }
    job_start(&job->job, yours->count <= QUICK_DISKS);
    return true;
}

static bool collect(Results *results) {
    ResultsJob *const job = results->job;
    if (!job || !job_finished(&job->job))
        return true;
    const bool stale = job->job.revision != results->revision, succeeded = job->succeeded;
    if (!stale && succeeded) {
        for (size_t i = COINSHELF_GIVEN + 1; i < CS_ALGORITHM_COUNT; i++) {
            if (cs_algorithms[i].searches)
                continue;
            placement_free(&results->of[i].placed);
            results->of[i] = (Result){job->placements[i], true};
            job->placements[i] = (Placement){0};
        }

        cs_coverage_free(&results->coverage);
        results->coverage = job->coverage;
        job->coverage = (CsCoverage){0};
        results->bounds = job->bounds;
        results->bounds_current = true;
    }
    discard_job(results);
    return stale || succeeded;
}

bool results_update(Results *results, const Placement *yours, size_t revision, bool with_coverage,
                    Wake *wake) {
    if (results->revision != revision) {
        results->revision = revision;
        for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
            results->of[i].current = false;
        results->bounds_current = false;
        results->wanted = true;
        if (results->job)
            job_cancel(&results->job->job);
    }
    const bool collected = collect(results);
    const bool lacks_coverage =
        with_coverage && results->bounds_current && results->coverage.disks != yours->count;
    if (!(results->wanted || lacks_coverage) || results->job)
        return collected;
    results->wanted = false;
    return start_job(results, yours, with_coverage, wake) && collect(results);
}

void results_free(Results *results) {
    discard_job(results);
    for (size_t i = 0; i < CS_ALGORITHM_COUNT; i++)
        placement_free(&results->of[i].placed);

    cs_coverage_free(&results->coverage);
    *results = (Results){0};
}
