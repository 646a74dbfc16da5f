#include "app/gesture.h"

#include "app/editing.h"
#include "app/picture.h"
#include "app/run.h"
#include "base/memory.h"
#include "core/slots.h"

// In points.
static const double CLICK_SLOP = 4, SCROLL_MARGIN = 24, SCROLL_SPEED = 30, HANDLE_REACH = 9, SNAP_REACH = 6;

static double distance_at(const Lane *lane, double screen_x) {
    return lane_position(lane, screen_x) - lane->placed->geometry.left;
}

// A partition disk is tiny, so its number is a grip too.
static size_t slot_under(const Scene *scene, Point pointer) {
    const Lane lane = scene_lane(scene, 0);
    const size_t numbered = scene_number_at(scene, pointer);
    return numbered != SIZE_MAX ? numbered : lane_disk_at(&lane, pointer);
}

void gesture_hover(App *app, Point pointer) {
    Scene scene;
    picture_describe(app, &scene);
    app->pointer = pointer;
    app->hovered = CS_NONE;
    app->hovered_gap = SIZE_MAX;
    if (app->steps.active)
        return;
    for (size_t i = 0; i < (scene.layout.lanes > 1 ? scene.track_count : 1); i++) {
        const Lane lane = scene_lane(&scene, i);
        if (!scene.tracks[i].drawn || scene.tracks[i].stale)
            continue;
        const size_t slot = i == 0 ? slot_under(&scene, pointer) : lane_disk_at(&lane, pointer);
        if (slot != SIZE_MAX)
            app->hovered = lane.placed->id[slot];
        else if (i == 0 && scene.layers[LAYER_GAPS])
            app->hovered_gap = lane_gap_at(&lane, pointer);
    }
}

bool gesture_on_handle(const App *app, Point pointer) {
    if (app->selected == SIZE_MAX || run_is_marked(app))
        return false;
    const Lane lane = picture_lane(app);
    const Point handle = scene_handle(&lane, app->selected);
    return hypot(pointer.x - handle.x, pointer.y - handle.y) <= HANDLE_REACH;
}

void gesture_extend(App *app, Point pointer) {
    staging_finish(app);
    const Lane lane = picture_lane(app);
    const size_t slot = lane_disk_at(&lane, pointer);
    if (slot != SIZE_MAX && app->selected != SIZE_MAX)
        run_extend(app, slot);
    else
        app_select(app, slot);
}

void gesture_double_click(App *app, Point pointer) {
    const Lane lane = picture_lane(app);
    if (!app->steps.active && !app->staging.morphing && lane_disk_at(&lane, pointer) == SIZE_MAX &&
        !gesture_on_handle(app, pointer) && rect_contains(lane.area, pointer) && pointer.y < lane.floor)
        edit_add_at(app, pointer);
    else
        gesture_press(app, pointer);
}

// Touching a disk of an algorithm's step brings the shelf itself back.
static bool leaves_steps(App *app, Point pointer) {
    Scene scene;
    picture_describe(app, &scene);
    const Lane lane = scene_lane(&scene, 0);
    if (lane_disk_at(&lane, pointer) != SIZE_MAX)
        steps_end(app);
    else
        app->gesture = (Gesture){
            .kind = GESTURE_PRESS, .pressed_at = pointer, .pointer = pointer, .from_slot = SIZE_MAX};
    return !app->steps.active;
}

void gesture_press(App *app, Point pointer) {
    gesture_cancel(app);
    staging_finish(app);
    if (app->steps.active) {
        if (leaves_steps(app, pointer))
            app_tell(app, "These are the disks in your own order again.");
        return;
    }
    const Lane lane = picture_lane(app);
    Scene scene;
    picture_describe(app, &scene);
    const bool on_handle = gesture_on_handle(app, pointer);
    const size_t slot = on_handle ? app->selected : slot_under(&scene, pointer);
    app->gesture = (Gesture){.kind = GESTURE_PRESS,
                             .pressed_at = pointer,
                             .pointer = pointer,
                             .from_slot = slot,
                             .pressed_position = distance_at(&lane, pointer.x),
                             .span_before = placement_span(&app->placed),
                             .radius_before = on_handle ? app->placed.radius[slot] : 0};
    if (slot != SIZE_MAX && !on_handle)
        app_select(app, slot);
}

