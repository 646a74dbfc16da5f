#include "app/picture.h"

#include "app/describe.h"
#include "app/formula.h"
#include "app/gesture.h"
#include "app/run.h"
#include "app/tracks.h"

#include <string.h>

// The room on each side of an algorithm's steps for its candidates, as a share of the span.
static const double STEP_MARGIN = 0.05;
static const double QUEUE_HEIGHT = 50;

const Placement *picture_result(const App *app, size_t style) {
    if (style == COINSHELF_GIVEN || style >= tracks_count(app))
        return NULL;
    const Track track = tracks_describe(app, style);
    return track.stale || track.other_disks ? NULL : track.placed;
}

static Phrase caption_of(const App *app) {
    const Shelf *const shelf = document_shelf(&app->document);
    if (app->steps.active)
        return app->steps.caption;
    if (shelf->caption && shelf->show)
        return formula_expand(app, shelf->caption);
    return phrase("%s", shelf->caption ? shelf->caption : "");
}

static Rect take_top(Rect *area, double height) {
    const Rect top = {area->x, area->y, area->width, height};
    area->y += height;
    area->height -= height;
    return top;
}

void picture_arrange(App *app, Canvas *canvas, Rect area) {
    // Captions that change under the hand keep room to spare, so that the shelf holds still.
    const bool live = app->steps.active || document_shelf(&app->document)->show;
    app->caption = caption_of(app);
    double height = scene_caption_height(canvas, app->caption.text, area.width, live);
    if (live && (app->gesture.kind != GESTURE_NONE || app->staging.morphing) &&
        app->caption_area.width == area.width)
        height = cs_max(height, app->caption_area.height);
    app->caption_area = take_top(&area, cs_min(height, floor(area.height * 0.3)));
    app->queue_area = take_top(&area, app->steps.active && area.height > 5 * QUEUE_HEIGHT ? QUEUE_HEIGHT : 0);
    app->frame = area;
}

const Theme *picture_theme(const App *app) {
    return app->dark ? &dark_theme : &light_theme;
}

SceneLayout picture_layout(const App *app) {
    size_t styles[MAX_TRACKS], lanes = 1;
    const size_t count = tracks_shown(app, styles);
    for (size_t i = 1; i < count; i++)
        lanes += app->display.lanes && app->display.drawn[styles[i]];
    return scene_layout(app->frame, lanes, app->display.layers[LAYER_SPAN] ? count : 0);
}

Lane picture_lane(const App *app) {
    const SceneLayout layout = picture_layout(app);
    return lane_for(&layout, camera_view(&app->camera, &layout), &app->placed, 0);
}

Extent picture_extent(const App *app) {
    if (app->steps.active)
        return (Extent){app->steps.whole.span * (1 + 2 * STEP_MARGIN), 2 * app->placed.geometry.largest};
    Extent extent = {0, 0};
    size_t styles[MAX_TRACKS];
    for (size_t i = 0, count = tracks_shown(app, styles); i < count; i++) {
        const Track track = tracks_describe(app, styles[i]);
        const Placement *const row = track.placed;
        if (!track.stale)
            extent = (Extent){cs_max(extent.width, placement_span(row)),
                              cs_max(extent.height, 2 * row->geometry.largest)};
    }
    return extent;
}

static Phrase construction_remark(const App *app, const Placement *row) {
    const double aim = 2.0 * (double)(app->reduction.triples + 1);
    if (cs_meets_bound(placement_span(row), aim))
        return phrase("exactly 2(m + 1): every gap holds a triple of sum %llu",
                      (unsigned long long)app->reduction.target);
    return phrase("%s more than 2(m + 1) = %g", phrase_number(placement_span(row) - aim, 3).text, aim);
}

static Phrase remark(const App *app, const Placement *row, double zoom) {
    if (app->groups && !row->overlapping && !app->steps.active && !run_is_marked(app) &&
        !move_exists(app->hint.move))
        return construction_remark(app, row);
    if (gesture_is_editing(app))
        return phrase("%s%s", describe_change(app->gesture.span_before, placement_span(&app->placed)).text,
                      app->gesture.snapped ? " · it fills its gap exactly" : "");
    if (move_exists(app->hint.move))
        return describe_hint(app);
    if (run_is_marked(app))
        return phrase("with the run reversed: %s, %s", span_text(app->run.reversed_span).text,
                      describe_change(placement_span(&app->placed), app->run.reversed_span).text);
    const CsCheck *const check = &app->judging.check;
    if (row->overlapping)
        return phrase("%s, drawn in bold red", overlaps_text(check).text);
    if (row == &app->placed && !row->tight && check->waste_count > 0)
        return phrase("%s without the hatched waste", span_text(check->tight_span).text);
    if (row->count > 0 && row->geometry.largest * zoom < 1)
        return phrase("%s, drawn taller than they are at this zoom", phrase_counted(row->count, "disk").text);
    if (row->hidden == 0 || app->groups || app->staging.shows_roles)
        return phrase("%s", "");
    return phrase("%s hidden (yellow, heavy rim)", phrase_counted(row->hidden, "disk").text);
}

