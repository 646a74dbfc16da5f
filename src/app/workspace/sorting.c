#include "app/workspace/sorting.h"

#include "app/workspace/editing.h"
#include "base/memory.h"

#include <string.h>

// One allocation, so that freeing the task frees it all.
typedef struct {
    Task task;
    CsSortOrder direction;
    size_t count;
    uint32_t *order; // after the radii
    double radius[];
} Sorting;

static void sort(Job *job) {
    Sorting *const sorting = (Sorting *)job;
    notice_memory(&sorting->task.outcome,
                  cs_sort(sorting->radius, sorting->count, sorting->direction, sorting->order));
}

Task *sorting_task(const Shelf *shelf, CsSortOrder direction) {
    Sorting *const sorting =
        cs_allocate(1, sizeof *sorting + shelf->count * (sizeof(double) + sizeof(uint32_t)));
    if (!sorting)
        return NULL;
    *sorting = (Sorting){{.job.run = sort,
                          .kind = TASK_SORT,
                          .quick = shelf->count <= QUICKLY_PLACED,
                          .label = phrase("Sorting")},
                         direction,
                         shelf->count,
                         (uint32_t *)(sorting->radius + shelf->count)};
    memcpy(sorting->radius, shelf->radius, shelf->count * sizeof *shelf->radius);
    return &sorting->task;
}

void sorting_apply(Workspace *workspace, Task *task) {
    const Sorting *const sorting = (const Sorting *)task;
    const Shelf *const shelf = workspace_shelf(workspace);
    if (job_cancelled(&task->job) || task->outcome.kind == NOTICE_ERROR)
        return;
    if (shelf->count == sorting->count &&
        memcmp(shelf->radius, sorting->radius, shelf->count * sizeof *shelf->radius) == 0)
        edit_permute(workspace, COPY_ARRAY(uint32_t, sorting->order, sorting->count));
    else
        notice_tell(&task->outcome, "The shelf changed while it was being sorted, and stays as it is.");
}
