// The dialogs. Each reads the app and returns what the user decided, and the caller acts on that.
#ifndef COINSHELF_WINDOW_DIALOGS_DIALOGS_H
#define COINSHELF_WINDOW_DIALOGS_DIALOGS_H

#include "app/app.h"
#include "core/generate.h"
#include "system/folders.h"
#include "window/widgets/dialog_frame.h"

typedef enum {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_BROWSER,
    DIALOG_OVERWRITE,
    DIALOG_UNSAVED,
    DIALOG_WAITING, // for the tasks, before the intent is carried out
    DIALOG_RECOVERY,
    DIALOG_START_AGAIN,
    DIALOG_HAND_IN,
    DIALOG_READ_AS,
    DIALOG_RANDOM,
    DIALOG_REDUCTION
} DialogKind;

typedef enum { BROWSE_TO_OPEN, BROWSE_TO_COMPARE, BROWSE_TO_SAVE, BROWSE_TO_EXPORT } BrowserPurpose;

typedef struct {
    BrowserPurpose purpose;
    Path folder, target;
    Listing listing;
    size_t chosen; // an entry, or SIZE_MAX
    Phrase suggestion;
    size_t format; // of the latest export, among the front end's
    bool one_page, dark, without_caption;
    double width; // of the latest figure, in points; 0 for the size of a slide
} Browser;

typedef struct {
    bool dropped_down; // the list of choice.setting
    ReadAsChoice choice;
    size_t head_lines; // as last shown, which a step starts from
} ReadAsDialog;

typedef enum { HELP_START, HELP_PICTURE, HELP_KEYS, HELP_PAGE_COUNT } HelpPage;

typedef struct {
    DialogKind open;
    HelpPage help;
    ReadAsDialog read_as;
    Intent chosen; // what a dialog that ends in OUTCOME_REPLACE asks for
    Browser browser;
    CsRecipe recipe;
} Dialogs;

typedef enum {
    OUTCOME_STAY,
    OUTCOME_CLOSE,
    OUTCOME_REPLACE,         // the document, as Dialogs.chosen says
    OUTCOME_SAVE_CHANGES,    // and then carry out the intent
    OUTCOME_DISCARD_CHANGES, // the same
    OUTCOME_DISCARD_RECOVERY,
    OUTCOME_START_AGAIN,
    OUTCOME_HAND_IN,
    OUTCOME_QUIT,        // without waiting for the tasks
    OUTCOME_TRY_READING, // with the dialog's choice
    OUTCOME_READ_AS,
    OUTCOME_WRITE,  // the browser's target
    OUTCOME_COMPARE // with that
} Outcome;

// The open one, or else the progress of a file that is being read.
void dialog_build(Ui *ui, const App *app, Dialogs *dialogs);
Outcome dialog_use(Ui *ui, Dialogs *dialogs, Control control);
Outcome dialog_key(Ui *ui, Dialogs *dialogs, Key key);

void build_help(Ui *ui, HelpPage page);
Outcome help_use(Ui *ui, HelpPage *page, Control control);
Outcome help_key(Ui *ui, HelpPage *page, Key key);

void browser_begin(Ui *ui, Browser *browser, const Document *document, BrowserPurpose purpose);
void build_browser(Ui *ui, const App *app, Browser *browser);
Outcome browser_use(Ui *ui, Dialogs *dialogs, Control control);
void browser_key(Ui *ui, Browser *browser, Key key);
// For an export that has just begun.
void browser_choose_web_page(Ui *ui, Browser *browser);
// From the question about overwriting, or after a failed write.
void browser_return(Ui *ui, Dialogs *dialogs);
bool browser_offers_pages(const Ui *ui, const Browser *browser, const App *app);

void hand_in_begin(Ui *ui);
void build_hand_in(Ui *ui, const GoalProgress *progress);
Outcome hand_in_accept(Ui *ui);
// The name that has been typed.
Phrase hand_in_student(const Ui *ui);
// The document must have a student.
Phrase hand_in_file_name(const Document *document);

void build_read_as(Ui *ui, const ReadAs *read_as, ReadAsDialog *dialog);
Outcome read_as_use(Ui *ui, ReadAsDialog *dialog, Control control);

void random_disks_begin(Ui *ui, CsRecipe *recipe);
void build_random_disks(Ui *ui, CsFamily chosen);
Outcome random_disks_use(Ui *ui, Dialogs *dialogs, Control control);

void three_partition_begin(Ui *ui);
void build_three_partition(Ui *ui);
Outcome three_partition_accept(Ui *ui, Intent *intent);

#endif
