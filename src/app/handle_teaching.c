// Commands for a lecture: steps, lessons and presenting.
#include "app/handlers.h"
#include "io/examples.h"

#include <string.h>

bool steps_are_shown(const App *app, size_t algorithm) {
    return app->steps.active && app->steps.algorithm == algorithm;
}

void run_steps(App *app, size_t algorithm) {
    if (steps_are_shown(app, algorithm))
        steps_end(app);
    else
        steps_begin(app, (coinshelf_algorithm)algorithm);
}

void run_lesson(App *app, size_t index) {
    lesson_begin(app, index);
}

bool in_lesson(const App *app, size_t argument) {
    (void)argument;
    return app->lesson.active;
}

void run_leave_lesson(App *app, size_t argument) {
    (void)argument;
    lesson_leave(app);
}

bool can_reset(const App *app, size_t argument) {
    (void)argument;
    return document_shelf(&app->document)->show || document_page_edited(&app->document);
}

void run_reset(App *app, size_t argument) {
    (void)argument;
    Edit edit;
    if (document_page_edited(&app->document)) {
        if (document_plan_reset(&app->document, &edit))
            app_edit(app, edit);
        else
            app_out_of_memory(app);
    }
    steps_end(app);
    staging_apply(app, app->document.page > 0);
}

bool is_presenting(const App *app, size_t argument) {
    (void)argument;
    return app->presenting;
}

// With nothing of the user's own to present, the lecture starts.
void run_present(App *app, size_t argument) {
    (void)argument;
    const Document *const document = &app->document;
    if (!app->presenting && !document->path && document->edit_count == 0 && !app->steps.active &&
        strcmp(document->name, examples[0].name) == 0)
        lesson_begin(app, 0);
    app->presenting = true;
    app->blank = false;
}

void run_stop_presenting(App *app, size_t argument) {
    (void)argument;
    app->presenting = app->blank = false;
}

void run_blank(App *app, size_t argument) {
    (void)argument;
    app->blank = !app->blank;
}
