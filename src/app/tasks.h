// Files that are being written in the background, while the user goes on working.
#ifndef COINSHELF_APP_TASKS_H
#define COINSHELF_APP_TASKS_H

#include "app/job.h"
#include "app/notice.h"
#include "system/folders.h"

// The first member of a struct from malloc. Its job.run frees all else that the struct holds.
typedef struct Task Task;
struct Task {
    Job job;
    Path path;
    Phrase label;         // "Exporting hiding.gif"
    _Atomic double share; // that is done, from 0 to 1
    Notice outcome;       // which job.run leaves for the user

    size_t number; // names it across events
    double began;
    Task *next;
};

// {0} is empty.
typedef struct {
    Task *first; // the oldest
    size_t started;
} Tasks;

// Takes the task. It cancels any earlier one for the same file, which might otherwise finish last.
void tasks_start(Tasks *tasks, Task *task, double now);
void tasks_cancel(Tasks *tasks, size_t number);
// Removes those that have finished. Returns the outcome of the last of them, or of one that failed.
Notice tasks_collect(Tasks *tasks);
// Cancels them all, and waits until they have cleaned up.
void tasks_end(Tasks *tasks);

// For job.run to call now and then, with the task as context. Returns whether to go on.
bool task_report(void *context, double share);

#endif
