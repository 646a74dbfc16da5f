// The commands that need the window: dialogs, fields and the clipboard.
#include "app/loading.h"
#include "app/saving.h"
#include "io/examples.h"
#include "window/dialogs.h"
#include "window/field.h"
#include "window/replacing.h"

#include <SDL_clipboard.h>

static void show_dialog(Ui *ui, size_t dialog) {
    ui_open_dialog(ui, (DialogKind)dialog);
}

static void browse(Ui *ui, size_t purpose) {
    open_browser(ui, (BrowserPurpose)purpose);
}

static void intend(Ui *ui, size_t kind) {
    replace_document(ui, (Intent){.kind = (IntentKind)kind});
}

static void open_example(Ui *ui, size_t index) {
    replace_document(ui, (Intent){INTENT_EXAMPLE, path_of(examples[index].name)});
}

static void edit_field(Ui *ui, size_t field) {
    app_select(ui->app, ui->app->selected);
    ui->panel_floats = true;
    ui_build(ui, false);
    field_focus(ui, (FieldId)field);
}

static void copy(Ui *ui, size_t argument) {
    (void)argument;
    char *const table = saving_table(document_shelf(&ui->app->document));
    if (!table)
        app_out_of_memory(ui->app);
    else if (SDL_SetClipboardText(table) != 0)
        app_fail(ui->app, "Nothing was copied: %s", SDL_GetError());
    else
        app_tell(ui->app, "Copied %s as a table.", phrase_counted(ui->app->placed.count, "disk").text);
    free(table);
}

static void paste(Ui *ui, size_t purpose) {
    char *const text = SDL_GetClipboardText();
    loading_start(ui->app, (Source){SOURCE_TEXT, text}, NULL, (LoadPurpose)purpose);
    SDL_free(text);
}

// The action's own argument is added to each of these.
static const Reaction requests[COMMAND_COUNT] = {
    [COMMAND_NEW] = {intend, INTENT_NEW},
    [COMMAND_OPEN] = {browse, BROWSE_TO_OPEN},
    [COMMAND_SAVE] = {save_document, 0},
    [COMMAND_SAVE_AS] = {browse, BROWSE_TO_SAVE},
    [COMMAND_COMPARE] = {browse, BROWSE_TO_COMPARE},
    [COMMAND_QUIT] = {intend, INTENT_QUIT},
    [COMMAND_COPY] = {copy, 0},
    [COMMAND_PASTE] = {paste, LOAD_REPLACE},
    [COMMAND_PASTE_MORE] = {paste, LOAD_APPEND},
    [COMMAND_RENAME] = {edit_field, FIELD_NAME},
    [COMMAND_TYPE_RADIUS] = {edit_field, FIELD_RADIUS},
    [COMMAND_EXAMPLE] = {open_example, 0},
    [COMMAND_RANDOM] = {open_random, 0},
    [COMMAND_REDUCTION] = {open_reduction, 0},
    [COMMAND_EXPORT] = {browse, BROWSE_TO_EXPORT},
    [COMMAND_HELP] = {show_dialog, DIALOG_HELP},
};

void ui_run(Ui *ui, Action action) {
    const Reaction request = requests[action.id];
    if (field_focused(ui) != FIELD_COUNT)
        ui_focus(ui, (Reaction){0});
    if (action_run(ui->app, action) && request.handler)
        request.handler(ui, request.argument + action.argument);
}
