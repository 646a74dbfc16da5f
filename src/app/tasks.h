// Saving, exporting, copying or sorting a long shelf takes seconds, and the user goes on working meanwhile.
// Each is a Task: a Job with a label, a progress bar and a Cancel button, and an outcome to tell at its end.
// The App keeps the tasks in a list, so they outlive the document that they began on, and quitting can wait
// for them.
#ifndef COINSHELF_APP_TASKS_H
#define COINSHELF_APP_TASKS_H

#include "app/job.h"
#include "app/notice.h"
#include "system/folders.h"

// The last two stand for work that the workspace does. They run no job of their own, and quitting does not
// wait for them.
typedef enum { TASK_EXPORT, TASK_SAVE, TASK_COPY, TASK_SORT, TASK_STEP, TASK_COMPARE } TaskKind;

// The first member of a struct from malloc. Its job.run frees all else that the struct holds, but `text`.
typedef struct Task Task;
struct Task {
    Job job;
    TaskKind kind;
    bool quick;     // done before tasks_start returns
    Path path;      // empty unless it writes a file
    Phrase label;   // "Exporting hiding.gif"
    Notice outcome; // what job.run has to tell the user
    char *text;     // what a TASK_COPY has written for the clipboard

    size_t file;   // the index of the file that a TASK_COMPARE is for
    size_t number; // identifies it to its Cancel button, since a pointer could outlive it
    double began;
    Task *next;
};

// {0} is empty.
typedef struct {
    Task *first;    // the oldest
    size_t started; // how many there have been, which numbers the next
} TaskList;

// Takes the task. It ends any earlier one of its kind for the same path, which might otherwise finish last.
void tasks_start(TaskList *tasks, Task *task, double now);
// Keeps the task of a step or a compared file in the list for as long as it has a label, and ends it with
// NULL.
void tasks_follow(TaskList *tasks, TaskKind kind, size_t file, const char *label, double share, double now);
// The task with this number, or NULL.
Task *tasks_find(const TaskList *tasks, size_t number);
// The oldest that quitting has to wait for, or NULL.
Task *tasks_first_own(const TaskList *tasks);
// The oldest that has finished, for the caller to free with task_free; or NULL.
Task *tasks_take_finished(TaskList *tasks);
// Tells of a file that has been written. `done` is "Saved" or the like.
Phrase output_news(const char *done, const char *path);
void task_free(Task *task);
// The latest of this kind that has not been cancelled, or NULL.
Task *tasks_latest(const TaskList *tasks, TaskKind kind);
// Cancels them all, and waits until they have cleaned up.
void tasks_end(TaskList *tasks);

// For job.run to call now and then, with the task as context. Returns whether to go on.
bool task_report(void *context, double share);

#endif
