#include "app/interaction/hit_test.h"

#include "app/view/compose.h"
#include "app/view/viewport.h"
#include "app/workspace/rules.h"

// In points. It is a little more than the handle that is drawn, so that the handle is easy to hit.
static const double HANDLE_REACH = 9;
// In points. A fingertip is about 44 wide, and finds a disk within a smaller ring, so that gaps can be
// tapped.
static const double FINGER_HANDLE_REACH = 22, FINGER_REACH = 12, PROBE_STEP = 3;
// Slow enough for the eye to follow each support.
static const double SLIDE_SECONDS = 0.45;

// A partition disk is tiny, so its number is a grip too.
size_t hit_disk(const Scene *scene, Point pointer) {
    // A question is about places, and a disk beside one must not draw the finger away.
    if (scene->step && scene->step->asking)
        return SIZE_MAX;
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[0].placed, pointer.y);
    const size_t numbered = scene_number_at(scene, pointer);
    return numbered != SIZE_MAX ? numbered : lane_disk_at(&lane, pointer);
}

size_t hit_place(const Workspace *workspace, Point pointer) {
    Scene scene;
    compose_scene(workspace, NULL, &scene);
    return scene_place_at(&scene, pointer);
}

// The selected disk as it is drawn, which under the coverage is in the greedy's placement. Returns false if
// it has no handle.
static bool find_handled(const Workspace *workspace, Lane *lane, size_t *slot) {
    *slot = workspace->selection.slot;
    if (*slot == SIZE_MAX || run_is_marked(workspace->selection.run) || !rules_allow(workspace, MAY_RESIZE))
        return false;
    *lane = viewport_lane_of(workspace, *slot);
    if (workspace_shows_coverage(workspace)) {
        lane->placed = &workspace->results.of[COINSHELF_GREEDY].placed;
        *slot = slot_of_id(lane->placed->id, lane->placed->count, workspace->selection.disk);
    }
    return *slot != SIZE_MAX;
}

bool hit_handle(const Workspace *workspace, Point pointer) {
    Lane lane;
    size_t slot;
    if (!find_handled(workspace, &lane, &slot))
        return false;
    const Point handle = scene_handle(&lane, slot);
    return hypot(pointer.x - handle.x, pointer.y - handle.y) <= HANDLE_REACH;
}

// A small disk must still be dragged, so its handle takes only what is nearer to it than to the centre.
static bool aim_at_handle(const Workspace *workspace, Point finger, Point *handle) {
    Lane lane;
    size_t slot;
    if (!find_handled(workspace, &lane, &slot))
        return false;
    const Point centre = lane_disk(&lane, NULL, slot).centre;
    *handle = scene_handle(&lane, slot);
    return hypot(finger.x - handle->x, finger.y - handle->y) <=
           cs_min(FINGER_HANDLE_REACH, hypot(finger.x - centre.x, finger.y - centre.y));
}

Point hit_aim(const Workspace *workspace, Point finger) {
    static const Point ways[] = {{0, 1},     {0, -1},     {1, 0},      {-1, 0},
                                 {0.7, 0.7}, {-0.7, 0.7}, {0.7, -0.7}, {-0.7, -0.7}};
    Point handle;
    if (aim_at_handle(workspace, finger, &handle))
        return handle;
    Scene scene;
    compose_scene(workspace, NULL, &scene);
    for (int ring = 0; ring * PROBE_STEP <= FINGER_REACH; ring++) {
        for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
            const Point probe = {finger.x + ways[i].x * ring * PROBE_STEP,
                                 finger.y + ways[i].y * ring * PROBE_STEP};
            const Lane lane = viewport_lane_at(workspace, probe);
            if (hit_disk(&scene, probe) != SIZE_MAX ||
                (scene.layers[LAYER_SUPPORTS] &&
                 rect_contains(scene_support_band(&scene.layout, &lane), probe)))
                return probe;
        }
    }
    return finger;
}

bool hit_grips(const Workspace *workspace, Point pointer) {
    Scene scene;
    compose_scene(workspace, NULL, &scene);
    return !workspace_shows_steps(workspace) &&
           (hit_handle(workspace, pointer) || hit_disk(&scene, pointer) != SIZE_MAX);
}

void hit_hover(Scene *scene, Point pointer) {
    if (scene->step || !rect_contains(scene->layout.frame, pointer))
        return;
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[scene->front].placed, pointer.y);
    if (scene->coverage.found) {
        if (pointer.y > lane.floor && pointer.y < rect_bottom(scene->layout.apron))
            scene->coverage.pointed = scene_piece_at(scene, pointer.x);
        return;
    }
    scene->supports.pointed = scene->layers[LAYER_SUPPORTS] && lane.placed->count > 0 && !scene->groups &&
                              rect_contains(scene_support_band(&scene->layout, &lane), pointer);
    const size_t slot = scene->supports.pointed ? scene_support_at(scene, pointer)
                        : scene->front == 0     ? hit_disk(scene, pointer)
                                                : lane_disk_at(&lane, pointer);
    if (slot != SIZE_MAX)
        scene->hovered = lane.placed->id[slot];
    else if (scene->front == 0 && scene->layers[LAYER_GAPS])
        scene->hovered_gap = lane_gap_at(&lane, pointer);
}

bool hit_slide_supports(Workspace *workspace, Point pointer, double elapsed) {
    const SceneLayout layout = viewport_layout(workspace);
    const Lane lane = viewport_lane(workspace);
    double *const slide = &workspace->layers.supports_slide;
    // They slide only where the wall and all of them are in view.
    if (!workspace->layers.on[LAYER_SUPPORTS] || workspace->camera.zoomed || layout_wraps(&layout) ||
        workspace_shows_steps(workspace) || workspace_shows_coverage(workspace) ||
        workspace->construction.groups || workspace->previewing || workspace->placed.count == 0) {
        *slide = 0;
        return false;
    }
    const bool pointed = rect_contains(scene_support_band(&layout, &lane), pointer);
    *slide = cs_clamp(*slide + (pointed ? elapsed : -elapsed) / SLIDE_SECONDS, 0, 1);
    return pointed ? *slide < 1 : *slide > 0;
}
