// Everything that a picture of the shelf shows, and the one function that turns it into shapes.
#ifndef COINSHELF_SCENE_SCENE_H
#define COINSHELF_SCENE_SCENE_H

#include "core/check.h"
#include "core/hardness/reduction.h"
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
    LAYER_COUNT
} Layer;

// A placement with its bar. The first track is usually the user's own shelf.
typedef struct {
    const Placement *placed;
    const char *title;
    const char *help;
    Phrase note;
    Phrase brief, meaning; // of its span: a word or two beside the bar, and the rest of the headline
    size_t style;          // into the theme's tracks
    bool drawn;            // over the shelf, not only as a bar
    bool anonymous;        // the headline need not name it
    bool wrong;            // so that what is said of it is in red
    bool stale;            // belongs to other radii, while the new result is on its way
    bool other_disks;      // so that its span cannot be compared
    const CsCheck *check;  // or NULL
    const Labels *labels;  // for the disks whose id has FOREIGN_ID
} Track;

#define FOREIGN_ID UINT32_C(0x80000000)

// A span that is stated for a placement, from this far right of its left wall. None if the span is 0.
typedef struct {
    double left, span;
} Claim;

// The better of the two lower bounds, which has the last bar.
typedef struct {
    bool shown;
    double span;            // 0 while it is being worked out
    const Placement *chain; // the largest disks alone; NULL for the support bound, or if they are too many
    bool of_supports;       // and not the chain bound
    Phrase brief, sentence;
} Bound;

// The supports for one unit, which is a radius, and their length together.
typedef struct {
    double unit, total;
} SupportSum;

typedef struct {
    SupportSum drawn;
    SupportSum best; // which is the support bound; {0} while it is being worked out
    double slid;     // from 0, under their disks, to 1, end to end from the wall
    bool pointed;    // at, so that a hovered disk stands for its support
} SupportPicture;

// A disk in the user's hand.
typedef struct {
    bool active;
    size_t slot; // where it would land
    Point centre;
    const double *spans;      // by slot; or NULL
    const double *boundaries; // between the slots, as distances from the left wall
    size_t best_slot;
    double worst_span;
} Lift;

// Neighbouring slots; none unless last > first.
typedef struct {
    size_t first, last;
    double reversed_span;
} DiskRun;

// A disk taken from one slot to another, and the span that gives.
typedef struct {
    size_t from, to;
    double span;
} Move;

static inline bool move_exists(Move move) {
    return move.from != move.to;
}

// What an algorithm had before it when it placed a disk. A radius of 0 is a place that it did not consider.
typedef struct {
    uint32_t placed; // an id
    bool of_greedy;
    bool asking; // that disk has yet to be placed, so that a class can say where it goes
    coinshelf_rule rule;
    coinshelf_disk gap, ends[2];
    double growth[2];
    const double *radius; // by rank, as are the ids
    const uint32_t *id;
    size_t waiting_from, waiting_to;
    double placed_radius;
} StepPicture;

typedef struct {
    const Theme *theme;
    SceneLayout layout;
    View view;
    View whole; // of the bars, which keep it while the shelf is zoomed
    bool zoomed;
    bool layers[LAYER_COUNT];
    Track tracks[MAX_TRACKS];
    size_t track_count;
    size_t front; // the track whose disks are filled
    int digits;   // that the spans are shown to
    const Labels *labels;
    SupportPicture supports;
    Bound bound;
    const char *empty_note;
    const char *caption;
    Ruling ruling; // that the caption tells of
    Rect caption_area, rules_area, queue_area, plot_area;
    Plot plot; // it has no name while no disk is selected
    Phrase plot_name;
    const StepPicture *step;           // or NULL
    const CsReduction *reduction;      // or NULL
    const CsGroup *groups;             // of the first track; or NULL
    bool roles_by_label;               // for a part of the construction
    bool still;                        // a figure, with nothing to operate
    bool pointer_rests;                // where it was when the page turned, so it points at nothing
    size_t shown_overlap;              // of your track, or SIZE_MAX
    const double *was_at;              // see Timeline; or NULL
    size_t selected_slot, hovered_gap; // or SIZE_MAX
    uint32_t hovered;                  // a disk's id, or CS_NONE
    bool handle;                       // on the selected disk
    double snap_radius;                // at which that would fill its gap; 0 to show none
    DiskRun run;
    Move hint;
    Claim claim; // a wrong one, for the first track
    const Glide *glide;
    Lift lift;
} Scene;

// `scratch` is working memory that the caller keeps between frames.
void scene_draw(Canvas *canvas, const Scene *scene, VisibleDisks *scratch);

static inline Lane scene_lane(const Scene *scene, size_t track, size_t row) {
    return lane_for(&scene->layout, scene->view, scene->tracks[track].placed, row);
}

static inline Lane scene_lane_holding(const Scene *scene, size_t track, double x) {
    return lane_holding(&scene->layout, scene->view, scene->tracks[track].placed, x);
}

// The parts of the picture that answer to the pointer. Each is empty while it is not shown.
// The bound's bar counts as that of one more track.
Rect scene_bar_area(const Scene *scene, size_t track);
// Where the supports of a lane lie, with their caption.
Rect scene_support_band(const SceneLayout *layout, const Lane *lane);
// The slot in the front track whose support is at this point of the band, or SIZE_MAX.
size_t scene_support_at(const Scene *scene, Point point);

// The plot beside the shelf, without its key.
Rect scene_plot_area(const Scene *scene);

// The whole shelf in small, while the view is zoomed. Otherwise its area is empty.
Lane scene_overview(const Scene *scene);

// Where the selected disk is gripped to resize it.
Point scene_handle(const Lane *lane, size_t slot);

// The middle of an overlap, and how thick it is there.
typedef struct {
    double x, height, thickness;
} Clash;

Clash scene_clash(const Placement *placed, CsOverlap overlap);

// Touching disks from wall to wall. It has none if there are too many to measure each joint.
enum { MOST_JOINED = 24 };
typedef struct {
    size_t count, slot[MOST_JOINED];
} Chain;

Chain chain_of(const Placement *placed);
// As in "= 36 + 48 + 16".
Phrase chain_sum(const Placement *placed);

// The greedy's rules, in the words of its steps.
enum { GREEDY_RULES = 4 };
extern const char *const greedy_rules[GREEDY_RULES];

// 0 for an empty one. A roomy one has lines to spare.
double scene_caption_height(Canvas *canvas, const char *caption, double width, bool roomy);

Colour role_colour(const Theme *theme, CsRole role);
// The slot of the partition disk whose number stands at this point under the shelf, or SIZE_MAX.
size_t scene_number_at(const Scene *scene, Point point);

// The fewest digits, from 4, at which two spans that differ read differently.
int digits_to_tell(double span, double other);

// A rounded number keeps its zeros, so that 223.0 is not taken for 223.
Phrase rounded_text(double value, int digits);

static inline Phrase span_text_beside(double span, double other) {
    return rounded_text(span, digits_to_tell(span, other));
}

// A span with nothing to compare it to, as in the window's title.
static inline Phrase span_text(double span) {
    return phrase_number(span, 6);
}

#endif
