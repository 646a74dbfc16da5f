// One open document and all that follows from it. The user has one, a lesson is a second, and so is an
// export.
#ifndef COINSHELF_APP_WORKSPACE_WORKSPACE_H
#define COINSHELF_APP_WORKSPACE_WORKSPACE_H

#include "app/document/document.h"
#include "app/inspect/changes.h"
#include "app/inspect/checks.h"
#include "app/inspect/comparisons.h"
#include "app/launch.h"
#include "app/solve/hint.h"
#include "app/solve/search.h"
#include "app/solve/what_if.h"
#include "app/teach/steps.h"
#include "app/view/camera.h"
#include "app/view/layers.h"

typedef struct {
    uint32_t disk; // an id, or CS_NONE. The rest follows from it
    size_t slot;   // or SIZE_MAX
    double room;   // the radius up to which it adds nothing to the span
    DiskRun run;   // from it to another disk, until the placement changes
} Selection;

typedef struct {
    uint32_t chosen; // the disk that is their unit; CS_NONE for the smallest. The rest follows from it
    uint32_t unit;
    double unit_radius, total;
} Supports;

// Of a shelf that is the hardness construction.
typedef struct {
    CsReduction reduction;
    CsGroup *groups; // working memory; NULL for any other shelf
} RecognisedReduction;

// What a page's `show` asks for, beyond layers and a selection.
typedef struct {
    bool morph_due;            // the disks are to grow out of those of the page before
    bool keeps_view;           // of the page before
    bool pins_result;          // the one that it names, or else the first that it draws
    bool shows_roles;          // of the hardness construction, by the disks' labels
    bool shows_fit;            // the size at which the selected disk fills its gap
    coinshelf_algorithm front; // that it names; or COINSHELF_GIVEN
    double zoomed_width;       // of the stage that its zoom was set for; 0 if it has none
    bool pointer_moved;        // since the page turned
} PageSetup;

typedef struct {
    bool playing;
    double next_at;
    int doublings; // of the usual speed; negative for slower
} Playback;

// Of the document's own file or pipe.
typedef struct {
    SourceReader *reader; // or NULL
    bool received;        // some shelves from the pipe
    bool outdated;        // the file has changed, and unsaved edits hold the reload back
    size_t awaited_page;  // that was shown before the file got too short for it; or 0
    Phrase trouble;
} Watch;

typedef struct JudgingJob JudgingJob;

// The solver, or the printout, whose answers the document shows.
typedef struct {
    const Referee *referee; // or NULL
    JudgingJob *job;        // or NULL
    bool wanted;            // a judging that has not begun
    size_t revision;        // of the document, when it was last looked at
    Phrase trouble;         // why the latest judging failed; or empty
    FileVersion judged[ANSWER_FILES], seen[ANSWER_FILES];
    double next_look;
} Attached;

// Where the scene is drawn.
typedef struct {
    Rect frame, caption_area, rules_area, queue_area, plot_area;
    Phrase caption;
    bool presenting;
} Viewport;

// One for each compared file, and then one for the steps.
enum { WAIT_FOR_STEPS = MOST_COMPARISONS, WAIT_COUNT };

typedef struct {
    bool active;
    double began, share;
} Wait;

typedef struct {
    Document document;
    Watch watch;
    Attached attached;

    // What workspace_refresh derives from the document.
    Placement placed; // the current page
    bool previewing;  // `placed` shows a drag, a resize or a morph that the document does not have
    double busy_at;   // when `placed` last changed, or the hand last moved
    size_t revision, radii_revision; // count the changes to `placed`
    Results results;
    Search search;
    Hint hint;
    WhatIf what_if;
    Checks checks;
    Changes changes;
    RecognisedReduction construction;
    Supports supports;

    // How the user looks at it.
    Selection selection;
    Comparisons comparisons;
    Steps steps;
    Wait waits[WAIT_COUNT];
    Playback playback;
    PageSetup setup;
    Layers layers;
    bool layers_preset; // by the document, so the next one does not inherit them
    Viewport viewport;
    Camera camera;
    Glide glide;
    double glide_since;
    VisibleDisks scratch;

    Notice news; // for its owner to pick up
    double now;
    Wake *wake;
} Workspace;

static inline Shelf *workspace_shelf(const Workspace *workspace) {
    return document_shelf(&workspace->document);
}

static inline bool workspace_runs_solver(const Workspace *workspace) {
    return workspace->attached.referee && workspace->attached.referee->runs_solver;
}

static inline bool workspace_is_judging(const Workspace *workspace) {
    return workspace->attached.wanted || workspace->attached.job;
}

// Whether the disks stand as in the picture of a solver's answer.
static inline bool workspace_shows_answer(const Workspace *workspace) {
    return workspace_shelf(workspace)->judged.ruling != RULING_NONE && !workspace->previewing &&
           !workspace->steps.active;
}

// Of that answer, unless a newer one has been asked for.
static inline Ruling workspace_ruling(const Workspace *workspace) {
    const bool current = !workspace_is_judging(workspace) && !workspace->attached.trouble.text[0];
    return current && workspace_shows_answer(workspace) ? workspace_shelf(workspace)->judged.ruling
                                                        : RULING_NONE;
}

// The greatest that is known for the disks; 0 while they are being worked out.
static inline double workspace_lower_bound(const Workspace *workspace) {
    return workspace->results.bounds_current
               ? cs_max(cs_lower_bound(&workspace->results.bounds), workspace->search.lower_bound)
               : 0;
}

static inline bool workspace_is_optimal(const Workspace *workspace, const Placement *placed) {
    return cs_meets_bound(placement_span(placed), workspace_lower_bound(workspace));
}

// Whether a hint has put the best order in front, for the next one to take.
static inline bool workspace_offers_best(const Workspace *workspace) {
    return workspace->hint.offers_best && workspace->hint.revision == workspace->revision &&
           workspace->layers.pinned == COINSHELF_BEST;
}

// In the picture itself, and not only in the panel.
static inline bool workspace_shows_plot(const Workspace *workspace) {
    return workspace->layers.on[LAYER_PLOT] && !workspace->steps.active &&
           workspace->placed.count <= MOST_PLOTTED_DISKS;
}

// A pointer that merely rests where a page puts something must not change what the page shows.
static inline bool workspace_ignores_pointer(const Workspace *workspace) {
    return !workspace->setup.pointer_moved &&
           (workspace->viewport.presenting || workspace_shelf(workspace)->show);
}

// On something that the picture waits for. The search for the best order does not count.
static inline bool workspace_is_working(const Workspace *workspace) {
    return workspace->results.job || workspace_is_judging(workspace) || steps_working(&workspace->steps) ||
           comparisons_busy(&workspace->comparisons) ||
           (workspace_shows_plot(workspace) && workspace->what_if.job);
}

static inline bool workspace_is_partition_disk(const Workspace *workspace, uint32_t id) {
    return workspace->construction.groups && workspace->construction.reduction.role[id] == CS_PARTITION_DISK;
}

static inline bool run_is_marked(DiskRun run) {
    return run.last > run.first;
}

#endif
