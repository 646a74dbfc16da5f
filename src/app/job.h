// Work on another thread that the window never waits for.
#ifndef COINSHELF_APP_JOB_H
#define COINSHELF_APP_JOB_H

#include "system/threads.h"

#include <stdatomic.h>

// This much is read within a frame or two.
enum { READ_QUICK_BYTES = 1 << 18 };

// Makes the window's thread look at its jobs. Called from any thread.
typedef void Wake(void);

// The first member of a struct that holds the work's input and output.
typedef struct Job Job;
struct Job {
    void (*run)(Job *job);
    Wake *wake; // or NULL
    atomic_bool cancelled, finished;
    CsThread thread;
    bool threaded;
};

// Quick work is done before this returns, as is any work when no thread can be had.
void job_start(Job *job, bool quick);
// For work that would never return: fails when no thread can be had.
bool job_start_apart(Job *job);
bool job_finished(Job *job);
void job_cancel(Job *job);
bool job_cancelled(Job *job);
void job_wake(const Job *job);
// Returns once the job's memory may be freed; at once if it has finished.
void job_end(Job *job);

#endif
