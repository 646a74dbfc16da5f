// Quitting, or opening something else, would lose the user's work if it happened at once. So the wish is kept
// as an Intent while the user is asked about unsaved changes, and while a save or an export runs to its end.
// intent.c moves it through the stages below, and the window shows the dialog that belongs to the stage.
#ifndef COINSHELF_APP_INTENT_H
#define COINSHELF_APP_INTENT_H

#include "app/inspect/comparisons.h"
#include "core/generate.h"

typedef enum {
    INTENT_NONE,
    INTENT_QUIT,
    INTENT_NEW,
    INTENT_FILE,
    INTENT_EXAMPLE,
    INTENT_RECOVER,
    INTENT_READ_AS,
    INTENT_RANDOM,
    INTENT_ADOPT_LESSON, // make the built-in lesson that is shown the user's own document
    INTENT_REDUCTION
} IntentKind;

typedef struct {
    IntentKind kind;
    Path name;                      // the file, the example, or the integers of a reduction
    Path further[MOST_COMPARISONS]; // files to compare with that file
    size_t further_count;
    size_t lesson, page; // for INTENT_ADOPT_LESSON
    CsRecipe recipe;     // for INTENT_RANDOM
} Intent;

typedef enum {
    STAGE_IDLE,    // no intent is pending: it was carried out or dropped
    STAGE_ASKING,  // there is unsaved work; app_save, app_go_on or app_drop_intent gives the answer
    STAGE_WAITING, // app_follow_tasks carries the intent out when the tasks end, or drops it if one fails
    STAGE_QUIT     // the program should end now
} IntentStage;

#endif