static bool pick_up(App *app) {
    Gesture *const gesture = &app->gesture;
    const Placement *const row = &app->placed;
    const size_t from = gesture->from_slot;
    gesture->boundaries = NEW_ARRAY(double, row->count);
    gesture->spans = NEW_ARRAY(double, row->count);
    if (!gesture->boundaries || !gesture->spans ||
        !cs_slot_spans(row->radius, row->count, from, gesture->spans))
        return false;
    for (size_t i = 0; i + 1 < row->count; i++)
        gesture->boundaries[i] = row->x[i + (i >= from)] - row->geometry.left;
    gesture->best_slot = from;
    for (size_t i = 0; i < row->count; i++) {
        gesture->worst_span = cs_max(gesture->worst_span, gesture->spans[i]);
        if (gesture->spans[i] < gesture->spans[gesture->best_slot] * (1 - CS_PROOF_TOLERANCE / 1000))
            gesture->best_slot = i;
    }
    gesture->grip = gesture->pressed_position - (row->x[from] - row->geometry.left);
    gesture->kind = GESTURE_MOVE;
    gesture->swaps = app_is_partition_disk(app, row->id[from]);
    app->hovered = row->id[from];
    return true;
}

// Where the held disk's footpoint is. It starts where it stood, so that picking up changes nothing, and
// slides under the pointer as that moves away, so that every slot can be reached.
static double held_footpoint(const App *app, const Lane *lane) {
    const Gesture *const gesture = &app->gesture;
    const double at = distance_at(lane, gesture->pointer.x);
    const double grip_left = cs_max(0, fabs(gesture->grip) - fabs(at - gesture->pressed_position) / 2);
    return at - copysign(grip_left, gesture->grip);
}

static size_t nearest_partition_slot(const App *app, size_t slot) {
    const Shelf *const shelf = document_shelf(&app->document);
    for (size_t away = 0;; away++) {
        if (away <= slot && app_is_partition_disk(app, shelf->id[slot - away]))
            return slot - away;
        if (slot + away < shelf->count && app_is_partition_disk(app, shelf->id[slot + away]))
            return slot + away;
    }
}

// The row becomes the document's shelf with two disks exchanged.
static bool swap_into(App *app, size_t slot) {
    const Shelf *const shelf = document_shelf(&app->document);
    Placement *const row = &app->placed;
    const size_t from = app->gesture.from_slot;
    for (size_t i = 0; i < row->count; i++) {
        const size_t source = i == slot ? from : i == from ? slot : i;
        row->radius[i] = shelf->radius[source];
        row->id[i] = shelf->id[source];
    }
    return placement_tighten(row);
}

static void carry(App *app) {
    const Gesture *const gesture = &app->gesture;
    Placement *const row = &app->placed;
    const Lane lane = picture_lane(app);
    size_t slot = count_below(gesture->boundaries, row->count - 1, held_footpoint(app, &lane));
    if (gesture->swaps)
        slot = nearest_partition_slot(app, slot);
    if (slot == app->selected)
        return;
    app_begin_glide(app);
    const size_t from = app->selected;
    app->selected = slot;
    if (!(gesture->swaps ? swap_into(app, slot) : placement_move(row, from, slot))) {
        gesture_cancel(app);
        app_out_of_memory(app);
    }
}

// The radius grows in proportion to the handle's height, which for a tiny disk is above its top.
static void stretch(App *app) {
    Gesture *const gesture = &app->gesture;
    const double floor = picture_lane(app).floor, height = cs_max(2, floor - gesture->pointer.y);
    const double radius_per_point = gesture->radius_before / cs_max(2, floor - gesture->pressed_at.y);
    gesture->snapped =
        cs_radius_in_range(app->room) && fabs(app->room / radius_per_point - height) <= SNAP_REACH;
    const double radius = gesture->snapped ? app->room : rounded_radius(height * radius_per_point, 3);
    if (radius == app->placed.radius[app->selected])
        return;
    if (!placement_set_radius(&app->placed, app->selected, radius)) {
        gesture_cancel(app);
        app_out_of_memory(app);
        return;
    }
    app_radii_changed(app);
}

