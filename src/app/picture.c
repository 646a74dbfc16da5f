#include "app/picture.h"

#include "app/describe.h"
#include "app/gesture.h"
#include "app/run.h"

#include <string.h>

static size_t track_count(const App *app) {
    (void)app;
    return CS_ALGORITHM_COUNT;
}

const Row *picture_result(const App *app, size_t style) {
    return style < CS_ALGORITHM_COUNT && app->results.of[style].current ? &app->results.of[style].row : NULL;
}

const Theme *picture_theme(const App *app) {
    return app->dark ? &dark_theme : &light_theme;
}

SceneLayout picture_layout(const App *app) {
    size_t lanes = 1;
    for (size_t i = 1; i < track_count(app); i++)
        lanes += app->display.lanes && app->display.drawn[i];
    return scene_layout(app->frame, lanes, app->display.layers[LAYER_SPAN] ? track_count(app) : 0);
}

Lane picture_lane(const App *app) {
    const SceneLayout layout = picture_layout(app);
    return lane_for(&layout, camera_view(&app->camera, &layout), &app->row, 0);
}

Extent picture_extent(const App *app) {
    Extent extent = {row_span(&app->row), 2 * app->row.placement.largest};
    for (size_t i = 1; i < track_count(app); i++) {
        const Row *const row = picture_result(app, i);
        if (row)
            extent = (Extent){cs_max(extent.width, row_span(row)),
                              cs_max(extent.height, 2 * row->placement.largest)};
    }
    return extent;
}

static Phrase search_note(const App *app, const Row *best) {
    if (app_is_optimal(app, best))
        return phrase("proved optimal");
    return phrase("within %s of optimal%s",
                  phrase_percent_at_most(row_span(best) / app_lower_bound(app) - 1).text,
                  search_is_running(&app->search) ? ", searching…" : "");
}

static Track algorithm_track(const App *app, size_t algorithm) {
    const Result *const result = &app->results.of[algorithm];
    Phrase note = phrase("%s", cs_algorithms[algorithm].guarantee);
    if (!result->current)
        note = phrase("updating…");
    else if (algorithm == COINSHELF_BEST)
        note = search_note(app, &result->row);
    else if (algorithm == COINSHELF_LINEAR && app->results.bounds.facts.kind == COINSHELF_LINEAR_CASE)
        note = phrase("optimal: no disk can hide");
    else if (app_is_optimal(app, &result->row))
        note = phrase(algorithm == COINSHELF_LINEAR ? "optimal here, though disks can hide" : "optimal here");
    return (Track){&result->row,
                   cs_algorithms[algorithm].title,
                   cs_algorithms[algorithm].help,
                   note,
                   algorithm,
                   app->display.drawn[algorithm],
                   !result->current};
}

static Track your_track(const App *app) {
    const CsAlgorithm *const given = &cs_algorithms[COINSHELF_GIVEN];
    const char *note = app_is_optimal(app, &app->row) ? "optimal: no order is shorter" : "";
    if (document_shelf(&app->document)->x && !gesture_is_editing(app))
        note = "positions as the file gives them";
    return (Track){&app->row, given->title, given->help, phrase("%s", note), COINSHELF_GIVEN, true, false};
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

void picture_describe(const App *app, Scene *scene) {
    const SceneLayout layout = picture_layout(app);
    *scene = (Scene){
        .theme = picture_theme(app),
        .layout = layout,
        .view = camera_view(&app->camera, &layout),
        .whole = view_fitted(&layout, app->camera.fit),
        .zoomed = app->camera.zoomed,
        .track_count = track_count(app),
        .labels = &document_shelf(&app->document)->labels,
        .empty_note =
            app->row.count ? NULL : "The shelf is empty. Double-click to add a disk, or paste some radii.",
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
    scene->tracks[0] = your_track(app);
    for (size_t i = 1; i < CS_ALGORITHM_COUNT; i++) {
        scene->tracks[i] = algorithm_track(app, i);
        const double span = row_span(scene->tracks[i].row);
        if (!scene->tracks[i].stale && (scene->reference_span == 0 || span < scene->reference_span))
            scene->reference_span = span;
    }
    scene->remark = remark(app, scene->view.zoom);
    describe_supports(app, scene);
}

Phrase picture_title(const App *app) {
    const char *const name = app->document.name;
    return phrase("%s%s — span %s — Coinshelf", phrase_excerpt(name, strlen(name), 256).text,
                  document_changed(&app->document) ? "*" : "", span_text(row_span(&app->row)).text);
}
