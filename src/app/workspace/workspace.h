// A Workspace is one open document together with all that is worked out from it (the placement, the results,
// the checks) and how the user is looking at it. The user's work is one workspace, a built-in lesson is a
// second, and an export draws from a copy, so none of them can disturb another. This header holds the data;
// the other headers of this folder change it.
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
#include "app/teach/progress.h"
#include "app/teach/steps.h"
#include "app/view/camera.h"
#include "app/view/layers.h"

typedef struct {
    uint32_t disk; // an id, or CS_NONE. The rest follows from it
    size_t slot;   // or SIZE_MAX
    double room;   // the radius up to which it adds nothing to the span
    DiskRun run;   // from it to another disk, until the placement changes
} Selection;

// The supports are the stretches of shelf that the disks keep to themselves, measured with one disk as the
// unit.
typedef struct {
    uint32_t chosen; // the id of the disk that the user has made the unit; CS_NONE for the smallest. The rest
                     // follows from it
    uint32_t unit;
    double unit_radius, total;
} Supports;

// What is known of a shelf whose disks are those of the paper's reduction from 3-Partition.
typedef struct {
    CsReduction reduction;
    CsGroup *groups; // working memory; NULL for any other shelf
} RecognisedReduction;

// A measure or a ghost. It keeps to its disks wherever they go.
typedef struct {
    SceneMarkKind kind;
    uint32_t ends[2];       // ids; CS_NONE is the left wall as the first, and the right wall as the second
    char words[MARK_BYTES]; // empty for its length or its radius
} PageMark;

enum { MOST_PAGE_MARKS = 8 };

// What a page's `show` asks for, beyond layers and a selection.
typedef struct {
    bool morph_due;            // the disks are to grow out of those of the page before
    bool morphing;             // they are on their way
    bool keeps_view;           // the camera stays as it was on the page before
    bool pins_result;          // a result is held in front: `front`, or else the first that the page draws
    bool shows_roles;          // each disk's label is its role in the reduction from 3-Partition
    bool shows_fit;            // the size at which the selected disk fills its gap
    coinshelf_algorithm front; // the result that the page puts in front; or COINSHELF_GIVEN
    double zoomed_width;       // of the stage that its zoom was set for; 0 if it has none
    bool shows_whole;          // The page is part of a lesson, and opens without a zoom.
    bool pointer_moved;        // the pointer has moved since the page turned
    bool points_at_piece;      // of the coverage, of the kind `piece`
    CsPieceKind piece;
    PageMark marks[MOST_PAGE_MARKS];
    size_t mark_count;
} PageSetup;

typedef struct {
    bool playing;
    double next_at;
    int doublings; // of the usual speed; negative for slower
} Playback;

// The state of following the document's file or pipe as it changes; see watch.h.
typedef struct {
    SourceReader *reader; // or NULL
    bool received;        // the pipe has delivered at least one shelf
    bool outdated;        // the file has changed, and unsaved edits hold the reload back
    size_t awaited_page;  // the page to return to once a file that has shrunk has it again; or 0
    Phrase trouble;       // why the latest reading failed; or empty
} Watch;

typedef struct JudgingJob JudgingJob;

// The solver, or the printout, whose answers the document shows.
typedef struct {
    const Referee *referee; // or NULL
    JudgingJob *job;        // or NULL
    bool wanted;            // the answers are to be judged again, and that has not begun
    size_t revision;        // of the document, when it was last looked at
    Phrase trouble;         // why the latest judging failed; or empty
    FileVersion judged[ANSWER_FILES],
        seen[ANSWER_FILES]; // the watched files when last judged, and when last looked at
    double next_look;
} Attached;

// Where the scene is drawn.
typedef struct {
    Rect frame, caption_area, rules_area, queue_area, plot_area;
    Phrase caption;
    CaptionState caption_state;
    bool presenting;
    bool interactive; // someone can answer a question, as nobody can in a figure
} Viewport;

// A caption with the numbers of its page as written, which can take a search to work out.
typedef struct {
    uint64_t fingerprint; // of the caption and the disks that it is for
    Phrase text;
} WrittenCaption;

