// Converts between a shelf's own coordinates and points on the screen, and finds what is under the pointer. A
// long shelf is cut into rows, and each has its own mapping, so the caller first picks a Lane, which is one
// placement in one row.
#ifndef COINSHELF_SCENE_VIEW_H
#define COINSHELF_SCENE_VIEW_H

#include "scene/layout.h"
#include "scene/placement.h"

// One placement in one row.
typedef struct {
    const Placement *placed;
    Rect area;    // from the top of the row to the bottom of its supports
    double start; // the distance from the left wall at the area's left edge
    double zoom;  // points for each unit of radius
    double floor; // the y of the shelf, on which the disks stand
} Lane;

Lane lane_for(const SceneLayout *layout, View view, const Placement *placed, size_t row);
// The row that is nearest to a height on the screen, and the one that is nearest to an x of the placement.
Lane lane_at(const SceneLayout *layout, View view, const Placement *placed, double screen_y);
Lane lane_holding(const SceneLayout *layout, View view, const Placement *placed, double x);
// The first row, made as long as all of them.
Lane lane_unrolled(const SceneLayout *layout, View view, const Placement *placed);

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
