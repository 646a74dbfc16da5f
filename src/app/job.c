#include "app/job.h"

#include "base/memory.h"

bool job_copy_disks(JobDisks *disks, const Placement *from) {
    *disks = (JobDisks){from->count, COPY_ARRAY(double, from->radius, from->count),
                        COPY_ARRAY(uint32_t, from->id, from->count)};
    return disks->radius && disks->id;
}

void job_free_disks(JobDisks *disks) {
    free(disks->radius);
    free(disks->id);
}

static void *job_main(void *argument) {
    Job *const job = argument;
    job->run(job);
    atomic_store(&job->finished, true);
    job_wake(job);
    return NULL;
}

bool job_start_apart(Job *job) {
    job->threaded = cs_thread_start(&job->thread, job_main, job);
    return job->threaded;
}

void job_start(Job *job, bool quick) {
    if (quick || !job_start_apart(job)) {
        job->run(job);
        atomic_store(&job->finished, true);
    }
}

bool job_finished(Job *job) {
    return atomic_load(&job->finished);
}

void job_cancel(Job *job) {
    atomic_store(&job->cancelled, true);
}

bool job_cancelled(const Job *job) {
    return atomic_load(&job->cancelled);
}

bool job_report(Job *job, double share) {
    atomic_store(&job->share, share);
    return !job_cancelled(job);
}

void job_wake(const Job *job) {
    if (job->wake)
        job->wake();
}

void job_end(Job *job) {
    job_cancel(job);
    if (job->threaded)
        cs_thread_join(&job->thread);
    job->threaded = false;
}
