#include "app/tasks.h"

#include <stdlib.h>
#include <string.h>

void tasks_start(TaskList *tasks, Task *task, double now) {
    Task **link = &tasks->first;
    for (; *link; link = &(*link)->next)
        if ((*link)->kind == task->kind && strcmp((*link)->path.text, task->path.text) == 0)
            job_end(&(*link)->job);
    *link = task;
    task->number = tasks->started++;
    task->began = now;
    job_start(&task->job, task->quick);
}

void tasks_cancel(TaskList *tasks, size_t number) {
    for (Task *task = tasks->first; task; task = task->next)
        if (task->number == number)
            job_cancel(&task->job);
}

void task_free(Task *task) {
    job_end(&task->job);
    free(task->text);
    free(task);
}

Task *tasks_take_finished(TaskList *tasks) {
    Task **link = &tasks->first;
    while (*link && !job_finished(&(*link)->job))
        link = &(*link)->next;
    Task *const task = *link;
    if (task)
        *link = task->next;
    return task;
}

Task *tasks_latest(const TaskList *tasks, TaskKind kind) {
    Task *latest = NULL;
    for (Task *task = tasks->first; task; task = task->next)
        if (task->kind == kind && !job_cancelled(&task->job))
            latest = task;
    return latest;
}

void tasks_end(TaskList *tasks) {
    for (Task *task = tasks->first; task; task = task->next)
        job_cancel(&task->job);
    for (Task *task; (task = tasks->first);) {
        tasks->first = task->next;
        task_free(task);
    }
}

bool task_report(void *context, double share) {
    Task *const task = context;
    return job_report(&task->job, share);
}
