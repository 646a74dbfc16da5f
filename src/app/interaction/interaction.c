#include "app/interaction/interaction.h"

#include "app/interaction/hit_test.h"
#include "app/view/compose.h"
#include "app/view/marks.h"
#include "app/view/viewport.h"
#include "app/workspace/editing.h"
#include "app/workspace/refresh.h"
#include "app/workspace/rules.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "core/slots.h"

// A hand that clicks moves by up to this many points, which must not start a drag.
static const double CLICK_SLOP = 4;
// A disk held within this many points of the edge scrolls the view, by SCROLL_SPEED points a second for each
// point that it is further out.
static const double SCROLL_MARGIN = 24, SCROLL_SPEED = 30;
// Within this many points, a resize snaps to the radius that fills the gap, which no hand could hit exactly.
static const double SNAP_REACH = 6;
// A dragged radius has no more digits than the pointer can tell apart.
enum { DRAGGED_DIGITS = 3 };
// In points. A disk that is picked up rises, and stays clear of the shelf, so that it is seen to be held.
static const double PICK_UP_RISE = 8, LEAST_CLEARANCE = 4;
// Slow enough for an audience to follow each disk as it changes size.
static const double MORPH_SECONDS = 2.4;

static void forget(Interaction *interaction) {
    if (interaction->kind == INTERACTION_DRAG) {
        free(interaction->drag.boundaries);
        free(interaction->drag.spans);
        interaction->drag.boundaries = interaction->drag.spans = NULL;
    }
    *interaction = (Interaction){0};
}

void interaction_end(Interaction *interaction, Workspace *workspace) {
    if (interaction->kind == INTERACTION_MORPH)
        notice_memory(&workspace->news, preview_morph(workspace, 1));
    else if (interaction->kind == INTERACTION_WORSEN)
        worsening_end(interaction->worsening, workspace);
    if (workspace->previewing) {
        viewport_begin_glide(workspace);
        workspace_refresh(workspace, interaction->kind == INTERACTION_DRAG ? CHANGE_ORDER : CHANGE_RADII,
                          NULL);
    }
    forget(interaction);
    camera_let_go(&workspace->camera, workspace->now);
}

static void end_unless(bool enough_memory, Interaction *interaction, Workspace *workspace) {
    if (!notice_memory(&workspace->news, enough_memory))
        interaction_end(interaction, workspace);
}

static double distance_at(const Workspace *workspace, Point pointer) {
    const Lane lane = viewport_lane_at(workspace, pointer);
    return lane_position(&lane, pointer.x) - workspace->placed.geometry.left;
}

void interaction_press(Interaction *interaction, Workspace *workspace, Point pointer) {
    Scene scene;
    compose_scene(workspace, NULL, &scene);
    const bool on_handle = hit_handle(workspace, pointer);
    size_t slot = on_handle ? workspace->selection.slot : hit_disk(&scene, pointer);
    if (workspace_shows_coverage(workspace) && !on_handle && slot != SIZE_MAX)
        slot = slot_of_id(workspace->placed.id, workspace->placed.count, scene.tracks[0].placed->id[slot]);
    if (workspace_steps(workspace)->of_page && slot != SIZE_MAX) {
        notice_tell(&workspace->news,
                    "On this page the algorithm places the disks. Go on to see its next step.");
        return;
    }
    if (workspace_shows_steps(workspace) && slot != SIZE_MAX) {
        select_steps(workspace, COINSHELF_GIVEN);
        notice_tell(&workspace->news, "These are the disks in your own order again.");
        return;
    }
    *interaction = (Interaction){
        INTERACTION_PRESS,
        slot == SIZE_MAX ? CS_NONE : workspace->placed.id[slot],
        pointer,
        pointer,
        placement_span(&workspace->placed),
        (on_handle ? viewport_lane_of(workspace, slot) : viewport_lane_at(workspace, pointer)).floor,
        .press = {on_handle, distance_at(workspace, pointer)}};
    workspace->camera.held_rows = scene.layout.rows;
    if (slot != SIZE_MAX && !on_handle)
        select_slot(workspace, slot);
}

static bool pick_up(Interaction *interaction, const Workspace *workspace) {
    const Placement *const placed = &workspace->placed;
    const size_t from = workspace->selection.slot;
    const double distance = interaction->press.distance;
    Drag *const drag = &interaction->drag;
    interaction->kind = INTERACTION_DRAG;
    *drag = (Drag){.from_slot = from,
                   .pressed_distance = distance,
                   .grip = distance - (placed->x[from] - placed->geometry.left),
                   .boundaries = NEW_ARRAY(double, placed->count),
                   .spans = NEW_ARRAY(double, placed->count),
                   .best_slot = from,
                   .swaps = workspace_is_partition_disk(workspace, interaction->disk)};
    if (!drag->boundaries || !drag->spans || !cs_slot_spans(placed->radius, placed->count, from, drag->spans))
        return false;
    for (size_t i = 0; i + 1 < placed->count; i++)
        drag->boundaries[i] = placed->x[i + (i >= from)] - placed->geometry.left;
    for (size_t i = 0; i < placed->count; i++) {
        drag->worst_span = cs_max(drag->worst_span, drag->spans[i]);
        if (drag->spans[i] < drag->spans[drag->best_slot] * (1 - ROUNDING_NOISE))
            drag->best_slot = i;
    }
    return true;
}

