#include "window/replacing.h"

#include "app/loading.h"
#include "app/saving.h"
#include "base/memory.h"
#include "window/dialogs.h"

void go_ahead(Ui *ui, size_t argument) {
    const Intent intent = ui->intent;
    ui_close_popup(ui, argument);
    if (intent.kind != INTENT_NONE) {
        lesson_leave(ui->app);
        comparing_close(ui->app);
    }
    switch (intent.kind) {
    case INTENT_NONE:
        break;
    case INTENT_QUIT:
        // What is still unsaved was given up, so no copy of it is left.
        ui->app->document.done_when_saved = ui->app->document.done;
        ui->quit = true;
        break;
    case INTENT_NEW:
        app_open(ui->app, &(ShelfList){0}, "Untitled", NULL);
        break;
    case INTENT_FILE:
    case INTENT_EXAMPLE:
        loading_start(ui->app,
                      (Source){intent.kind == INTENT_FILE ? SOURCE_FILE : SOURCE_EXAMPLE, intent.name.text},
                      NULL, LOAD_OPEN);
        break;
    case INTENT_REDUCTION:
        loading_start(ui->app, (Source){SOURCE_TEXT, intent.name.text}, NULL, LOAD_REDUCTION);
        break;
    case INTENT_RECOVER:
        recovery_restore(ui->app);
        break;
    case INTENT_RANDOM:
        loading_generate(ui->app, ui->recipe);
        break;
    }
}

void replace_document(Ui *ui, Intent intent) {
    ui_open_dialog(ui, DIALOG_UNSAVED);
    ui->intent = intent;
    ui->app->blank = false;
    if (!document_changed(own_document(ui->app)))
        go_ahead(ui, 0);
}

void save_document(Ui *ui, size_t argument) {
    const Document *const document = &ui->app->document;
    Phrase error;
    if (!saving_in_place(document)) {
        open_browser(ui, BROWSE_TO_SAVE);
    } else if (saving_write(ui->app, document->path, &error)) {
        go_ahead(ui, argument);
    } else {
        ui_close_popup(ui, 0);
        app_fail(ui->app, "%s The old file is as it was. Try Save as.", error.text);
    }
}

static void save_own_document(Ui *ui, size_t argument) {
    lesson_leave(ui->app);
    save_document(ui, argument);
}

static void build_unsaved(Ui *ui) {
    const Button buttons[] = {{.text = "Save", .reaction = {save_own_document, 0}},
                              CANCEL_BUTTON,
                              {.text = "Discard", .reaction = {go_ahead, 0}}};
    dialog_question(ui, phrase("Save the changes to %s?", own_document(ui->app)->name).text,
                    "They will be lost if you go on without saving.", buttons, COUNT_OF(buttons));
}

static bool unsaved_key(Ui *ui, Key key) {
    if (key == 'd')
        go_ahead(ui, 0);
    return key == 'd';
}

const Dialog unsaved_dialog = {build_unsaved, save_own_document, unsaved_key};

static void recover(Ui *ui, size_t wanted) {
    if (wanted) {
        replace_document(ui, (Intent){.kind = INTENT_RECOVER});
    } else {
        recovery_discard(ui->app);
        ui_close_popup(ui, 0);
    }
}

static void accept_recovery(Ui *ui, size_t argument) {
    (void)argument;
    recover(ui, true);
}

static void build_recovery(Ui *ui) {
    const Button buttons[] = {{.text = "Recover", .reaction = {recover, true}},
                              {.text = "Later", .reaction = {ui_close_popup, 0}},
                              {.text = "Discard", .reaction = {recover, false}}};
    dialog_question(ui, "Recover unsaved work?",
                    phrase("Coinshelf was ended while %s had unsaved changes, and kept a copy.",
                           ui->app->recovery.orphan_name.text)
                        .text,
                    buttons, COUNT_OF(buttons));
}

const Dialog recovery_dialog = {build_recovery, accept_recovery, NULL};
