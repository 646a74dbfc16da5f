// All that one picture of the shelf shows, as plain data. The app fills in a Scene for each frame or figure,
// and the parts that draw it read nothing else, so the window and an export cannot differ. A Scene borrows
// all that it points to.
//
// Rectangles and points are in points of the interface. Radii, spans and distances are in the shelf's own
// unit.
#ifndef COINSHELF_SCENE_CONTENTS_H
#define COINSHELF_SCENE_CONTENTS_H

#include "core/bound/coverage.h"
#include "core/check.h"
#include "core/hardness/reduction.h"
#include "scene/mark.h"
#include "scene/plot/plot.h"
#include "scene/theme.h"
#include "scene/visible.h"

typedef enum {
    LAYER_FOOTPOINTS,
    LAYER_SUPPORTS,
    LAYER_GAPS,
    LAYER_CONTACTS,
    LAYER_WALLS,
    LAYER_SPAN,
    LAYER_LABELS,
    LAYER_TRIANGLE,
    LAYER_SIZES,      // in the labels, in place of radii
    LAYER_JOINTS,     // the lengths along a chain
    LAYER_ROLLED,     // the unit disk against the sides of another
    LAYER_END_TO_END, // the supports, slid to the wall
    LAYER_PLOT,       // of the span against the selected disk's radius
    LAYER_COVERAGE,   // the proof that the greedy is within 4/3
    LAYER_COUNT
} Layer;

// A placement with its bar. The first track is usually the user's own shelf.
typedef struct {
    const Placement *placed;
    const char *title;
    const char *help;
    Phrase note;          // stands over a lone bar, or in the bar of a file that is wrong
    Phrase brief;         // a word or two on its span, beside the bar
    Phrase meaning;       // follows the span in the headline
    size_t style;         // an index into Theme.track: an algorithm, or after those a compared file
    bool drawn;           // It is drawn over the shelf, and not only as a bar.
    bool concealed;       // It is a target to reach, so only its span is shown.
    bool anonymous;       // The headline leaves out its title.
    bool wrong;           // It has a fault, so its words are red.
    bool stale;           // It belongs to earlier radii, and the new result is on its way.
    bool other_disks;     // Its radii are not yours, so the spans cannot be compared.
    const CsCheck *check; // or NULL
    const Labels *labels; // for the disks whose id has FOREIGN_ID
} Track;

// This bit marks a disk of a compared file that matches none of yours. The other bits index Track.labels.
#define FOREIGN_ID UINT32_C(0x80000000)

// A span that is stated for a placement, from this far right of its left wall. None if the span is 0.
typedef struct {
    double left, span;
} Claim;

// The better of the two lower bounds, which is drawn while Best is in front.
typedef struct {
    double span;      // 0 if it is not shown, or is being worked out
    bool of_supports; // The support bound is the better one, and not the chain bound.
    Phrase sentence;
} Bound;

// A support is the stretch of shelf under a disk that a disk of radius `unit` cannot enter. `total` is the
// length of all supports together.
typedef struct {
    double unit, total;
} SupportSum;

typedef struct {
    SupportSum drawn;
    SupportSum best; // for the unit that gives the support bound; {0} while it is being worked out
    double slid;     // from 0, under their disks, to 1, end to end from the wall
    bool pointed;    // The pointer is on the supports, so Scene.hovered means a support.
} SupportPicture;

// The pieces of the first track, which is then the greedy's.
typedef struct {
    const CsCoverage *found; // NULL unless they are shown
    size_t pointed;          // a piece, or SIZE_MAX
    bool charted;            // They are too many for a bracket each.
    Phrase sentence;
} CoveragePicture;

// A disk in the user's hand.
typedef struct {
    bool active;
    size_t slot; // where it would land
    Point centre;
    const double *spans;      // the span if it were dropped in each slot; or NULL
    const double *boundaries; // between the slots, as distances from the left wall
    size_t best_slot;
    double worst_span; // the longest of `spans`
} Lift;

