// Replacing, saving and exporting the document, with the questions that come first.
#include "app/loading.h"
#include "app/saving.h"
#include "window/export.h"
#include "window/state.h"

static void carry_out_intent(Window *window) {
    const Intent intent = window->dialogs.intent;
    window_close_popup(window);
    if (intent.kind != INTENT_NONE) {
        lesson_leave(window->app);
        comparing_close(window->app);
    }
    switch (intent.kind) {
    case INTENT_NONE:
        break;
    case INTENT_QUIT:
        // What is still unsaved was given up, so no copy of it is left.
        window->app->document.done_when_saved = window->app->document.done;
        window->quit = true;
        break;
    case INTENT_NEW:
        app_open(window->app, &(ShelfList){0}, "Untitled", NULL);
        break;
    case INTENT_FILE:
    case INTENT_EXAMPLE:
        loading_start(window->app,
                      (Source){intent.kind == INTENT_FILE ? SOURCE_FILE : SOURCE_EXAMPLE, intent.name.text},
                      NULL, LOAD_OPEN);
        break;
    case INTENT_REDUCTION:
        loading_start(window->app, (Source){SOURCE_TEXT, intent.name.text}, NULL, LOAD_REDUCTION);
        break;
    case INTENT_RECOVER:
        recovery_restore(window->app);
        break;
    case INTENT_RANDOM:
        loading_generate(window->app, window->dialogs.recipe);
        break;
    }
}

void window_replace_document(Window *window, Intent intent) {
    window_open_dialog(window, DIALOG_UNSAVED);
    window->dialogs.intent = intent;
    window->app->blank = false;
    if (!document_changed(own_document(window->app)))
        carry_out_intent(window);
}

void window_save(Window *window) {
    const Document *const document = &window->app->document;
    Phrase error;
    if (!saving_in_place(document)) {
        window_browse(window, BROWSE_TO_SAVE);
    } else if (saving_write(window->app, document->path, &error)) {
        carry_out_intent(window);
    } else {
        window_close_popup(window);
        app_fail(window->app, "%s The old file is as it was. Try Save as.", error.text);
    }
}

void window_browse(Window *window, BrowserPurpose purpose) {
    const Intent intent = window->dialogs.intent;
    window_open_dialog(window, DIALOG_BROWSER);
    window->dialogs.intent = intent;
    browser_begin(&window->ui, &window->dialogs.browser, &window->app->document, purpose);
}

static bool write_target(App *app, const Browser *browser, Phrase *error) {
    const char *const path = browser->target.text;
    if (browser->purpose == BROWSE_TO_SAVE)
        return saving_write(app, path, error);
    if (!export_figure(app, path, browser_offers_pages(browser, app) && !browser->one_page, error))
        return false;
    app_tell(app, "Exported as %s", path);
    return true;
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
        lesson_leave(app);
        window_save(window);
        break;
    case OUTCOME_DISCARD_CHANGES:
        carry_out_intent(window);
        break;
    case OUTCOME_DISCARD_RECOVERY:
        recovery_discard(app);
        window_close_popup(window);
        break;
    case OUTCOME_WRITE:
        if (write_target(app, &dialogs->browser, &window->ui.problem))
            carry_out_intent(window);
        else
            browser_return(&window->ui, dialogs);
        break;
    case OUTCOME_COMPARE:
        window_close_popup(window);
        comparing_add(app, (Source){SOURCE_FILE, dialogs->browser.target.text}, &(ReadOptions){0},
                      action_is_on(app, action_of(COMMAND_WATCH)));
        break;
    }
}
