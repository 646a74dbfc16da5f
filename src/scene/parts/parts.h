// The parts that scene_draw puts together.
#ifndef COINSHELF_SCENE_PARTS_H
#define COINSHELF_SCENE_PARTS_H

#include "scene/scene.h"

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    const Theme *theme;
    const VisibleDisks *visible;
    size_t track;
} Drawing;

typedef struct {
    Colour fill;
    Pen rim;
} Look;

static inline const Track *drawing_track(const Drawing *drawing) {
    return &drawing->scene->tracks[drawing->track];
}

// layers.c
void draw_plank(const Drawing *drawing);
void draw_gap_shading(const Drawing *drawing);
void draw_gap_disks(const Drawing *drawing);
void draw_contacts(const Drawing *drawing);
void draw_footpoints(const Drawing *drawing);

// supports.c
void draw_supports(const Drawing *drawing);
// In place of those, while they slide; and their caption.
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

// These three do not look at what is visible.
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
void draw_joints(Canvas *canvas, const Scene *scene);
void draw_rolled(Canvas *canvas, const Scene *scene);
void draw_plot_beside(Canvas *canvas, const Scene *scene);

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
void draw_chain_strip(Canvas *canvas, const Scene *scene, const Lane *lane);

// walls.c
void draw_walls(Canvas *canvas, const Scene *scene);

// words.c
void draw_words(Canvas *canvas, const Scene *scene);

// Where a distance from the left wall is on the bars.
static inline double bar_x(const Scene *scene, double distance) {
    return scene->layout.frame.x + (distance - scene->whole.start) * scene->whole.zoom;
}

static inline bool is_lifted(const Drawing *drawing, size_t slot) {
    return drawing->track == 0 && drawing->scene->lift.active && drawing->scene->lift.slot == slot;
}

#endif
