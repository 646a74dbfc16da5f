// The memory that adding pages to a lesson takes, against that of the pages themselves.
#define _POSIX_C_SOURCE 200809L

#include "app/commands/commands.h"
#include "system/threads.h"

#include <stdio.h>
#include <sys/resource.h>

enum { PAGES = 137, DISKS = 10000 };

int main(void) {
    App *const app = app_create(NULL);
    if (!app)
        return 1;
    app_generate(app, (CsRecipe){CS_UNIFORM, DISKS, 1, 100, 1});
    for (size_t page = 0; page < PAGES; page++) {
        action_run(app, action_of(COMMAND_SHUFFLE));
        action_run(app, action_of(COMMAND_ADD_PAGE));
        app_type_caption(app, phrase("Page %zu takes {span}.", page + 1).text);
    }
    bool done = app->own->document.list.count == PAGES && app_save(app, "bench-pages.json");
    for (; done && tasks_first_own(&app->tasks); cs_sleep(0.01))
        done = app_collect_tasks(app);
    struct rusage usage;
    done = done && remove("bench-pages.json") == 0 && getrusage(RUSAGE_SELF, &usage) == 0;
    const double pages = (double)PAGES * DISKS * (sizeof(double) + sizeof(uint32_t)) / 1e6;
    if (done)
        printf("Adding and saving %d pages of %d disks: %.0f MB at the peak, %.1f times the pages' own %.0f "
               "MB\n",
               PAGES, DISKS, (double)usage.ru_maxrss / 1e3, (double)usage.ru_maxrss / 1e3 / pages, pages);
    app_destroy(app);
    return !done;
}
