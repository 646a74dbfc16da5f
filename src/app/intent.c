#include "app/app.h"
#include "app/document/saving.h"
#include "app/workspace/timeline.h"

// A progress bar looks alive when it is drawn this often.
static const double PROGRESS_SECONDS = 0.1;

// Saving the user's own work first has closed the lesson, so it may have to be opened again.
static void adopt_lesson(App *app, const Intent *intent) {
    if (app->shown == app->own) {
        if (!app_begin_lesson(app, intent->lesson))
            return;
        timeline_turn_to(app->shown, intent->page);
    }
    app_adopt_lesson(app);
}

static void open_files(App *app, const Intent *intent) {
    app_load(app, (Source){SOURCE_FILE, intent->name.text}, NULL, LOAD_OPEN);
    for (size_t i = 0; i < intent->further_count && app->notice.kind != NOTICE_ERROR; i++)
        app_compare(app, (Source){SOURCE_FILE, intent->further[i].text}, &(ReadOptions){0}, false);
}

static void carry_out(App *app, const Intent *intent) {
    switch (intent->kind) {
    case INTENT_NONE:
        break;
    case INTENT_QUIT:
        app_quit_now(app);
        break;
    case INTENT_NEW:
        app_open(app, &(PageList){0}, "Untitled", NULL);
        break;
    case INTENT_FILE:
        open_files(app, intent);
        break;
    case INTENT_EXAMPLE:
        app_load(app, (Source){SOURCE_EXAMPLE, intent->name.text}, NULL, LOAD_OPEN);
        break;
    case INTENT_REDUCTION:
        app_load(app, (Source){SOURCE_TEXT, intent->name.text}, NULL, LOAD_REDUCTION);
        break;
    case INTENT_RECOVER:
        app_recover(app);
        break;
    case INTENT_READ_AS:
        app_read_as(app);
        break;
    case INTENT_ADOPT_LESSON:
        adopt_lesson(app, intent);
        break;
    case INTENT_RANDOM:
        app_generate(app, intent->recipe);
        break;
    }
}

// Quitting waits for every task. Another document waits only for a save, which may yet fail.
static bool must_wait(const App *app) {
    return app->intent.kind == INTENT_QUIT ? tasks_first_own(&app->tasks)
                                           : tasks_latest(&app->tasks, TASK_SAVE);
}

static bool must_ask(const App *app) {
    if (app->intent.kind == INTENT_QUIT && app_work_is_play(app))
        return false;
    if (app->intent.kind == INTENT_READ_AS && !app_read_as_replaces(app))
        return false;
    return app_work_is_unsaved(app);
}

void app_intend(App *app, const Intent *intent) {
    app_end_interaction(app);
    app_cancel_loading(app);
    app->blank = false; // a blanked screen would hide the question
    app->intent = *intent;
    app->stage = STAGE_ASKING;
    if (!must_ask(app))
        app_go_on(app);
}

void app_go_on(App *app) {
    if (app->stage != STAGE_ASKING && app->stage != STAGE_WAITING)
        return;
    app->stage = must_wait(app) ? STAGE_WAITING : STAGE_IDLE;
    if (app->stage == STAGE_IDLE)
        carry_out(app, &app->intent);
}

void app_drop_intent(App *app) {
    app->stage = STAGE_IDLE;
}

void app_quit_now(App *app) {
    app_abandon_changes(app);
    app->stage = STAGE_QUIT;
}

bool app_save(App *app, const char *path) {
    Document *const document = &app->shown->document;
    Task *const task = saving_task(document, path, app->shown == app->own);
    if (task && !document->for_reading)
        document_adopt_attempts(document);
    app_start_task(app, task);
    if (!task || (task->quick && !app_collect_tasks(app)))
        return false;
    app_go_on(app);
    return true;
}

double app_follow_tasks(App *app) {
    const bool had_tasks = app->tasks.first, succeeded = app_collect_tasks(app);
    if (app->stage == STAGE_WAITING && succeeded)
        app_go_on(app);
    else if (app->stage == STAGE_WAITING)
        app_drop_intent(app);
    app_follow_workspace(app);
    return app->tasks.first ? PROGRESS_SECONDS : had_tasks ? 0 : INFINITY;
}
