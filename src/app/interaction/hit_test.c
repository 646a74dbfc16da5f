#include "app/interaction/hit_test.h"

#include "app/view/viewport.h"

// In points.
static const double HANDLE_REACH = 9;

// A partition disk is tiny, so its number is a grip too.
size_t hit_disk(const Scene *scene, Point pointer) {
    const Lane lane = scene_lane(scene, 0);
    const size_t numbered = scene_number_at(scene, pointer);
    return numbered != SIZE_MAX ? numbered : lane_disk_at(&lane, pointer);
}

bool hit_handle(const Workspace *workspace, Point pointer) {
    if (workspace->selection.slot == SIZE_MAX || run_is_marked(workspace->selection.run))
        return false;
    const Lane lane = viewport_lane(workspace);
    const Point handle = scene_handle(&lane, workspace->selection.slot);
    return hypot(pointer.x - handle.x, pointer.y - handle.y) <= HANDLE_REACH;
}

void hit_hover(Scene *scene, Point pointer) {
    if (scene->step || !rect_contains(scene->layout.frame, pointer))
        return;
    for (size_t i = 0; i < (scene->layout.lanes > 1 ? scene->track_count : 1); i++) {
        const Lane lane = scene_lane(scene, i);
        if (!scene->tracks[i].drawn || scene->tracks[i].stale)
            continue;
        const size_t slot = i == 0 ? hit_disk(scene, pointer) : lane_disk_at(&lane, pointer);
        if (slot != SIZE_MAX)
            scene->hovered = lane.placed->id[slot];
        else if (i == 0 && scene->layers[LAYER_GAPS])
            scene->hovered_gap = lane_gap_at(&lane, pointer);
    }
}
