// The window must never stall, so work that can take long runs as a Job on a thread of its own. A job works
// on its own copy of its input, and shares only a few atomic flags with the window's thread, so there are no
// locks. Its owner polls job_finished at each tick and then takes the output. Work that is known to be quick
// runs at once, through the same code.
#ifndef COINSHELF_APP_JOB_H
#define COINSHELF_APP_JOB_H

#include "scene/placement.h"
#include "system/threads.h"

#include <stdatomic.h>

// Makes the window's thread look at its jobs. Called from any thread.
typedef void Wake(void);

// Embed it as the first member of a struct that holds the work's input and output; `run` casts it back.
typedef struct Job Job;
struct Job {
    void (*run)(Job *job);
    Wake *wake;      // or NULL
    size_t revision; // its owner's count of changes when it began; the result is dropped if that has moved on
    atomic_bool cancelled, finished;
    _Atomic double share; // how much is done, from 0 to 1, if the work reports it
    CsThread thread;
    bool threaded;
};

// A job's own copy of the disks that it works on.
typedef struct {
    size_t count;
    double *radius;
    uint32_t *id;
} JobDisks;

// Returns false when out of memory. Free them either way.
bool job_copy_disks(JobDisks *disks, const Placement *from);
void job_free_disks(JobDisks *disks);

// Quick work is done before this returns, as is any work when no thread can be had.
void job_start(Job *job, bool quick);
// Starts work that runs until it is cancelled, and so needs a thread. Returns false when none can be had.
bool job_start_apart(Job *job);
bool job_finished(Job *job);
void job_cancel(Job *job);
bool job_cancelled(const Job *job);
// For the work to call now and then. Returns whether to go on.
bool job_report(Job *job, double share);
void job_wake(const Job *job);
// Returns once the job's memory may be freed; at once if it has finished.
void job_end(Job *job);

#endif
