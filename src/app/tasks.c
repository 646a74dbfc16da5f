#include "app/tasks.h"

#include <stdlib.h>
#include <string.h>

#include "base/memory.h"
#include "system/files.h"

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

void tasks_follow(TaskList *tasks, TaskKind kind, size_t file, const char *label, double share, double now) {
    Task **link = &tasks->first;
    while (*link && ((*link)->kind != kind || (*link)->file != file))
        link = &(*link)->next;
    if (!*link && label && (*link = NEW_ARRAY(Task, 1)))
        **link = (Task){.kind = kind, .file = file, .number = tasks->started++, .began = now};
    Task *const task = *link;
    if (task && label) {
        task->label = phrase("%s", label);
        atomic_store(&task->job.share, share);
    } else if (task) {
        *link = task->next;
        task_free(task);
    }
}

Task *tasks_find(const TaskList *tasks, size_t number) {
    Task *task = tasks->first;
    while (task && task->number != number)
        task = task->next;
    return task;
}

Task *tasks_first_own(const TaskList *tasks) {
    Task *task = tasks->first;
    while (task && task->kind >= TASK_STEP)
        task = task->next;
    return task;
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

Phrase output_news(const char *done, const char *path) {
    return output_is_download() ? phrase("%s was sent to the browser's downloads", path_name(path))
                                : phrase("%s as %s", done, path);
}
