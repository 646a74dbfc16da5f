#include "app/tasks.h"

#include <stdlib.h>
#include <string.h>

void tasks_start(Tasks *tasks, Task *task, double now) {
    Task **link = &tasks->first;
    for (; *link; link = &(*link)->next)
        if (strcmp((*link)->path.text, task->path.text) == 0)
            job_cancel(&(*link)->job);
    *link = task;
    task->number = tasks->started++;
    task->began = now;
    job_start(&task->job, false);
}

void tasks_cancel(Tasks *tasks, size_t number) {
    for (Task *task = tasks->first; task; task = task->next)
        if (task->number == number)
            job_cancel(&task->job);
}

static void remove_task(Task **link) {
    Task *const task = *link;
    job_end(&task->job);
    *link = task->next;
    free(task);
}

Notice tasks_collect(Tasks *tasks) {
    Notice outcome = {0};
    for (Task **link = &tasks->first; *link;) {
        if (!job_finished(&(*link)->job)) {
            link = &(*link)->next;
            continue;
        }
        if (outcome.kind != NOTICE_ERROR)
            outcome = (*link)->outcome;
        remove_task(link);
    }
    return outcome;
}

void tasks_end(Tasks *tasks) {
    for (Task *task = tasks->first; task; task = task->next)
        job_cancel(&task->job);
    while (tasks->first)
        remove_task(&tasks->first);
}

bool task_report(void *context, double share) {
    Task *const task = context;
    atomic_store(&task->share, share);
    return !job_cancelled(&task->job);
}