// Where the held disk's footpoint is. It starts where it stood, so that picking up changes nothing, and
// slides under the pointer as that moves away, so that every slot can be reached.
static double held_footpoint(const Interaction *interaction, const Workspace *workspace) {
    const Drag *const drag = &interaction->drag;
    const double at = distance_at(workspace, interaction->pointer);
    return at - copysign(cs_max(0, fabs(drag->grip) - fabs(at - drag->pressed_distance) / 2), drag->grip);
}

// The number under the pointer, or else the number whose disk is nearest to it.
static size_t partition_slot_at(const Workspace *workspace, Point pointer) {
    const Placement *const placed = &workspace->placed;
    Scene scene;
    compose_scene(workspace, NULL, &scene);
    size_t nearest = scene_number_at(&scene, pointer);
    const double at = distance_at(workspace, pointer) + placed->geometry.left;
    const bool on_number = nearest != SIZE_MAX;
    for (size_t slot = 0; !on_number && slot < placed->count; slot++)
        if (workspace_is_partition_disk(workspace, placed->id[slot]) &&
            (nearest == SIZE_MAX || fabs(placed->x[slot] - at) < fabs(placed->x[nearest] - at)))
            nearest = slot;
    return nearest;
}

static void carry(Interaction *interaction, Workspace *workspace) {
    const Drag *const drag = &interaction->drag;
    const size_t slot = drag->swaps ? partition_slot_at(workspace, interaction->pointer)
                                    : count_below(drag->boundaries, workspace->placed.count - 1,
                                                  held_footpoint(interaction, workspace));
    if (slot != workspace->selection.slot)
        end_unless(preview_move(workspace, slot, drag->swaps), interaction, workspace);
}

static double selected_distance(const Workspace *workspace) {
    return workspace->placed.x[workspace->selection.slot] - workspace->placed.geometry.left;
}

// The scale stays, and so does the disk's footpoint on the screen, so its handle stays under the pointer
// while it pushes the others and the walls aside.
static void show_radius(Interaction *interaction, Workspace *workspace, double radius) {
    if (radius == workspace->placed.radius[workspace->selection.slot])
        return;
    const double before = selected_distance(workspace);
    const bool shown = preview_radius(workspace, radius);
    if (shown && !workspace_shows_coverage(workspace))
        camera_slide(&workspace->camera, selected_distance(workspace) - before);
    end_unless(shown, interaction, workspace);
}

void interaction_hold_radius(Interaction *interaction, Workspace *workspace, double radius) {
    if (interaction->kind != INTERACTION_RESIZE) {
        *interaction = (Interaction){
            INTERACTION_RESIZE, workspace->selection.disk, .span_before = placement_span(&workspace->placed),
            .resize = {.radius_before = workspace->placed.radius[workspace->selection.slot]}};
        workspace->camera.held_rows = viewport_layout(workspace).rows;
    }
    radius = radius_for_solver(workspace, cs_clamp(radius, COINSHELF_MIN_RADIUS, COINSHELF_MAX_RADIUS));
    interaction->resize.snapped = radius == rules_room(workspace);
    if (radius != workspace->placed.radius[workspace->selection.slot])
        end_unless(preview_radius(workspace, radius), interaction, workspace);
    // The pointer is not on the handle, so the wall can stay, and the view can widen to hold the shelf.
    const Extent fit = workspace->camera.fit, needed = viewport_extent(workspace);
    if (!workspace->camera.zoomed)
        camera_fit(&workspace->camera,
                   (Extent){cs_max(fit.width, needed.width), cs_max(fit.height, needed.height)});
}

// The radius grows in proportion to the handle's height, which for a tiny disk is above its top.
static void stretch(Interaction *interaction, Workspace *workspace) {
    Resize *const resize = &interaction->resize;
    const double floor = interaction->pressed_floor, height = cs_max(2, floor - interaction->pointer.y);
    const double radius_per_point = resize->radius_before / cs_max(2, floor - interaction->pressed_at.y);
    const double room = rules_room(workspace);
    resize->snapped = cs_radius_in_range(room) && radius_for_solver(workspace, room) == room &&
                      fabs(room / radius_per_point - height) <= SNAP_REACH;
    const double radius =
        resize->snapped
            ? room
            : radius_for_solver(workspace, rounded_radius(height * radius_per_point, DRAGGED_DIGITS));
    show_radius(interaction, workspace, radius);
}

static void leave_press(Interaction *interaction, Workspace *workspace) {
    if (interaction->disk == CS_NONE) {
        interaction->kind = INTERACTION_PAN;
    } else if (!interaction->press.on_handle && workspace_shows_coverage(workspace)) {
        notice_tell(&workspace->news,
                    "The greedy places the disks here. Resize one by its handle, or switch Coverage off.");
        interaction_end(interaction, workspace);
    } else if (!interaction->press.on_handle && !rules_admit(workspace, MAY_ORDER)) {
        interaction_end(interaction, workspace);
    } else if (interaction->press.on_handle) {
        interaction->kind = INTERACTION_RESIZE;
        interaction->resize =
            (Resize){workspace->placed.radius[workspace->selection.slot], .by_handle = true};
    } else {
        end_unless(pick_up(interaction, workspace), interaction, workspace);
    }
}

