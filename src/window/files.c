// The dialogs about files: what the user decides in them goes to the app, and the app's stage of quitting or
// replacing the document (app/intent.h) says which dialog comes next.
#include "app/document/saving.h"
#include "window/state.h"

#include <stdlib.h>

void window_show_stage(Window *window) {
    static const DialogKind dialogs[] = {[STAGE_IDLE] = DIALOG_NONE,
                                         [STAGE_ASKING] = DIALOG_UNSAVED,
                                         [STAGE_WAITING] = DIALOG_WAITING,
                                         [STAGE_QUIT] = DIALOG_NONE};
    window_show_dialog(window, dialogs[window->app->stage]);
    window->quit |= window->app->stage == STAGE_QUIT;
}

double window_follow_tasks(Window *window) {
    App *const app = window->app;
    const double wait = app_follow_tasks(app);
    char *const copied = app_take_copied(app);
    Phrase trouble;
    if (copied && !window->ui.front_end->copy(copied, &trouble))
        app_fail(app, "Nothing was copied: %s. Save the shelf as CSV instead.", trouble.text);
    free(copied);
    if (window->dialogs.open == DIALOG_WAITING && app->stage != STAGE_WAITING)
        window_show_stage(window);
    return wait;
}

void window_replace_document(Window *window, Intent intent) {
    app_intend(window->app, &intent);
    window_show_stage(window);
}

static void show_browser(Window *window, BrowserPurpose purpose) {
    window_show_dialog(window, DIALOG_BROWSER);
    browser_begin(&window->ui, &window->dialogs.browser, &window->app->shown->document, purpose);
}

void window_browse(Window *window, BrowserPurpose purpose) {
    window_open_dialog(window, DIALOG_BROWSER);
    show_browser(window, purpose);
}

void window_save(Window *window) {
    const Document *const document = &window->app->shown->document;
    if (!saving_in_place(document)) {
        app_cancel_loading(window->app);
        show_browser(window, BROWSE_TO_SAVE);
    } else if (app_save(window->app, document->path)) {
        window_show_stage(window);
    } else {
        window_close_popup(window);
        app_extend_error(window->app, "Try Save as.");
    }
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
                               .without_caption = browser->without_caption,
                               .width = browser->width};
    Task *const task = ui->front_end->export_task(app->shown, style, path, error);
    if (task)
        app_start_task(app, task);
    return task;
}

// It fills in Save as, which then asks before it replaces a file, and stays open if the save fails.
static Outcome save_for_teacher(Window *window) {
    window_browse(window, BROWSE_TO_SAVE);
    line_set(&window->ui.fields[FIELD_PATH].line, hand_in_file_name(&window->app->shown->document).text);
    return dialog_use(&window->ui, &window->dialogs, (Control){CONTROL_ACCEPT, 0});
}

void window_hand_in(Window *window) {
    if (window->app->shown->document.list.student) {
        window_follow_outcome(window, save_for_teacher(window));
    } else {
        window_open_dialog(window, DIALOG_HAND_IN);
        hand_in_begin(&window->ui);
    }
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
        window_replace_document(window, dialogs->chosen);
        break;
    case OUTCOME_SAVE_CHANGES:
        app_leave_lesson(app);
        window_save(window);
        break;
    case OUTCOME_DISCARD_CHANGES:
        app_go_on(app);
        window_show_stage(window);
        break;
    case OUTCOME_DISCARD_RECOVERY:
        action_run(app, action_of(COMMAND_DISCARD_RECOVERY));
        window_close_popup(window);
        break;
    case OUTCOME_START_AGAIN:
        window_close_popup(window);
        window->ui.front_end->start_again();
        break;
    case OUTCOME_HAND_IN:
        if (app_set_student(app, hand_in_student(&window->ui).text))
            window_hand_in(window);
        break;
    case OUTCOME_QUIT:
        app_quit_now(app);
        window_show_stage(window);
        break;
    case OUTCOME_TRY_READING:
        if (app->read_as.text)
            app_try_reading(app, dialogs->read_as.choice);
        break;
    case OUTCOME_READ_AS:
        window_replace_document(window, (Intent){.kind = INTENT_READ_AS});
        break;
    case OUTCOME_WRITE:
        if (write_target(&window->ui, app, &dialogs->browser, &window->ui.problem))
            window_show_stage(window);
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
