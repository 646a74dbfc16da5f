// Commands that look for a better order.
#include "app/editing.h"
#include "app/handlers.h"

bool can_search(const App *app, size_t argument) {
    (void)argument;
    const Result *const best = &app->results.of[COINSHELF_BEST];
    return best->current && !app_is_optimal(app, &best->placed);
}

bool is_searching(const App *app, size_t argument) {
    return can_search(app, argument) && search_is_running(&app->search);
}

void run_search(App *app, size_t argument) {
    if (is_searching(app, argument))
        search_stop(&app->search);
    else
        search_longer(&app->search);
}

bool can_hint(const App *app, size_t argument) {
    return has_several(app, argument) && !app->hint.job;
}

void run_hint(App *app, size_t argument) {
    (void)argument;
    if (move_exists(app->hint.move))
        edit_move_selected(app, app->hint.move.to);
    else if (!hint_ask(&app->hint, &app->placed, app->wake))
        app_out_of_memory(app);
}