void interaction_move(Interaction *interaction, Workspace *workspace, Point pointer) {
    if (interaction->kind == INTERACTION_PRESS) {
        if (hypot(pointer.x - interaction->pressed_at.x, pointer.y - interaction->pressed_at.y) < CLICK_SLOP)
            return;
        leave_press(interaction, workspace);
    }
    const Point step = {pointer.x - interaction->pointer.x, pointer.y - interaction->pointer.y};
    const SceneLayout layout = viewport_layout(workspace);
    interaction->pointer = pointer;
    workspace->busy_at = workspace->now;
    if (interaction->kind == INTERACTION_DRAG)
        carry(interaction, workspace);
    else if (interaction->kind == INTERACTION_RESIZE && interaction->resize.by_handle)
        stretch(interaction, workspace);
    else if (interaction->kind == INTERACTION_PAN)
        camera_pan(&workspace->camera, &layout, step);
}

void interaction_release(Interaction *interaction, Workspace *workspace) {
    const Interaction was = *interaction;
    const size_t slot = workspace->selection.slot;
    if (was.kind == INTERACTION_DRAG && slot != was.drag.from_slot)
        workspace_edit(workspace, (Edit){.kind = was.drag.swaps ? EDIT_SWAP : EDIT_MOVE,
                                         .slot = was.drag.from_slot,
                                         .other_slot = slot});
    else if (was.kind == INTERACTION_RESIZE)
        edit_resize(workspace, slot, workspace->placed.radius[slot]);
    else if (was.kind == INTERACTION_PRESS && steps_await_answer(workspace_steps(workspace)))
        timeline_answer(workspace, hit_place(workspace, was.pressed_at));
    else if (was.kind == INTERACTION_PRESS && was.disk == CS_NONE)
        select_slot(workspace, SIZE_MAX);
    interaction_end(interaction, workspace);
}

void interaction_begin_morph(Interaction *interaction, Workspace *workspace) {
    *interaction = (Interaction){INTERACTION_MORPH, .morph_since = workspace->now};
    workspace->setup.morph_due = false;
    end_unless(preview_morph(workspace, 0), interaction, workspace);
}

void interaction_begin_worsening(Interaction *interaction, Workspace *workspace, coinshelf_algorithm method) {
    Worsening *const worsening = worsening_begin(workspace, method);
    if (worsening)
        *interaction = (Interaction){INTERACTION_WORSEN, CS_NONE, .worsening = worsening};
}

static bool scroll_at_edge(Interaction *interaction, Workspace *workspace, double elapsed) {
    const SceneLayout layout = viewport_layout(workspace);
    const double x = interaction->pointer.x, start = workspace->camera.view.start;
    const double beyond =
        x - cs_clamp(x, layout.frame.x + SCROLL_MARGIN, rect_right(layout.frame) - SCROLL_MARGIN);
    if (beyond == 0)
        return false;
    camera_pan(&workspace->camera, &layout, (Point){-beyond * SCROLL_SPEED * elapsed, 0});
    carry(interaction, workspace);
    return workspace->camera.view.start != start || elapsed == 0;
}

bool interaction_tick(Interaction *interaction, Workspace *workspace, double elapsed) {
    if (interaction->kind == INTERACTION_WORSEN) {
        if (!worsening_tick(interaction->worsening, workspace))
            interaction_end(interaction, workspace);
        return true;
    }
    if (interaction->kind != INTERACTION_MORPH)
        return interaction->kind == INTERACTION_DRAG && workspace->camera.zoomed &&
               scroll_at_edge(interaction, workspace, elapsed);
    const double time = (workspace->now - interaction->morph_since) / MORPH_SECONDS;
    if (time >= 1 || !preview_morph(workspace, easing_both_ends(time)))
        interaction_end(interaction, workspace);
    return true;
}

Lift interaction_lift(const Interaction *interaction, const Workspace *workspace) {
    const Drag *const drag = &interaction->drag;
    const Lane lane = viewport_lane_at(workspace, interaction->pointer);
    const size_t slot = workspace->selection.slot;
    Point centre =
        lane_centre(&lane, held_footpoint(interaction, workspace) + workspace->placed.geometry.left,
                    workspace->placed.radius[slot]);
    const double grip_height = interaction->pressed_floor - interaction->pressed_at.y;
    centre.y += cs_min(interaction->pointer.y + grip_height - lane.floor - PICK_UP_RISE, -LEAST_CLEARANCE);
    return (Lift){true,
                  slot,
                  centre,
                  drag->swaps || rules_withhold(workspace) || marks_rows(workspace) > 0 ? NULL : drag->spans,
                  drag->boundaries,
                  drag->best_slot,
                  drag->worst_span};
}
