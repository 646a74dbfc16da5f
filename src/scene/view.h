// Where things go in the scene's frame, and how a shelf's coordinates map onto it.
#ifndef COINSHELF_SCENE_VIEW_H
#define COINSHELF_SCENE_VIEW_H

#include "scene/canvas.h"
#include "scene/placement.h"

// Distances along a shelf count from its left wall, so that every result starts at the same wall.
typedef struct {
    double start; // the distance at the frame's left edge
    double zoom;  // points for each unit of radius
    double lift;  // how far the shelf is scrolled down out of its place, in points
} View;

// What a fitted view has to hold.
typedef struct {
    double width, height;
} Extent;

typedef struct {
    Rect frame;
    Rect header;
    Rect stage; // the disks of every lane; the last shelf is its bottom edge
    Rect strip; // supports, and the plot of spans during a drag
    Rect bars;
    size_t lanes;
    double lane_height, bar_height;
    double gutter; // on the left, where lanes have their captions in place of bars
} SceneLayout;

SceneLayout scene_layout(Rect frame, size_t lanes, size_t bars);
View view_fitted(const SceneLayout *layout, Extent extent);

// How much lower the frame could be without making the fitted disks any smaller.
double scene_spare_height(const SceneLayout *layout, Extent extent);

// One placement on one shelf.
typedef struct {
    const Placement *placed;
    Rect area; // from the top of the lane to the bottom of its supports
    double start, zoom, floor;
} Lane;

Lane lane_for(const SceneLayout *layout, View view, const Placement *placed, size_t lane);

static inline double lane_x(const Lane *lane, double x) {
    return lane->area.x + (x - lane->placed->geometry.left - lane->start) * lane->zoom;
}

static inline double lane_position(const Lane *lane, double screen_x) {
    return (screen_x - lane->area.x) / lane->zoom + lane->start + lane->placed->geometry.left;
}

static inline Point lane_centre(const Lane *lane, double x, double radius) {
    return (Point){lane_x(lane, x), lane->floor - radius * lane->zoom};
}

// Each returns a slot, or SIZE_MAX. Where disks are close the smallest wins, and tiny ones count as larger.
size_t lane_disk_at(const Lane *lane, Point point);
size_t lane_gap_at(const Lane *lane, Point point);

#endif
