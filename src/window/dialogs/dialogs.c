// Hands each job to the open dialog. Those that only ask a question are here in full.
#include "window/dialogs/dialogs.h"

#include "base/memory.h"

static void build_loading(Ui *ui, const Loading *loading) {
    const Phrase reading = phrase("Reading %s", source_name(reader_source(loading->reader)));
    const Rect inside = widget_dialog(
        ui, 420, 56, loading->purpose == LOAD_REDUCTION ? "Searching for a partition" : reading.text);
    widget_progress(ui, (Rect){inside.x, inside.y + 2, inside.width, 8}, reader_progress(loading->reader));
    dialog_footer(ui, inside, &CANCEL_BUTTON, 1);
}

static void build_waiting(Ui *ui, const Task *task, bool to_quit) {
    const Rect inside =
        widget_dialog(ui, 420, 84, to_quit ? "Quitting when this is done" : "Going on when this is done");
    const Button buttons[] = {{.text = "Stay", .control = {CONTROL_ACCEPT, 0}},
                              {.text = "Quit without it", .control = {CONTROL_DECLINE, 0}}};
    text_within(&ui->canvas, (Point){inside.x, inside.y + 8}, ALIGN_LEFT, FONT_BODY, ui->theme->ink,
                task->label.text, inside.width);
    widget_progress(ui, (Rect){inside.x, inside.y + 26, inside.width, 8}, atomic_load(&task->job.share));
    dialog_footer(ui, inside, buttons, to_quit ? 2 : 1);
}

static void build_overwrite(Ui *ui, const char *path) {
    const Button buttons[] = {{.text = "Replace", .control = {CONTROL_ACCEPT, 0}},
                              {.text = "Back", .control = {CONTROL_DECLINE, 0}}};
    dialog_question(ui, phrase("Replace %s?", path_name(path)).text,
                    "A file of this name is already there. Everything in it will be lost, any other columns "
                    "or notes too.",
                    buttons, COUNT_OF(buttons));
}

static void build_unsaved(Ui *ui, const App *app) {
    const Button buttons[] = {{.text = "Save", .control = {CONTROL_ACCEPT, 0}},
                              CANCEL_BUTTON,
                              {.text = "Discard", .control = {CONTROL_DECLINE, 0}}};
    dialog_question(ui, phrase("Save the changes to %s?", app->own->document.name).text,
                    "They will be lost if you go on without saving.", buttons, COUNT_OF(buttons));
}

static void build_recovery(Ui *ui, const App *app) {
    const Button buttons[] = {{.text = "Recover", .control = {CONTROL_ACCEPT, 0}},
                              {.text = "Later", .control = {CONTROL_CLOSE, 0}},
                              {.text = "Discard", .control = {CONTROL_DECLINE, 0}}};
    dialog_question(ui, "Recover unsaved work?",
                    phrase("%s had unsaved changes when Coinshelf last closed. A copy was kept.",
                           app->recovery.orphan_name.text)
                        .text,
                    buttons, COUNT_OF(buttons));
}

static void build_start_again(Ui *ui) {
    const Button buttons[] = {{.text = "Start again", .control = {CONTROL_ACCEPT, 0}}, CANCEL_BUTTON};
    dialog_question(ui, "Start again?", "All that you have changed in this page will be lost.", buttons,
                    COUNT_OF(buttons));
}

void dialog_build(Ui *ui, const App *app, Dialogs *dialogs) {
    if (dialogs->open == DIALOG_HELP)
        build_help(ui, dialogs->help);
    else if (dialogs->open == DIALOG_BROWSER)
        build_browser(ui, app, &dialogs->browser);
    else if (dialogs->open == DIALOG_OVERWRITE)
        build_overwrite(ui, dialogs->browser.target.text);
    else if (dialogs->open == DIALOG_UNSAVED)
        build_unsaved(ui, app);
    else if (dialogs->open == DIALOG_WAITING)
        build_waiting(ui, tasks_first_own(&app->tasks), app->intent.kind == INTENT_QUIT);
    else if (dialogs->open == DIALOG_RECOVERY)
        build_recovery(ui, app);
    else if (dialogs->open == DIALOG_START_AGAIN)
        build_start_again(ui);
    else if (dialogs->open == DIALOG_HAND_IN)
        build_hand_in(ui, &app->shown->progress);
    else if (dialogs->open == DIALOG_READ_AS)
        build_read_as(ui, &app->read_as, &dialogs->read_as);
    else if (dialogs->open == DIALOG_RANDOM)
        build_random_disks(ui, dialogs->recipe.family);
    else if (dialogs->open == DIALOG_REDUCTION)
        build_three_partition(ui);
    else if (app->loading.reader)
        build_loading(ui, &app->loading);
}

Outcome dialog_use(Ui *ui, Dialogs *dialogs, Control control) {
    const bool accepted = control.kind == CONTROL_ACCEPT;
    switch (dialogs->open) {
    case DIALOG_NONE:
        break;
    case DIALOG_HELP:
        return help_use(ui, &dialogs->help, control);
    case DIALOG_BROWSER:
        return browser_use(ui, dialogs, control);
    case DIALOG_OVERWRITE:
        if (accepted)
            return OUTCOME_WRITE;
        browser_return(ui, dialogs);
        break;
    case DIALOG_UNSAVED:
        return accepted ? OUTCOME_SAVE_CHANGES : OUTCOME_DISCARD_CHANGES;
    case DIALOG_WAITING:
        return accepted ? OUTCOME_CLOSE : OUTCOME_QUIT;
    case DIALOG_RECOVERY:
        dialogs->chosen = (Intent){.kind = INTENT_RECOVER};
        return accepted ? OUTCOME_REPLACE : OUTCOME_DISCARD_RECOVERY;
    case DIALOG_START_AGAIN:
        return OUTCOME_START_AGAIN;
    case DIALOG_HAND_IN:
        return hand_in_accept(ui);
    case DIALOG_READ_AS:
        return read_as_use(ui, &dialogs->read_as, control);
    case DIALOG_RANDOM:
        return random_disks_use(ui, dialogs, control);
    case DIALOG_REDUCTION:
        return three_partition_accept(ui, &dialogs->chosen);
    }
    return OUTCOME_STAY;
}

Outcome dialog_key(Ui *ui, Dialogs *dialogs, Key key) {
    if (key == KEY_ENTER)
        return dialog_use(ui, dialogs, (Control){CONTROL_ACCEPT, 0});
    if (dialogs->open == DIALOG_HELP)
        return help_key(ui, &dialogs->help, key);
    if (dialogs->open == DIALOG_BROWSER)
        browser_key(ui, &dialogs->browser, key);
    return dialogs->open == DIALOG_UNSAVED && key == 'd' ? OUTCOME_DISCARD_CHANGES : OUTCOME_STAY;
}
