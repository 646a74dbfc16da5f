// Divides a frame among the parts of a scene: from the top, the header, the stage with the disks, the apron
// under the shelf, and the bars. A long shelf would be a thin line, so it is cut into rows, as text is, if
// that makes its disks clearly larger. All of this follows from a few counts and sizes, and looks at no disk.
#ifndef COINSHELF_SCENE_LAYOUT_H
#define COINSHELF_SCENE_LAYOUT_H

#include "core/geometry.h"
#include "scene/canvas.h"

// More rows than MAX_ROWS would leave no height for the disks on any screen.
enum { ROWS_AUTO = 0, MAX_ROWS = 100 };

// Distances along a shelf count from its left wall, so that every result starts at the same wall.
typedef struct {
    double start; // the distance at the left edge of the first row. Each row goes on where the last ended
    double zoom;  // points for each unit of radius
    double lift;  // how far a single row is scrolled down out of its place, in points
    size_t rows;
} View;

// What a fitted view has to hold, in the shelf's unit: the longest span and the largest diameter.
typedef struct {
    double width, height;
} Extent;

// A phone is narrow when it is upright, and low on its side. A small figure for print is narrow too.
typedef enum { SCREEN_ROOMY, SCREEN_NARROW, SCREEN_LOW } Screen;

typedef struct {
    Extent extent;
    size_t disks, tracks; // no tracks, for a picture without bars
    size_t rows;          // or ROWS_AUTO
    bool bound;           // There is room under the bars for a sentence on the lower bound.
    bool annotated;       // tags stand under the shelf
    bool fine;            // The tiny disks matter, so two rows are worth it although the largest are large.
    bool long_titles;     // the bars are named after files
    Screen screen;
    size_t mark_rows; // of measured stretches under the shelf
    bool coverage;    // Its sentence stands under those.
} LayoutNeeds;

typedef struct {
    Rect frame;
    Rect header;
    Rect stage;  // the disks of every row; the last shelf is its bottom edge
    Rect apron;  // supports, and the plot of spans during a drag
    Rect bars;   // with the sentence about the bound
    size_t rows; // of the fitted view
    double bar_height;
    size_t first_bar;             // 1 where the first track has none, since it would repeat the shelf
    bool strips;                  // each bar is the bottom slice of its placement, and not a plain line
    double title_room, span_room; // beside the bars, on the left and on the right
    bool tagged_rows;             // Each row has room for tags under it.
    bool stacked; // for want of width, the bars have their captions over them, and the headline has two lines
} SceneLayout;

static inline bool layout_wraps(const SceneLayout *layout) {
    return layout->rows > 1;
}

// In points: the height of the sentence under the bound's bar, and the width of a caption beside a bar.
enum { BOUND_SENTENCE_HEIGHT = 24, CAPTION_ROOM = 104 };
// In points: the height of a caption over a bar.
enum { STACKED_CAPTION = 18 };
// In points. A bar this high has room for a caption of two lines.
enum { TWO_LINE_BAR = 32 };
// In points, under the shelf of a row: room for the plank and the supports, which are thinner in rows.
enum { SINGLE_FOOT = 26, WRAPPED_FOOT = 15, TAGGED_FOOT = 58 };

// In points: from the shelf down to the first row of marks, and from each row to the next.
enum { MARK_DEPTH = 34, MARK_ROW = 22 };

// The coverage's sentence takes more lines in a narrower frame.
static inline double coverage_sentence_height(double width) {
    return width < 480 ? 58 : 40;
}

// The room under each row's shelf.
static inline double layout_foot(const SceneLayout *layout) {
    return layout->tagged_rows ? TAGGED_FOOT : layout_wraps(layout) ? WRAPPED_FOOT : SINGLE_FOOT;
}

// The margins beside rows and beside a single shelf, in points. They shrink with a narrow frame.
static inline double narrow_margin(double width) {
    return cs_min(24, width * 0.02);
}

static inline double wide_margin(double width) {
    return cs_min(50, width * 0.05);
}

static inline double layout_row_height(const SceneLayout *layout, size_t rows) {
    return (layout->stage.height + layout_foot(layout)) / (double)rows;
}

SceneLayout scene_layout(Rect frame, const LayoutNeeds *needs);
View view_fitted(const SceneLayout *layout, Extent extent);
// The whole shelf in one row across the frame, as the bars have it.
View view_of_bars(const SceneLayout *layout, Extent extent);
// How many rows there is room for at this zoom.
size_t rows_at_zoom(const SceneLayout *layout, Extent extent, double zoom);

// How much lower the frame could be without making the fitted disks any smaller.
double scene_spare_height(const SceneLayout *layout, Extent extent);

#endif
