// The state of the program behind the window: the document, what is shown of it, and what the user is doing.
#ifndef COINSHELF_APP_APP_H
#define COINSHELF_APP_APP_H

#include "app/camera.h"
#include "app/comparing.h"
#include "app/document.h"
#include "app/following.h"
#include "app/hint.h"
#include "app/judging.h"
#include "app/lesson.h"
#include "app/recovery.h"
#include "app/search.h"
#include "app/staging.h"
#include "app/steps.h"
#include "app/timeline.h"
#include "base/random.h"
#include "scene/scene.h"

typedef enum { GESTURE_NONE, GESTURE_PRESS, GESTURE_MOVE, GESTURE_RESIZE, GESTURE_PAN } GestureKind;

// A gesture changes the row and not the document, which gets one edit on release.
typedef struct {
    GestureKind kind;
    Point pressed_at, pointer;
    size_t from_slot;
    double pressed_position; // under the pointer, as a distance from the left wall
    double grip;             // from the disk's footpoint to there
    double *boundaries;      // the other disks' footpoints at pick-up
    double *spans;           // by slot
    size_t best_slot;
    double worst_span;
    double span_before;
    double radius_before; // 0 unless the handle was pressed
    bool snapped;
    bool swaps; // a partition disk changes places with another
} Gesture;

typedef enum { NOTICE_NONE, NOTICE_NEWS, NOTICE_ERROR } NoticeKind;

typedef struct {
    NoticeKind kind;
    Phrase text;
    double until; // an error stays until it is dismissed
} Notice;

typedef struct Loading Loading;

// Where the pointer is when it is not over the scene.
#define NOWHERE ((Point){-1e6, -1e6})

struct App {
    Document document;
    Placement placed; // the current shelf as placed, with the effect of any gesture
    Results results;
    Search search;
    Hint hint; // for the selected disk

    Judging judging;
    Comparing comparing;
    Following following;
    Recovery recovery;
    Timeline timeline;
    Steps steps;
    Staging staging;
    Lesson lesson;
    CsReduction reduction;
    CsGroup *groups; // working memory for it

    Display display;
    bool staged_display; // the document has set it, and the next one gets own_display back
    Display own_display;
    bool dark, presenting, blank;
    double scale; // of the interface
    Phrase caption;
    Rect frame, caption_area, queue_area; // see picture_arrange
    Camera camera;
    Glide glide;
    double glide_since;
    VisibleDisks visible; // working memory

    size_t selected; // a slot of the row, or SIZE_MAX
    double room;     // the radius up to which the selected disk adds nothing to the span
    DiskRun run;
    Point pointer;
    uint32_t hovered;   // a disk's id, or CS_NONE
    size_t hovered_gap; // a slot, or SIZE_MAX
    uint32_t unit;      // the disk that is the unit of the supports; CS_NONE for the smallest
    uint32_t unit_in_use;
    double unit_radius, support_total;

    Gesture gesture;
    bool typing; // into a field about the selected disk, which has to stay
    Notice notice;
    Loading *loading; // or NULL
    CsRandom random;
    double now;
    Wake *wake;
};

// With an empty document. NULL when out of memory.
App *app_create(Wake *wake);
void app_destroy(App *app);

// Replaces the document, and takes the list.
bool app_open(App *app, ShelfList *list, const char *name, const char *path);

// Switches off what would bury the point of a construction or of a solver's output, until the next document.
void app_suit_display(App *app);

// The document is another one.
void app_show_document(App *app);

// Takes in background work and moves animations on. Returns the seconds until it is next needed, or INFINITY.
double app_tick(App *app, double now);

// Whether work on another thread has yet to come in.
bool app_is_busy(const App *app);

// Waits for the algorithms' results, and if asked for the end of the search. Not for the window's everyday
// work.
void app_await_results(App *app, bool search);

// One undoable step. Takes what the edit owns.
void app_edit(App *app, Edit edit);
void app_undo(App *app);
void app_redo(App *app);

void app_select(App *app, size_t slot);
// Scrolls to the selected disk, if it is out of view.
void app_reveal_selected(App *app);

bool app_is_partition_disk(const App *app, uint32_t id);

typedef enum {
    CHANGE_ORDER,
    CHANGE_PAGE, // to one with the same radii
    CHANGE_RADII,
    CHANGE_SHELF
} Change;

// Call before the row changes, for its disks to glide to their new places.
void app_begin_glide(App *app);
// Makes the row, and all that follows from it, match the document again.
void app_refresh(App *app, Change change);
void app_refresh_supports(App *app);
// Brings up to date what follows from the row's radii.
void app_radii_changed(App *app);

void app_tell(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_fail(App *app, const char *format, ...) PRINTF_LIKE(2, 3);
void app_out_of_memory(App *app);

// The greatest that is known for the disks; 0 while they are being worked out.
double app_lower_bound(const App *app);
bool app_is_optimal(const App *app, const Placement *row);

Label app_label(const App *app, uint32_t id);

#endif