// Neighbouring slots; none unless last > first.
typedef struct {
    size_t first, last;
    double reversed_span; // of the whole shelf, if this run were reversed
} DiskRun;

// A disk taken from one slot to another, or swapped with the disk there, and the span that gives.
typedef struct {
    size_t from, to;
    double span;
    bool swaps;
} Move;

static inline bool move_exists(Move move) {
    return move.from != move.to;
}

// What an algorithm had before it when it placed a disk. A radius of 0 is a place that it did not consider.
typedef struct {
    uint32_t placed; // the id of that disk
    bool of_greedy;  // Otherwise it is a step of the linear order.
    bool asking;     // that disk has yet to be placed, so that a class can say where it goes
    coinshelf_rule rule;
    coinshelf_disk gap;     // the largest disk that fits the roomiest gap
    coinshelf_disk ends[2]; // where it would stand at the left and at the right end
    double growth[2];       // what each end would add to the span
    const double *radius;   // of all disks by rank, as are the ids; NULL until the first step has arrived
    const uint32_t *id;
    size_t waiting_from, waiting_to; // the ranks that are still to be placed
    double placed_radius;
} StepPicture;

// Whether the disks still are those that a lesson's caption was written for.
typedef enum {
    CAPTION_AS_WRITTEN,
    CAPTION_CHANGED, // They have changed, and the caption has followed them.
    CAPTION_OUTDATED // It is no longer true of them, so it is dimmed.
} CaptionState;

// How the reader stands with the goal of a page.
typedef struct {
    Phrase words; // empty if the page has none
    bool met;
} GoalPicture;

typedef struct {
    const Theme *theme;
    SceneLayout layout;
    View view;
    View whole; // the view of the bars, which show the whole shelf at any zoom
    bool zoomed;
    bool layers[LAYER_COUNT];
    Track tracks[MAX_TRACKS];
    size_t track_count;
    size_t front; // the track whose disks are filled
    int digits;   // that the spans are shown to
    const Labels *labels;
    SupportPicture supports;
    Bound bound;
    CoveragePicture coverage;
    MarkList marks;
    const char *empty_note; // stands in place of the disks when there are none; or NULL
    const char *caption;
    CaptionState caption_state;
    GoalPicture goal;
    Ruling ruling; // the verdict that colours the caption
    Rect caption_area, rules_area, queue_area, plot_area;
    Plot plot; // it has no name while no disk is selected
    Phrase plot_name;
    const StepPicture *step;      // or NULL
    const CsReduction *reduction; // or NULL
    const CsGroup *groups;        // the numbers in each gap of the reduction, on the first track; or NULL
    bool roles_by_label;  // Without a reduction, disks are coloured by the roles that their names give.
    bool still;           // It is a figure, so it has no handles or buttons.
    bool pointer_rests;   // The pointer has not moved since the page turned, so it marks nothing.
    size_t shown_overlap; // the overlap of the first track that is named; or SIZE_MAX
    const double *was_at; // by slot, the footpoint a frame earlier, or NAN if new; or NULL
    size_t selected_slot, hovered_gap; // or SIZE_MAX
    uint32_t hovered;                  // a disk's id, or CS_NONE
    bool handle;                       // The selected disk has a handle for resizing.
    double snap_radius;                // at which the selected disk would fill its gap; 0 to show none
    DiskRun run;
    Move hint;
    Claim claim; // a wrong span that is stated for the first track
    const Glide *glide;
    Lift lift;
} Scene;

static inline Lane scene_lane(const Scene *scene, size_t track, size_t row) {
    return lane_for(&scene->layout, scene->view, scene->tracks[track].placed, row);
}

static inline Lane scene_lane_holding(const Scene *scene, size_t track, double x) {
    return lane_holding(&scene->layout, scene->view, scene->tracks[track].placed, x);
}

#endif
