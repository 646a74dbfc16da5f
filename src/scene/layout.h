// Where the parts of a scene go in its frame, and into how many rows a long shelf is cut.
#ifndef COINSHELF_SCENE_LAYOUT_H
#define COINSHELF_SCENE_LAYOUT_H

#include "scene/canvas.h"

enum { ROWS_AUTO = 0, MAX_ROWS = 100 };

// Distances along a shelf count from its left wall, so that every result starts at the same wall.
typedef struct {
    double start; // the distance at the left edge of the first row. Each row goes on where the last ended
    double zoom;  // points for each unit of radius
    double lift;  // how far a single row is scrolled down out of its place, in points
    size_t rows;
} View;

// What a fitted view has to hold.
typedef struct {
    double width, height;
} Extent;

typedef struct {
    Extent extent;
    size_t disks, bars;
    size_t rows;      // or ROWS_AUTO
    bool annotated;   // tags stand under the shelf
    bool long_titles; // the bars are named after files
} LayoutNeeds;

typedef struct {
    Rect frame;
    Rect header;
    Rect stage; // the disks of every row; the last shelf is its bottom edge
    Rect strip; // supports, and the plot of spans during a drag
    Rect bars;
    size_t rows; // of the fitted view
    double bar_height;
    double title_room, span_room; // beside the bars, on the left and on the right
} SceneLayout;

static inline bool layout_wraps(const SceneLayout *layout) {
    return layout->rows > 1;
}

// The room under each row's shelf.
static inline double layout_foot(const SceneLayout *layout) {
    return layout_wraps(layout) ? 15 : 26;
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