void gesture_move(App *app, Point pointer) {
    Gesture *const gesture = &app->gesture;
    if (gesture->kind == GESTURE_PRESS) {
        if (hypot(pointer.x - gesture->pressed_at.x, pointer.y - gesture->pressed_at.y) < CLICK_SLOP)
            return;
        if (gesture->from_slot == SIZE_MAX) {
            gesture->kind = GESTURE_PAN;
        } else if (gesture->radius_before > 0) {
            gesture->kind = GESTURE_RESIZE;
            hint_forget(&app->hint);
        } else if (!pick_up(app)) {
            gesture_end(app);
            app_out_of_memory(app);
        }
    }
    const Point step = {pointer.x - gesture->pointer.x, pointer.y - gesture->pointer.y};
    const SceneLayout layout = picture_layout(app);
    gesture->pointer = pointer;
    if (gesture->kind == GESTURE_MOVE)
        carry(app);
    else if (gesture->kind == GESTURE_RESIZE)
        stretch(app);
    else if (gesture->kind == GESTURE_PAN)
        camera_pan(&app->camera, &layout, step);
}

bool gesture_scroll(App *app, double seconds) {
    if (app->gesture.kind != GESTURE_MOVE || !app->camera.zoomed)
        return false;
    const SceneLayout layout = picture_layout(app);
    const double x = app->gesture.pointer.x, start = app->camera.view.start;
    const double beyond =
        x - cs_clamp(x, app->frame.x + SCROLL_MARGIN, rect_right(app->frame) - SCROLL_MARGIN);
    if (beyond == 0)
        return false;
    camera_pan(&app->camera, &layout, (Point){-beyond * SCROLL_SPEED * seconds, 0});
    carry(app);
    return app->camera.view.start != start || seconds == 0;
}

Lift gesture_lift(const App *app) {
    const Gesture *const gesture = &app->gesture;
    if (gesture->kind != GESTURE_MOVE)
        return (Lift){0};
    const Lane lane = picture_lane(app);
    Point centre = lane_centre(&lane, held_footpoint(app, &lane) + app->placed.geometry.left,
                               app->placed.radius[app->selected]);
    centre.y += cs_min(gesture->pointer.y - gesture->pressed_at.y - 8, -4);
    return (Lift){true,
                  app->selected,
                  centre,
                  gesture->swaps ? NULL : gesture->spans,
                  gesture->boundaries,
                  gesture->best_slot,
                  gesture->worst_span};
}

void gesture_end(App *app) {
    free(app->gesture.boundaries);
    free(app->gesture.spans);
    app->gesture = (Gesture){0};
}

void gesture_cancel(App *app) {
    const GestureKind kind = app->gesture.kind;
    gesture_end(app);
    if (kind == GESTURE_MOVE || kind == GESTURE_RESIZE) {
        app_begin_glide(app);
        app_refresh(app, kind == GESTURE_MOVE ? CHANGE_ORDER : CHANGE_RADII);
    }
}

void gesture_release(App *app) {
    const GestureKind kind = app->gesture.kind;
    const size_t from = app->gesture.from_slot;
    if (kind == GESTURE_MOVE && app->selected != from) {
        const EditKind edit = app->gesture.swaps ? EDIT_SWAP : EDIT_MOVE;
        gesture_end(app);
        app_edit(app, (Edit){.kind = edit, .slot = from, .other_slot = app->selected});
        return;
    }
    if (kind == GESTURE_RESIZE && app->placed.radius[from] != app->gesture.radius_before) {
        gesture_end(app);
        edit_resize_selected(app, app->placed.radius[from]);
        return;
    }
    if (kind == GESTURE_PRESS && from == SIZE_MAX)
        app_select(app, SIZE_MAX);
    gesture_cancel(app);
}
