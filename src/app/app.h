// The whole state of the program behind the window, with no display of its own, so that any front end and any
// test can drive it. The App owns the user's Workspace (a document and all that is worked out from it),
// perhaps a built-in lesson in front of that, what the user is in the middle of, and the preferences. The
// window reads these fields to draw each frame, and changes them only through the functions below and the
// commands of commands/commands.h; tests/readonly holds it to that.
#ifndef COINSHELF_APP_APP_H
#define COINSHELF_APP_APP_H

#include "app/document/read_as.h"
#include "app/document/recovery.h"
#include "app/intent.h"
#include "app/interaction/interaction.h"
#include "app/launch.h"
#include "app/settings.h"
#include "app/tasks.h"
#include "base/random.h"
#include "core/generate.h"
#include "io/examples.h"

typedef enum {
    LOAD_OPEN,      // as a new document
    LOAD_WATCH,     // as a new document that follows its file, even one that cannot be read yet
    LOAD_REDUCTION, // a new document, from the integers of a 3-Partition instance
    LOAD_AGAIN,     // the document's own file, read once more
    LOAD_REPLACE,   // in place of the shelves, as one step of undo
    LOAD_APPEND     // after the disks on the shelf, as one step of undo
} LoadPurpose;

// A file or a paste that is being read. The document stays as it is until the reading has succeeded.
typedef struct {
    SourceReader *reader; // NULL while nothing is being read
    LoadPurpose purpose;
    Comparisons comparisons; // files to compare with the new document once it is open
} Loading;

// What an error came from. Trying the same again takes that error down, and doing something else does not.
typedef enum { ATTEMPT_OTHER, ATTEMPT_TYPING, ATTEMPT_SAVE, ATTEMPT_EXPORT } Attempt;

typedef struct {
    Workspace *own;                      // the user's document
    Workspace *shown;                    // `own`, or a built-in lesson in front of it
    size_t lesson;                       // the index in `lessons` of the one that is shown, or SIZE_MAX
    PageList left_lessons[LESSON_COUNT]; // those that were left with attempts on them; the others are empty
    Interaction interaction;
    Point pointer; // NOWHERE unless it is over the scene
    Notice notice;
    Attempt failed_attempt;  // what the notice is the error of
    Phrase news_under_error; // news that came while the notice is an error; or empty
    double news_until;       // when news leaves the screen. An error never leaves by itself
    bool notice_offers_read_as;
    Loading loading;
    ReadAs read_as;
    LoadPurpose read_as_purpose; // what the text in `read_as` was first loaded for
    size_t read_as_revision;     // of the document after a paste, which reading it again takes back first
    Recovery recovery;
    char *copied; // the text of a finished copy, until app_take_copied
    TaskList tasks;
    Intent intent; // means something only while the stage is STAGE_ASKING or STAGE_WAITING
    IntentStage stage;

    Settings settings;
    Layers layers;      // the user's choice, which a new document starts from
    bool shows_details; // the side panel
    Screen screen;
    bool presenting; // in full screen, with no panels
    bool blank;      // the presenter has blanked the screen
    CsRandom random;
    double now; // the time of the latest tick, in seconds
} App;

typedef enum { DISK_NAME, DISK_RADIUS, DISK_DIAMETER, DISK_SIZE } DiskProperty;

// Each of these files calls only those listed after it.

// app.c

// Makes an app with an empty document. Returns NULL when out of memory.
App *app_create(Wake *wake);
void app_destroy(App *app);
// Takes in background work and moves animations on. Returns the seconds until it is next needed, or INFINITY.
double app_tick(App *app, double now);
// Gives the scene this area, and describes it. The scene borrows from the app until that next changes.
void app_compose(App *app, Canvas *canvas, Rect area, Scene *scene);
void app_set_screen(App *app, Screen screen);
// A shelf of more disks is refused from now on.
void app_limit_disks(App *app, size_t most);
// Unlike the user's own choice of theme, this is not saved.
void app_set_dark(App *app, bool dark);
// Keeps the plot of the selected disk's radius up to date. Out of sight, it costs nothing.
void app_update_plot(App *app, bool in_sight);
Phrase app_title(const App *app);

// input.c

