// Commands that make a lesson of the user's own.
#include "app/commands/handlers.h"
#include "app/workspace/lesson_pages.h"

#include <string.h>

// A built-in lesson is edited as a copy, which takes the place of the user's own document.
void run_edit_lesson(App *app, size_t argument) {
    (void)argument;
    Workspace *const workspace = app->shown;
    if (workspace != app->own)
        app_intend(
            app,
            &(Intent){.kind = INTENT_ADOPT_LESSON, .lesson = app->lesson, .page = workspace->document.page});
    else
        (workspace->document.for_reading ? lesson_begin_editing : lesson_begin_reading)(workspace);
}

void run_caption(App *app, size_t which) {
    const char *const text = workspace_page(app->shown)->text[which];
    if (text && strlen(text) > CAPTION_MOST_BYTES)
        app_fail(app,
                 "This text has %s bytes, and the limit is %d. It is kept whole; shorten it in the file.",
                 phrase_count(strlen(text)).text, CAPTION_MOST_BYTES);
    else
        app->interaction =
            (Interaction){.kind = INTERACTION_CAPTION, .disk = CS_NONE, .page_text = (PageText)which};
}

void run_ready_goal(App *app, size_t which) {
    Workspace *const workspace = app->shown;
    const Phrase goal =
        which == READY_HIDE
            ? phrase("hides(%s)",
                     labels_get(&workspace_shelf(workspace)->labels, workspace->selection.disk).text)
            : phrase(which == READY_SHORTEST ? "span <= best" : "span < greedy");
    lesson_set_text(workspace, PAGE_GOAL, goal.text);
}

void run_add_page(App *app, size_t argument) {
    (void)argument;
    if (lesson_add_page(app->shown))
        run_caption(app, PAGE_CAPTION);
}

void run_update_page(App *app, size_t argument) {
    (void)argument;
    lesson_update_page(app->shown);
}

void run_move_page(App *app, size_t way) {
    lesson_move_page(app->shown, next_page(app->shown, way));
}

void run_delete_page(App *app, size_t argument) {
    (void)argument;
    lesson_delete_page(app->shown);
}
