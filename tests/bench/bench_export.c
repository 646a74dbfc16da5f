// How long starting an export of a million disks holds the window's thread, beside the whole export.
#include "app/app.h"
#include "core/generate.h"
#include "export/export.h"

#include <stdio.h>
#include <stdlib.h>

enum { DISKS = 1000000, ROUNDS = 7 };
static const char PATH[] = "bench_export.png";

static bool open_disks(App *app) {
    ShelfList list = {0};
    Shelf *const shelf = shelf_list_add(&list);
    const bool opened = shelf && cs_generate((CsRecipe){CS_UNIFORM, DISKS, 1, 100, 1}, shelf) &&
                        app_open(app, &list, "Benchmark", NULL);
    shelf_list_free(&list);
    for (; opened && app->shown->results.job; cs_sleep(0.01))
        app_tick(app, cs_seconds());
    if (opened)
        search_stop(&app->shown->search);
    return opened;
}

int main(void) {
    App *const app = app_create(NULL);
    bool going = app && open_disks(app);
    double held[2] = {INFINITY, 0}, whole = INFINITY;
    for (int round = 0; going && round < ROUNDS; round++) {
        Phrase error;
        const double start = cs_seconds();
        Task *const task = export_task(app->shown, &light_theme, PATH, false, &error);
        going = task;
        if (task)
            tasks_start(&app->tasks, task, start);
        const double seconds = cs_seconds() - start;
        held[0] = cs_min(held[0], seconds);
        held[1] = cs_max(held[1], seconds);
        for (; going && app->tasks.first; cs_sleep(0.001))
            going = app_collect_tasks(app);
        whole = cs_min(whole, cs_seconds() - start);
    }
    app_destroy(app);
    if (!going || remove(PATH) != 0) {
        (void)fputs("bench_export: the export failed\n", stderr);
        return EXIT_FAILURE;
    }
    printf("a PNG of %d disks takes %.0f ms, and holds the window for %.1f ms (%.3f x); at worst %.1f ms\n",
           DISKS, 1e3 * whole, 1e3 * held[0], held[0] / whole, 1e3 * held[1]);
    return EXIT_SUCCESS;
}
