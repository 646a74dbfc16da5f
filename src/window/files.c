// Replacing, saving and exporting the document, with the questions that come first.
#include "app/document/saving.h"
#include "app/workspace/timeline.h"
#include "app/workspace/waits.h"
#include "window/state.h"

#include <stdlib.h>

static const double PROGRESS_SECONDS = 0.1;

// Quitting waits for every task, and another document for a save of this one.
static bool must_wait(const Window *window) {
    const IntentKind kind = window->dialogs.intent.kind;
    const Tasks *const tasks = &window->app->tasks;
    return kind != INTENT_NONE && (kind == INTENT_QUIT ? tasks->first : tasks_latest(tasks, TASK_SAVE));
}

// Saving the user's own work first has closed the lesson.
static void adopt_lesson(App *app, const Intent *intent) {
    if (app->shown == app->own) {
        if (!app_begin_lesson(app, intent->lesson))
            return;
        timeline_turn_to(app->shown, intent->page);
    }
    app_adopt_lesson(app);
}

static void carry_out_intent(Window *window) {
    const Intent intent = window->dialogs.intent;
    const bool waits = must_wait(window);
    window_close_popup(window);
    if (waits) {
        window_open_dialog(window, DIALOG_WAITING);
        window->dialogs.intent = intent;
        return;
    }
    switch (intent.kind) {
    case INTENT_NONE:
        break;
    case INTENT_QUIT:
        window_quit(window);
        break;
    case INTENT_NEW:
        app_open(window->app, &(ShelfList){0}, "Untitled", NULL);
        break;
    case INTENT_FILE:
    case INTENT_EXAMPLE:
        app_load(window->app,
                 (Source){intent.kind == INTENT_FILE ? SOURCE_FILE : SOURCE_EXAMPLE, intent.name.text}, NULL,
                 LOAD_OPEN);
        for (size_t i = 0; i < intent.further_count && window->app->notice.kind != NOTICE_ERROR; i++)
            app_compare(window->app, (Source){SOURCE_FILE, intent.further[i].text}, &(ReadOptions){0}, false);
        break;
    case INTENT_REDUCTION:
        app_load(window->app, (Source){SOURCE_TEXT, intent.name.text}, NULL, LOAD_REDUCTION);
        break;
    case INTENT_RECOVER:
        app_recover(window->app);
        break;
    case INTENT_READ_AS:
        app_read_as(window->app);
        break;
    case INTENT_ADOPT_LESSON:
        adopt_lesson(window->app, &intent);
        break;
    case INTENT_RANDOM:
        app_generate(window->app, window->dialogs.recipe);
        break;
    }
}

double window_follow_tasks(Window *window) {
    App *const app = window->app;
    const bool had_tasks = app->tasks.first, succeeded = app_collect_tasks(app);
    Phrase trouble;
    if (app->copied && !window->ui.front_end->copy(app->copied, &trouble))
        app_fail(app, "Nothing was copied: %s. Save the shelf as CSV instead (Ctrl+Shift+S).", trouble.text);
    free(app->copied);
    app->copied = NULL;
    if (window->dialogs.open == DIALOG_WAITING && !succeeded)
        window_close_popup(window);
    else if (window->dialogs.open == DIALOG_WAITING && !must_wait(window))
        carry_out_intent(window);
    return waits_update(app->shown) || app->tasks.first ? PROGRESS_SECONDS : had_tasks ? 0 : INFINITY;
}

void window_replace_document(Window *window, Intent intent) {
    window_open_dialog(window, DIALOG_UNSAVED);
    window->dialogs.intent = intent;
    if (window->app->blank)
        action_run(window->app, action_of(COMMAND_BLANK));
    if (!app_work_is_unsaved(window->app) || (intent.kind == INTENT_QUIT && app_work_is_play(window->app)))
        carry_out_intent(window);
}

void window_save(Window *window) {
    const Document *const document = &window->app->shown->document;
    if (!saving_in_place(document)) {
        window_browse(window, BROWSE_TO_SAVE);
    } else if (app_save(window->app, document->path)) {
        carry_out_intent(window);
    } else {
        window_close_popup(window);
        app_fail(window->app, "%s The old file is as it was. Try Save as.", window->app->notice.text.text);
    }
}

void window_browse(Window *window, BrowserPurpose purpose) {
    const Intent intent = window->dialogs.intent;
    window_open_dialog(window, DIALOG_BROWSER);
    window->dialogs.intent = intent;
    browser_begin(&window->ui, &window->dialogs.browser, &window->app->shown->document, purpose);
}

static bool write_target(const Ui *ui, App *app, const Browser *browser, Phrase *error) {
    const char *const path = browser->target.text;
    if (browser->purpose == BROWSE_TO_SAVE) {
        if (app_save(app, path))
            return true;
        *error = app->notice.text;
        app_dismiss_notice(app);
        return false;
    }
    app_end_interaction(app);
    const ExportStyle style = {.theme = browser->dark && app->settings.dark ? &dark_theme : &light_theme,
                               .every_page = browser_offers_pages(ui, browser, app) && !browser->one_page,
                               .without_caption = browser->without_caption};
    Task *const task = ui->front_end->export_task(app->shown, style, path, error);
    if (task)
        app_start_task(app, task);
    return task;
}

void window_follow_outcome(Window *window, Outcome outcome) {
    App *const app = window->app;
    Dialogs *const dialogs = &window->dialogs;
    switch (outcome) {
    case OUTCOME_STAY:
        break;
    case OUTCOME_CLOSE:
        window_close_popup(window);
        break;
    case OUTCOME_REPLACE:
        window_replace_document(window, dialogs->intent);
        break;
    case OUTCOME_SAVE_CHANGES:
        app_leave_lesson(app);
        window_save(window);
        break;
    case OUTCOME_DISCARD_CHANGES:
        carry_out_intent(window);
        break;
    case OUTCOME_DISCARD_RECOVERY:
        action_run(app, action_of(COMMAND_DISCARD_RECOVERY));
        window_close_popup(window);
        break;
    case OUTCOME_QUIT:
        window_quit(window);
        break;
    case OUTCOME_TRY_READING:
        if (app->read_as.text)
            app_try_reading(app, dialogs->read_as.choice);
        break;
    case OUTCOME_READ_AS:
        dialogs->intent.kind = INTENT_READ_AS;
        if (app_read_as_replaces(app))
            window_replace_document(window, dialogs->intent);
        else
            carry_out_intent(window);
        break;
    case OUTCOME_WRITE:
        if (write_target(&window->ui, app, &dialogs->browser, &window->ui.problem))
            carry_out_intent(window);
        else
            browser_return(&window->ui, dialogs);
        break;
    case OUTCOME_COMPARE:
        window_close_popup(window);
        app_compare(app, (Source){SOURCE_FILE, dialogs->browser.target.text}, &(ReadOptions){0},
                    action_is_on(app, action_of(COMMAND_WATCH)));
        break;
    }
}
