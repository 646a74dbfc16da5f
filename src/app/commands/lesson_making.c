// Commands that make a lesson of the user's own.
#include "app/commands/handlers.h"
#include "app/workspace/lesson_pages.h"

void run_add_page(App *app, size_t argument) {
    (void)argument;
    lesson_add_page(app->shown);
}

void run_update_page(App *app, size_t argument) {
    (void)argument;
    lesson_update_page(app->shown);
}

void run_caption(App *app, size_t argument) {
    (void)argument;
    app->interaction = (Interaction){.kind = INTERACTION_CAPTION, .disk = CS_NONE};
}

void run_move_page(App *app, size_t way) {
    lesson_move_page(app->shown, next_page(app->shown, way));
}

void run_delete_page(App *app, size_t argument) {
    (void)argument;
    lesson_delete_page(app->shown);
}
