#include "app/run.h"

#include "base/memory.h"

void run_extend(App *app, size_t end) {
    hint_forget(&app->hint);
    const Placement *const row = &app->placed;
    DiskRun run = {cs_fewer(app->selected, end), app->selected > end ? app->selected : end, 0};
    double *const radius = COPY_ARRAY(double, row->radius, row->count);
    for (size_t i = run.first; radius && i <= run.last; i++)
        radius[i] = row->radius[run.first + run.last - i];
    if (radius && cs_place(radius, row->count, radius, &run.reversed_span))
        app->run = run;
    else
        app_out_of_memory(app);
    free(radius);
}

// What a disk of this radius costs beside a neighbour, or beside the wall where there is none.
static double joint(const Placement *row, size_t neighbour, double radius) {
    return neighbour < row->count ? cs_reach(row->radius[neighbour], radius) : radius;
}

double run_lemma_change(const Placement *row, size_t first, size_t last) {
    const double head = row->radius[first], tail = row->radius[last];
    return joint(row, first - 1, tail) - joint(row, first - 1, head) + joint(row, last + 1, head) -
           joint(row, last + 1, tail);
}