void app_point(App *app, Point pointer);
// The pointer has really moved, anywhere in the window, so a lesson's page stops ignoring it.
void app_note_motion(App *app);
// The button has gone down on the scene. With `extend` it marks a run. A double click beside the disks adds
// one.
void app_press(App *app, Point pointer, bool extend, bool twice);
// Previews the selected disk, if there is one, at this radius, as a drag of its handle does. Call it again
// for each new radius; app_release makes the last one a step of undo, and app_let_go takes it back.
void app_hold_radius(App *app, double radius);
void app_release(App *app);
// Takes back what the pointer holds, if anything.
void app_let_go(App *app);
void app_zoom(App *app, Point at, double factor);
void app_pan(App *app, double across);
// Centres the view on what the overview shows there.
void app_point_at_overview(App *app, Point pointer);
// The user has entered a field about the selected disk, which from now on is the one that app_type changes.
void app_begin_typing(App *app);
// `number` is what the text reads as, or NAN. Returns false, having said why, if it is refused.
bool app_type(App *app, DiskProperty property, const char *text, double number);
// Does nothing unless a caption is being typed.
void app_type_caption(App *app, const char *text);

// intent.c

// Quits or replaces the document: at once if nothing would be lost, and otherwise as app->stage then says.
void app_intend(App *app, const Intent *intent);
// Goes on with the pending intent, if there is one, and gives up whatever is still unsaved.
void app_go_on(App *app);
void app_drop_intent(App *app);
// Gives up unsaved work and running tasks.
void app_quit_now(App *app);
// Saves the shown document, in the background if it takes long, and goes on with a pending intent. Returns
// false, with the cause as the notice and the intent still pending, if the save has failed already.
bool app_save(App *app, const char *path);
// Takes in finished tasks, and carries out an intent that waited for them. Returns the seconds until it is
// next needed, or INFINITY.
double app_follow_tasks(App *app);

// loading.c

// Starts as the command line asks. Returns false, with the cause as the notice, if it should not go on.
bool app_launch(App *app, const Launch *launch);
// Starts reading a source, on a thread if it takes long. options may be NULL, and its encoding must outlive
// the app.
void app_load(App *app, Source source, const ReadOptions *options, LoadPurpose purpose);
// Previews how the latest file or paste would be read with this choice.
void app_try_reading(App *app, ReadAsChoice choice);
// Loads the latest file or paste with all that has been chosen.
void app_read_as(App *app);
// Whether app_read_as would replace the document, and not be a step of undo in it.
bool app_read_as_replaces(const App *app);
void app_update_loading(App *app);
void app_cancel_loading(App *app);
// Compares a file with the document that is being opened, or else with the one that is shown.
void app_compare(App *app, Source source, const ReadOptions *options, bool watch);

// documents.c

// Replaces the user's workspace and any lesson, but only once the new one is whole. Takes the list.
bool app_open(App *app, PageList *list, const char *name, const char *path);
void app_generate(App *app, CsRecipe recipe);
void app_recover(App *app);
// A lesson is read while it is presented. Afterwards it is edited again, unless there are attempts on it.
void app_present(App *app, bool on);
bool app_begin_lesson(App *app, size_t index);
void app_leave_lesson(App *app);
// The lesson that is shown replaces the user's workspace.
void app_adopt_lesson(App *app);
// Names the student of the lesson that is shown. Returns false, having said so, when out of memory.
bool app_set_student(App *app, const char *name);
// Takes the task and starts it. NULL is reported as a lack of memory.
void app_start_task(App *app, Task *task);
// Tells the outcome of the tasks that have finished. Returns false if one has failed.
bool app_collect_tasks(App *app);
// Starts writing the shelf as a table for the clipboard.
void app_copy(App *app);
// The text of a copy that has finished, for the caller to put on the clipboard and free; or NULL.
char *app_take_copied(App *app);
// Gives a task to each step or compared file that is still to come.
void app_follow_workspace(App *app);
void app_cancel_task(App *app, size_t number);
// Whether the user's document has changes that are neither saved nor in a save that is under way.
bool app_work_is_unsaved(const App *app);
// Whether the changes are only play, with a built-in example or a solver's input. Quitting then asks nothing,
// and leaves the recovery copy.
bool app_work_is_play(const App *app);
// Marks unsaved work as given up, so that no recovery copy of it is left behind. Play keeps its copy.
void app_abandon_changes(App *app);

// settle.c

// Acts on what the shown workspace has to report: a notice, or a morph that is due.
void app_settle(App *app);
void app_end_interaction(App *app);
void app_tell(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_fail(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
// Adds a sentence to the error that is shown.
void app_extend_error(App *app, const char *advice);
// Shows a lack of memory as an error unless there was `enough`, and returns that.
bool app_memory(App *app, bool enough);
void app_dismiss_notice(App *app);
// Leaves an error on the screen.
void app_dismiss_news(App *app);
// Takes down news, which is about to be outdated, and the error of an earlier attempt of this kind.
void app_begin_attempt(App *app, Attempt attempt);

// invariants.c

// The first rule between the parts that does not hold, or NULL. For tests. O(n).
const char *app_broken_rule(const App *app);

#endif
