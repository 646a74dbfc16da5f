// The parts that scene_draw puts together, listed by the file that draws them. Each adds shapes to the canvas
// and changes nothing else. A part that takes a Drawing is called for each row, and one that takes the Scene
// once.
//
// In these files, a number that decides what is shown has a name. One that stands in a call to the canvas is
// a pen's width, a corner or an offset in points, or an opacity, and was chosen by eye.
#ifndef COINSHELF_SCENE_PARTS_H
#define COINSHELF_SCENE_PARTS_H

#include "scene/digits.h"
#include "scene/parts/queries.h"

// Every tag has its text in FONT_STRONG, in a box of this height, in points.
static const double TAG_HEIGHT = 20;
// The share of a disk's width that its name may take, which keeps the letters off the rim.
static const double NAME_SHARE = 0.86;
// The share of a track's colour in the fill of its disks, which is pale enough for names to be read on it.
static const double DISK_TINT = 0.17;

// One track as one row shows it. `visible` is NULL for a part that does not go through the disks.
typedef struct {
    Canvas *canvas;
    const Scene *scene;
    const Theme *theme;
    const VisibleDisks *visible;
    size_t track;
} Drawing;

// How one disk is painted.
typedef struct {
    Colour fill;
    Pen rim;
} Look;

static inline const Track *drawing_track(const Drawing *drawing) {
    return &drawing->scene->tracks[drawing->track];
}

// In points. It grows with the disk, so that a small disk is not all rim.
static inline double rim_width(double radius) {
    return cs_clamp(radius / 7, 0.7, 1.5);
}

// layers.c
void draw_plank(const Drawing *drawing);
void draw_gap_shading(const Drawing *drawing);
void draw_gap_disks(const Drawing *drawing);
void draw_contacts(const Drawing *drawing);
void draw_footpoints(const Drawing *drawing);

// supports.c
void draw_supports(const Drawing *drawing);
// The caption of the supports, and the supports themselves once they have left their disks for the wall.
void draw_slid_supports(Canvas *canvas, const Scene *scene);

// outlines.c
void draw_outlines(const Drawing *drawing, bool quiet);
void name_outlines(Canvas *canvas, const Scene *scene);

// disks.c
void draw_disks(const Drawing *drawing);
void draw_faded_disks(const Drawing *drawing);
void draw_labels(const Drawing *drawing);
void draw_pointing(const Drawing *drawing);
void draw_lifted(Canvas *canvas, const Scene *scene);

// These three also work when drawing->visible is NULL.
bool is_at_fault(const Drawing *drawing, size_t slot);
Look disk_look(const Drawing *drawing, ScreenDisk disk);
Label drawing_label(const Drawing *drawing, size_t slot);

// faults.c
void draw_waste(const Drawing *drawing);
void draw_overlaps(const Drawing *drawing);
void draw_claim(const Drawing *drawing);
void draw_changes(const Drawing *drawing);

// guides.c
// A few words in a box around a point, moved into the area if need be.
void draw_tag(Canvas *canvas, Rect area, Point at, const char *text, Colour ink, Colour fill);
void draw_overview(Canvas *canvas, const Scene *scene, VisibleDisks *visible);
void draw_slot_plot(Canvas *canvas, const Scene *scene);
void draw_run(const Drawing *drawing);
void draw_hint(Canvas *canvas, const Scene *scene);

// teaching.c
void draw_triangle(const Drawing *drawing);
void draw_plot_beside(Canvas *canvas, const Scene *scene);

// marks.c
void draw_marks(Canvas *canvas, const Scene *scene);

// coverage.c
void draw_coverage(Canvas *canvas, const Scene *scene);

// step.c
// The rules and the waiting disks, which stand above the frame.
void draw_step_heading(Canvas *canvas, const Scene *scene);
// Puts the newest disk where it is on its way from the queue. Returns whether it is on its way.
bool move_arriving_disk(const Scene *scene, VisibleDisks *visible);
void draw_step(Canvas *canvas, const Scene *scene);

// partition.c
void draw_partition(const Drawing *drawing);

// bars.c
void draw_bars(Canvas *canvas, const Scene *scene, VisibleDisks *scratch);
// The top of the line that a bar's disks stand on.
double bar_floor(const Scene *scene, size_t track);

// strips.c
// The lane's area is the slice that is shown.
void draw_strip(const Drawing *drawing);

// walls.c
void draw_walls(Canvas *canvas, const Scene *scene);

// words.c
void draw_words(Canvas *canvas, const Scene *scene);

// Where a distance from the left wall is on the bars.
static inline double bar_x(const Scene *scene, double distance) {
    return scene->layout.frame.x + (distance - scene->whole.start) * scene->whole.zoom;
}

// From the shelf down to a row of marks. Without supports they move up into that room.
static inline double mark_depth(const Scene *scene, size_t row) {
    return MARK_DEPTH + MARK_ROW * (double)row - (scene->layers[LAYER_SUPPORTS] ? 0 : 10);
}

// Whether the disk came after the unit of the coverage, and so plays no part in it.
static inline bool is_later(const Scene *scene, size_t slot) {
    return scene->coverage.found && scene->coverage.found->later[slot];
}

static inline bool is_lifted(const Drawing *drawing, size_t slot) {
    return drawing->track == 0 && drawing->scene->lift.active && drawing->scene->lift.slot == slot;
}

#endif
