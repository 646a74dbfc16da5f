// How long each command of the table holds the window's thread, at a million disks.
#define _POSIX_C_SOURCE 200809L

#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "bench/desk.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { DISKS = 1000000, LISTED = 12, LEAST_FRAMES = 3 };
static const double TARGET = 15; // frames of 10 disks
static const char SAVED[] = "disks.csv";

typedef struct {
    const char *name;
    Cost longest;
} Hold;

static Cost worse(Cost one, Cost other) {
    return (Cost){cs_max(one.elapsed, other.elapsed), cs_max(one.processor, other.processor)};
}

static bool is_busy(const App *app) {
    const Comparisons *const files = &app->shown->comparisons;
    return (files->count > 0 && !comparisons_shown(files)) || app->loading.reader || app->tasks.first ||
           workspace_is_working(app->shown) || app->shown->hint.job || app->recovery.job ||
           app->shown->placed.marks_outdated;
}

// Work that was sent to the background holds the thread again when it comes back.
static Cost follow_up(Desk *desk) {
    Cost longest = {0};
    for (int frames = 0; !desk->failed && (frames < LEAST_FRAMES || is_busy(desk->window.app)); frames++) {
        longest = worse(longest, frame(desk, (SDL_Event){.type = SDL_USEREVENT}));
        SDL_Delay(frames < LEAST_FRAMES ? 0 : 50);
    }
    return longest;
}

// Goes through the dialog that a command has opened, where that leads to long work.
static void accept_dialog(Window *window, CommandId id) {
    Browser *const browser = &window->dialogs.browser;
    if (window->dialogs.open == DIALOG_UNSAVED && id != COMMAND_QUIT)
        window_follow_outcome(window, OUTCOME_DISCARD_CHANGES);
    if (window->dialogs.open != DIALOG_BROWSER)
        return;
    browser->target = path_of(id == COMMAND_EXPORT ? "figure.png" : SAVED);
    window_close_popup(window);
    if (id == COMMAND_OPEN)
        app_load(window->app, (Source){SOURCE_FILE, SAVED}, NULL, LOAD_OPEN);
    else
        window_follow_outcome(window, id == COMMAND_COMPARE ? OUTCOME_COMPARE : OUTCOME_WRITE);
}

static Cost run_command(Desk *desk, CommandId id) {
    const double start = cs_seconds(), processor_start = seconds_on(CLOCK_THREAD_CPUTIME_ID);
    window_command(&desk->window, action_of(id));
    accept_dialog(&desk->window, id);
    frame(desk, (SDL_Event){.type = SDL_USEREVENT});
    const Cost cost = {1e3 * (cs_seconds() - start),
                       1e3 * (seconds_on(CLOCK_THREAD_CPUTIME_ID) - processor_start)};
    desk->window.quit = false;
    window_drop_focus(&desk->window);
    window_close_popup(&desk->window);
    return worse(cost, follow_up(desk));
}

// Gives the command something to do.
static void prepare(Desk *desk, CommandId id) {
    App *const app = desk->window.app;
    const Condition needs = commands[id].applies;
    const bool stepping = needs == CAN_STEP || needs == HAS_TIMELINE || id == COMMAND_GO_TO;
    app_leave_lesson(app);
    app->presenting = needs == IS_PRESENTING;
    app->blank = false;
    if (needs == CAN_UNDO || needs == CAN_REDO || needs == CAN_RESET)
        run_command(desk, COMMAND_MIRROR);
    if (needs == CAN_REDO)
        run_command(desk, COMMAND_UNDO);
    if (needs == IN_LESSON)
        run_command(desk, COMMAND_LESSON);
    if (stepping && !workspace_shows_steps(app->shown))
        run_command(desk, COMMAND_GREEDY_STEPS);
    if (stepping)
        timeline_go(app->shown, DISKS / 2);
    else if (needs != IN_LESSON)
        select_slot(app->shown, DISKS / 3);
    if (needs == HAS_RUN)
        select_run_to(app->shown, 2 * DISKS / 3);
    follow_up(desk);
}

static int slowest_first(const void *one, const void *other) {
    const double a = ((const Hold *)one)->longest.processor, b = ((const Hold *)other)->longest.processor;
    return (a < b) - (a > b);
}

static void print_slowest(const char *title, Hold *holds, size_t count, Cost usual) {
    qsort(holds, count, sizeof *holds, slowest_first);
    size_t missed = 0;
    for (size_t i = 0; i < count; i++)
        missed += holds[i].longest.processor > TARGET * usual.processor;
    printf("\n%s, %d disks: %zu of %zu commands over the target of %g frames of %.1f ms\n%-28s %9s %8s %9s\n",
           title, DISKS, missed, count, TARGET, usual.processor, "the slowest, in ms", "processor", "ratio",
           "elapsed");
    for (size_t i = 0; i < cs_fewer(count, missed > LISTED ? missed : LISTED); i++)
        printf("%-28s %9.1f %6.1f x %9.1f\n", holds[i].name, holds[i].longest.processor,
               holds[i].longest.processor / usual.processor, holds[i].longest.elapsed);
}

static bool measure_subject(Subject subject, Cost usual) {
    Hold holds[COMMAND_COUNT];
    size_t count = 0;
    Phrase skipped = {""};
    Desk *desk = NULL;
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        if (!desk) {
            desk = desk_open(subject);
            if (!desk)
                return false;
            recovery_start(&desk->window.app->recovery, NULL);
            run_command(desk, COMMAND_SAVE_AS);
        }
        prepare(desk, id);
        if (action_applies(desk->window.app, action_of(id)))
            holds[count++] = (Hold){commands[id].name, run_command(desk, id)};
        else
            phrase_append(&skipped, "%s%s", skipped.text[0] ? ", " : "", commands[id].name);
        const bool failed = desk->failed;
        if (failed || id + 1 == COMMAND_COUNT || desk->window.app->own->placed.count / (DISKS * 2 / 3) != 1) {
            app_abandon_changes(desk->window.app);
            desk_close(desk);
            desk = NULL;
        }
        if (failed)
            return false;
    }
    print_slowest(subject.title, holds, count, usual);
    return printf("with nothing to do here: %s\n", skipped.text) > 0 && fflush(stdout) == 0;
}

bool measure_commands(const char *only, Cost usual) {
    static const Subject subjects[] = {{"uniform", {CS_UNIFORM, DISKS, 1, 100, 1}, 0, false},
                                       {"one giant", {CS_UNIFORM, DISKS, 1, 100, 1}, 5e7, false}};
    char folder[] = "/tmp/coinshelf-bench-XXXXXX";
    bool measured = mkdtemp(folder) && chdir(folder) == 0 && setenv("XDG_CONFIG_HOME", folder, 1) == 0 &&
                    setenv("XDG_STATE_HOME", folder, 1) == 0;
    const bool entered = measured;
    for (size_t i = 0; measured && i < COUNT_OF(subjects); i++)
        measured = (only && strcmp(only, subjects[i].title) != 0) || measure_subject(subjects[i], usual);
    if (entered) {
        folder_remove(own_folder(OWN_STATE).text);
        folder_remove(folder);
    }
    return measured;
}
