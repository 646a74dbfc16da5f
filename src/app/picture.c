#include "app/picture.h"

#include "app/describe.h"
#include "app/gesture.h"
#include "app/run.h"
#include "app/tracks.h"

#include <string.h>

const Row *picture_result(const App *app, size_t style) {
    if (style == COINSHELF_GIVEN || style >= tracks_count(app))
        return NULL;
    const Track track = tracks_describe(app, style);
    return track.stale || track.other_disks ? NULL : track.row;
}

static const char *caption_of(const App *app) {
    return document_shelf(&app->document)->caption;
}

void picture_arrange(App *app, Canvas *canvas, Rect area) {
    app->caption_area = area;
    app->caption_area.height =
        cs_min(scene_caption_height(canvas, caption_of(app), area.width), floor(area.height * 0.3));
    app->frame =
        (Rect){area.x, rect_bottom(app->caption_area), area.width, area.height - app->caption_area.height};
}

const Theme *picture_theme(const App *app) {
    return app->dark ? &dark_theme : &light_theme;
}

SceneLayout picture_layout(const App *app) {
    size_t lanes = 1;
    for (size_t i = 1; i < tracks_count(app); i++)
        lanes += app->display.lanes && app->display.drawn[i];
    return scene_layout(app->frame, lanes, app->display.layers[LAYER_SPAN] ? tracks_count(app) : 0);
}

Lane picture_lane(const App *app) {
    const SceneLayout layout = picture_layout(app);
    return lane_for(&layout, camera_view(&app->camera, &layout), &app->row, 0);
}

Extent picture_extent(const App *app) {
    Extent extent = {row_span(&app->row), 2 * app->row.placement.largest};
    for (size_t i = 1; i < tracks_count(app); i++) {
        const Track track = tracks_describe(app, i);
        const Row *const row = track.row;
        if (!track.stale)
            extent = (Extent){cs_max(extent.width, row_span(row)),
                              cs_max(extent.height, 2 * row->placement.largest)};
    }
    return extent;
}

static Phrase remark(const App *app, double zoom) {
    if (gesture_is_editing(app))
        return phrase("%s%s", describe_change(app->gesture.span_before, row_span(&app->row)).text,
                      app->gesture.snapped ? " · it fills its gap exactly" : "");
    if (move_exists(app->hint.move))
        return describe_hint(app);
    if (run_is_marked(app))
        return phrase("with the run reversed: %s, %s", span_text(app->run.reversed_span).text,
                      describe_change(row_span(&app->row), app->run.reversed_span).text);
    const CsCheck *const check = &app->judging.check;
    if (app->row.overlapping)
        return phrase("%s, drawn in bold red", overlaps_text(check).text);
    if (!app->row.tight && check->waste_count > 0)
        return phrase("%s without the hatched waste", span_text(check->tight_span).text);
    if (app->row.placement.largest * zoom < 1)
        return phrase("%s, drawn taller than they are: zoom in to see them",
                      phrase_counted(app->row.count, "disk").text);
    if (app->row.hidden == 0)
        return phrase("%s", "");
    return phrase("%s hidden, shown in yellow with a heavier rim",
                  phrase_counted(app->row.hidden, "disk").text);
}

static void describe_supports(const App *app, Scene *scene) {
    if (app->row.count == 0)
        return;
    scene->support_unit = app->unit_radius;
    scene->support_note =
        phrase("Supports, with %s as the unit, cover %.0f %% of your span",
               describe_id(app, app->unit_in_use).text, 100 * app->support_total / row_span(&app->row));
}

static const char *empty_note(const App *app) {
    if (app->row.count > 0)
        return NULL;
    if (!feed_ended(app->following.feed))
        return "Waiting for disks…";
    return "The shelf is empty. Double-click to add a disk, or paste some radii.";
}

void picture_describe(const App *app, Scene *scene) {
    const SceneLayout layout = picture_layout(app);
    *scene = (Scene){.theme = picture_theme(app),
                     .layout = layout,
                     .view = camera_view(&app->camera, &layout),
                     .whole = view_fitted(&layout, app->camera.fit),
                     .zoomed = app->camera.zoomed,
                     .track_count = tracks_count(app),
                     .labels = &document_shelf(&app->document)->labels,
                     .empty_note = empty_note(app),
                     .caption = caption_of(app),
                     .caption_area = app->caption_area,
                     .shown_overlap = app->judging.shown,
                     .was_at = gesture_is_editing(app) ? NULL : app->timeline.was_at,
                     .selected_slot = app->selected,
                     .hovered_gap = app->hovered_gap,
                     .hovered = app->hovered,
                     .handle = !run_is_marked(app) && !move_exists(app->hint.move),
                     .hint = app->hint.move,
                     .snap_radius = app->gesture.kind == GESTURE_RESIZE ? app->room : 0,
                     .run = app->run,
                     .glide = &app->glide,
                     .lift = gesture_lift(app)};
    memcpy(scene->layers, app->display.layers, sizeof scene->layers);
    for (size_t i = 0; i < scene->track_count; i++)
        scene->tracks[i] = tracks_describe(app, i);
    if (!scene->tracks[COINSHELF_BEST].stale)
        scene->reference_span = row_span(scene->tracks[COINSHELF_BEST].row);
    scene->remark = remark(app, scene->view.zoom);
    describe_supports(app, scene);
}

Phrase picture_title(const App *app) {
    const char *const name = app->document.name;
    return phrase("%s%s — span %s — Coinshelf", phrase_excerpt(name, strlen(name), 256).text,
                  document_changed(&app->document) ? "*" : "", span_text(row_span(&app->row)).text);
}
