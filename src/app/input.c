// The pointer on the scene, and typing about a disk.
#include "app/app.h"
#include "app/interaction/hit_test.h"
#include "app/view/compose.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/editing.h"
#include "app/workspace/lesson_pages.h"
#include "app/workspace/rules.h"
#include "app/workspace/selection.h"

#include <string.h>

// Enough of a refused text to recognise it.
enum { QUOTED_BYTES = 40 };

void app_point(App *app, Point pointer) {
    if (interaction_holds_pointer(&app->interaction))
        interaction_move(&app->interaction, app->shown, pointer);
    app->pointer = pointer;
}

void app_note_motion(App *app) {
    app->shown->setup.pointer_moved = true;
}

void app_press(App *app, Point pointer, bool extend, bool twice) {
    Workspace *const workspace = app->shown;
    app_end_interaction(app);
    // The disks there are those of the result, which cannot be moved.
    if (tracks_unpin(workspace))
        return;
    // Under the coverage, the disks are not where the user's order has them.
    extend &= !workspace_shows_coverage(workspace);
    twice &= !workspace_shows_coverage(workspace);
    const Lane lane = viewport_lane_at(workspace, pointer);
    const size_t slot = extend || twice ? lane_disk_at(&lane, pointer) : SIZE_MAX;
    if (extend && slot != SIZE_MAX && workspace->selection.slot != SIZE_MAX)
        select_run_to(workspace, slot);
    else if (extend)
        select_slot(workspace, slot);
    else if (twice && slot == SIZE_MAX && !workspace_shows_steps(workspace) &&
             !hit_handle(workspace, pointer) && rect_contains(lane.area, pointer) && pointer.y < lane.floor)
        edit_add_at(workspace, pointer, &app->random);
    else
        interaction_press(&app->interaction, workspace, pointer);
}

void app_hold_radius(App *app, double radius) {
    if (app->interaction.kind != INTERACTION_RESIZE)
        app_end_interaction(app);
    if (app->shown->selection.disk == CS_NONE || isnan(radius) || !rules_admit(app->shown, MAY_RESIZE))
        return;
    tracks_unpin(app->shown);
    interaction_hold_radius(&app->interaction, app->shown, radius);
}

void app_release(App *app) {
    interaction_release(&app->interaction, app->shown);
}

void app_let_go(App *app) {
    if (interaction_holds_pointer(&app->interaction))
        app_end_interaction(app);
}

void app_zoom(App *app, Point at, double factor) {
    const SceneLayout layout = viewport_layout(app->shown);
    if (app->interaction.kind != INTERACTION_RESIZE)
        camera_zoom(&app->shown->camera, &layout, at, factor);
}

void app_pan(App *app, double across) {
    const SceneLayout layout = viewport_layout(app->shown);
    if (app->interaction.kind != INTERACTION_RESIZE && app->shown->camera.zoomed)
        camera_pan(&app->shown->camera, &layout, (Point){across, 0});
}

void app_point_at_overview(App *app, Point pointer) {
    Scene scene;
    compose_scene(app->shown, NULL, &scene);
    const Lane whole = scene_overview(&scene);
    if (whole.area.width > 0)
        viewport_centre(app->shown, lane_position(&whole, pointer.x), 0);
}

void app_begin_typing(App *app) {
    Workspace *const workspace = app->shown;
    if (app->interaction.kind == INTERACTION_TYPING || workspace->selection.disk == CS_NONE)
        return;
    app_end_interaction(app);
    select_slot(workspace, workspace->selection.slot); // and no longer a run
    app->interaction = (Interaction){.kind = INTERACTION_TYPING, .disk = workspace->selection.disk};
}

// Why what was typed cannot be used; empty if it can.
static Phrase refusal(const Workspace *workspace, DiskProperty property, const char *text, double number,
                      double radius) {
    if (property == DISK_NAME)
        return strlen(text) > LABEL_MAX_BYTES ? phrase("A name has at most %d bytes.", LABEL_MAX_BYTES)
                                              : phrase("%s", "");
    if (!(number > 0))
        return phrase("“%s” is not a number above 0. Try 2.5, 1e3 or 33/100.",
                      phrase_excerpt(text, strlen(text), QUOTED_BYTES).text);
    if (!cs_radius_in_range(radius))
        return phrase("A radius must be between 1e-30 and 1e30.");
    if (!cs_meets_bound(radius_for_solver(workspace, radius), radius) ||
        !cs_meets_bound(radius, radius_for_solver(workspace, radius)))
        return phrase("The solver is fed multiples of %g. For finer radii, run stress with more --decimals.",
                      1 / workspace->attached.referee->steps_per_radius);
    return phrase("%s", "");
}

bool app_type(App *app, DiskProperty property, const char *text, double number) {
    Workspace *const workspace = app->shown;
    const size_t slot = slot_of_id(workspace->placed.id, workspace->placed.count, app->interaction.disk);
    const double radius = number * (property == DISK_SIZE ? number : property == DISK_DIAMETER ? 0.5 : 1);
    if (app->interaction.kind != INTERACTION_TYPING)
        return true;
    app_begin_attempt(app, ATTEMPT_TYPING);
    const Phrase refused = refusal(workspace, property, text, number, radius);
    if (refused.text[0]) {
        app_fail(app, "%s", refused.text);
        app->failed_attempt = ATTEMPT_TYPING;
    } else if (property == DISK_NAME) {
        edit_rename(workspace, slot, text);
    } else {
        edit_resize(workspace, slot, radius);
    }
    return !refused.text[0];
}

void app_type_caption(App *app, const char *text) {
    if (app->interaction.kind == INTERACTION_CAPTION)
        lesson_set_text(app->shown, app->interaction.page_text, text);
}