static void describe_supports(const App *app, Scene *scene) {
    if (app->placed.count == 0)
        return;
    scene->support_unit = app->unit_radius;
    if (app->groups || app->steps.active)
        return;
    scene->support_note = phrase("Supports, with %s as the unit, ", describe_id(app, app->unit_in_use).text);
    if (scene->layout.lanes > 1)
        phrase_append(&scene->support_note, "total %s in any order", span_text(app->support_total).text);
    else
        phrase_append(&scene->support_note, "cover %.0f %% of the span",
                      100 * app->support_total / placement_span(scene->tracks[0].placed));
}

static const char *empty_note(const App *app) {
    if (app->placed.count > 0)
        return NULL;
    if (!feed_ended(app->following.feed))
        return "Waiting for disks…";
    return "The shelf is empty. Double-click to add a disk, or paste some radii.";
}

// The view is shifted so that the disks keep their places while the left wall moves.
static void describe_step(const App *app, Scene *scene) {
    const Steps *const steps = &app->steps;
    const double shift = steps->offset + STEP_MARGIN * steps->whole.span;
    scene->tracks[0].placed = &steps->placed;
    scene->tracks[0].stale = false;
    scene->tracks[0].note = phrase("%s of %s", phrase_count(steps->placed.count).text,
                                   phrase_counted(steps->instance.count, "disk").text);
    scene->view.start -= shift;
    scene->whole.start -= shift;
    scene->step = &steps->picture;
    scene->hovered = steps->picture.placed;
    scene->layers[LAYER_SUPPORTS] = scene->layers[LAYER_GAPS] = false;
}

static void describe_tracks(const App *app, Scene *scene) {
    size_t styles[MAX_TRACKS];
    scene->track_count = tracks_shown(app, styles);
    for (size_t i = 0; i < scene->track_count; i++) {
        scene->tracks[i] = tracks_describe(app, styles[i]);
        if (styles[i] == COINSHELF_BEST && !scene->tracks[i].stale)
            scene->reference_span = placement_span(scene->tracks[i].placed);
    }
    scene->tracks[0].drawn = true;
    if (styles[0] != COINSHELF_GIVEN) {
        scene->glide = NULL;
        scene->was_at = NULL;
        scene->selected_slot = SIZE_MAX;
        scene->run = (DiskRun){0};
    }
    if (app->steps.active)
        describe_step(app, scene);
    const Placement *const row = scene->tracks[0].placed;
    if (app->groups && !app->steps.active && row->count == app->placed.count) {
        cs_reduction_decode(&app->reduction, row->id, row->count, app->groups);
        scene->groups = app->groups;
    }
}

void picture_describe(const App *app, Scene *scene) {
    const SceneLayout layout = picture_layout(app);
    *scene =
        (Scene){.theme = picture_theme(app),
                .layout = layout,
                .view = camera_view(&app->camera, &layout),
                .whole = view_fitted(&layout, app->camera.fit),
                .zoomed = app->camera.zoomed,
                .reduction = app->groups ? &app->reduction : NULL,
                .labels = &document_shelf(&app->document)->labels,
                .empty_note = empty_note(app),
                .caption = app->caption.text,
                .queue_area = app->queue_area,
                .roles_by_label = app->staging.shows_roles,
                .caption_area = app->caption_area,
                .shown_overlap = app->judging.shown,
                .was_at = gesture_is_editing(app) ? NULL : app->timeline.was_at,
                .selected_slot = app->selected,
                .hovered_gap = app->hovered_gap,
                .hovered = app->hovered,
                .handle = !run_is_marked(app) && !move_exists(app->hint.move),
                .hint = app->hint.move,
                .snap_radius = app->gesture.kind == GESTURE_RESIZE || app->staging.shows_fit ? app->room : 0,
                .run = app->run,
                .glide = &app->glide,
                .lift = gesture_lift(app)};
    memcpy(scene->layers, app->display.layers, sizeof scene->layers);
    describe_tracks(app, scene);
    scene->remark = remark(app, scene->tracks[0].placed, scene->view.zoom);
    describe_supports(app, scene);
}

Phrase picture_title(const App *app) {
    const char *const name = app->document.name;
    return phrase("%s%s — span %s — Coinshelf", phrase_excerpt(name, strlen(name), 256).text,
                  document_changed(&app->document) && !app->lesson.active ? "*" : "",
                  span_text(placement_span(app->steps.active ? &app->steps.placed : &app->placed)).text);
}