// The first example sets a visitor a task, and keeps the best order to itself until that is asked for.
typedef struct {
    bool shown;    // The document began as that example.
    bool is_task;  // Its disks have only been reordered.
    bool revealed; // Best has been in front.
} Welcome;

// What the picture is of.
typedef struct {
    enum { ON_STAGE_SHELF, ON_STAGE_STEPS, ON_STAGE_ANSWER } kind;
    union {
        Steps steps;   // of an algorithm, on the page's disks
        Judged answer; // of a solver, as the page has it
    };
} Stage;

typedef struct {
    Document document;
    Watch watch;
    Attached attached;
    size_t most_disks; // that the front end allows on one shelf, or 0 if it sets no limit

    // What workspace_refresh derives from the document.
    Placement placed; // the current page
    bool previewing;  // `placed` shows a drag, a resize or a morph that the document does not have
    double busy_at;   // when `placed` last changed, or the hand last moved
    size_t revision, radii_revision; // count all changes to `placed`, and those to its radii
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
    Stage stage;
    StepsJob *steps_job; // It may outlive the steps that it was for.
    WrittenCaption written_caption;
    Welcome welcome;
    GoalProgress progress; // of a lesson's reader
    Playback playback;
    PageSetup setup;
    Layers layers;
    bool layers_preset; // by the document, so the next one does not inherit them
    Viewport viewport;
    Screen screen;
    Camera camera;
    Glide glide;
    double glide_since;
    VisibleDisks scratch;

    Notice news; // what the workspace has to tell the user, until app_settle takes it
    double now;
    Wake *wake;
} Workspace;

static inline Page *workspace_page(const Workspace *workspace) {
    return document_page(&workspace->document);
}

static inline bool workspace_shows_steps(const Workspace *workspace) {
    return workspace->stage.kind == ON_STAGE_STEPS;
}

// While something else is on the stage, these are no steps: of no algorithm, and none of them.
static inline const Steps *workspace_steps(const Workspace *workspace) {
    static const Steps none = {0};
    return workspace_shows_steps(workspace) ? &workspace->stage.steps : &none;
}

static inline Shelf *workspace_shelf(const Workspace *workspace) {
    return document_shelf(&workspace->document);
}

static inline bool workspace_runs_solver(const Workspace *workspace) {
    return workspace->attached.referee && workspace->attached.referee->runs_solver;
}

static inline bool workspace_measures_solver(const Workspace *workspace) {
    return workspace->attached.referee && workspace->attached.referee->measure;
}

static inline bool workspace_is_judging(const Workspace *workspace) {
    return workspace->attached.wanted || workspace->attached.job;
}

// Whether the disks stand as in the picture of a solver's answer.
static inline bool workspace_shows_answer(const Workspace *workspace) {
    return workspace->stage.kind == ON_STAGE_ANSWER;
}

// The ruling on the solver's answer that is shown; RULING_NONE while a newer one is awaited.
static inline Ruling workspace_ruling(const Workspace *workspace) {
    const bool current = !workspace_is_judging(workspace) && !workspace->attached.trouble.text[0];
    return current && workspace_shows_answer(workspace) ? workspace->stage.answer.ruling : RULING_NONE;
}

// The greatest lower bound that is known for the disks; 0 while they are being worked out.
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

// Whether the greedy's placement and its pieces take the place of the user's order.
static inline bool workspace_shows_coverage(const Workspace *workspace) {
    return workspace->layers.on[LAYER_COVERAGE] && !workspace_shows_steps(workspace);
}

// Whether the plot over one radius is in the picture itself, and not only in the panel.
static inline bool workspace_shows_plot(const Workspace *workspace) {
    return workspace->layers.on[LAYER_PLOT] && !workspace_shows_steps(workspace) &&
           workspace->placed.count <= MOST_PLOTTED_DISKS;
}

// A pointer that merely rests where a page puts something must not change what the page shows.
static inline bool workspace_ignores_pointer(const Workspace *workspace) {
    return !workspace->setup.pointer_moved &&
           (workspace->viewport.presenting || page_is_lesson(workspace_page(workspace)));
}

// Whether a job is working on something that the picture waits for. The search for the best order does not
// count.
static inline bool workspace_is_working(const Workspace *workspace) {
    return workspace->results.job || workspace_is_judging(workspace) || steps_working(workspace->steps_job) ||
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
