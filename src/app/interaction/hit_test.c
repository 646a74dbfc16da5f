#include "app/interaction/hit_test.h"

#include "app/view/viewport.h"

// In points.
static const double HANDLE_REACH = 9;

// A partition disk is tiny, so its number is a grip too.
size_t hit_disk(const Scene *scene, Point pointer) {
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[0].placed, pointer.y);
    const size_t numbered = scene_number_at(scene, pointer);
    return numbered != SIZE_MAX ? numbered : lane_disk_at(&lane, pointer);
}

bool hit_handle(const Workspace *workspace, Point pointer) {
    if (workspace->selection.slot == SIZE_MAX || run_is_marked(workspace->selection.run))
        return false;
    const Lane lane = viewport_lane_of(workspace, workspace->selection.slot);
    const Point handle = scene_handle(&lane, workspace->selection.slot);
    return hypot(pointer.x - handle.x, pointer.y - handle.y) <= HANDLE_REACH;
}

void hit_hover(Scene *scene, Point pointer) {
    if (scene->step || !rect_contains(scene->layout.frame, pointer))
        return;
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[scene->front].placed, pointer.y);
    const size_t slot = scene->front == 0 ? hit_disk(scene, pointer) : lane_disk_at(&lane, pointer);
    if (slot != SIZE_MAX)
        scene->hovered = lane.placed->id[slot];
    else if (scene->front == 0 && scene->layers[LAYER_GAPS])
        scene->hovered_gap = lane_gap_at(&lane, pointer);
}
