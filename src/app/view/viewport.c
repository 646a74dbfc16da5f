#include "app/view/viewport.h"

#include "app/view/bound.h"
#include "app/view/marks.h"
#include "app/view/tracks.h"
#include "core/greedy.h"

// Zooming to an overlap makes the smaller disk nearly fill the height, which then holds this many of its
// radii. It goes further if the overlap would be under LEAST_VISIBLE_DEPTH points thick.
static const double OVERLAP_RADII_IN_VIEW = 2.2, LEAST_VISIBLE_DEPTH = 5;
// A selected disk further than this share of the width from the middle is at the edge, and is scrolled to.
static const double IN_VIEW_SHARE = 0.45;

static SceneLayout layout_in_rows(const Workspace *workspace, size_t rows) {
    size_t styles[MAX_TRACKS];
    const bool construction = workspace->construction.groups, coverage = workspace_shows_coverage(workspace);
    // A lesson on the construction is about its tiny disks, for which an upright phone has only height.
    const bool fine = workspace->screen == SCREEN_NARROW && workspace->setup.shows_whole &&
                      workspace->setup.mark_count == 0 && !coverage &&
                      (construction || workspace->setup.shows_roles);
    // The sums under the construction's gaps need the room of one row, and so do marks.
    const bool one_row =
        coverage || (rows == ROWS_AUTO && ((construction && !fine) || workspace->setup.mark_count > 0));
    return scene_layout(
        workspace->viewport.frame,
        &(LayoutNeeds){
            .extent = workspace->camera.wanted,
            .disks = workspace->placed.count,
            .tracks = workspace->layers.on[LAYER_SPAN] && !coverage ? tracks_shown(workspace, styles) : 0,
            .rows = one_row ? 1 : rows,
            .bound = bound_is_shown(workspace),
            .annotated = construction || workspace_shows_steps(workspace),
            .fine = fine,
            .long_titles = workspace->comparisons.count > 0 || workspace->document.answers,
            .screen = workspace->screen,
            .mark_rows = marks_rows(workspace),
            .coverage = coverage});
}

SceneLayout viewport_layout(const Workspace *workspace) {
    const size_t held = workspace->camera.held_rows;
    return layout_in_rows(workspace, held ? held : workspace->layers.rows);
}

bool viewport_can_wrap(const Workspace *workspace) {
    return layout_in_rows(workspace, ROWS_AUTO).rows > 1;
}

Lane viewport_lane(const Workspace *workspace) {
    const SceneLayout layout = viewport_layout(workspace);
    return lane_unrolled(&layout, camera_view(&workspace->camera, &layout), &workspace->placed);
}

Lane viewport_lane_at(const Workspace *workspace, Point point) {
    const SceneLayout layout = viewport_layout(workspace);
    return lane_at(&layout, camera_view(&workspace->camera, &layout), &workspace->placed, point.y);
}

Lane viewport_lane_of(const Workspace *workspace, size_t slot) {
    const SceneLayout layout = viewport_layout(workspace);
    return lane_holding(&layout, camera_view(&workspace->camera, &layout), &workspace->placed,
                        workspace->placed.x[slot]);
}

Extent viewport_extent(const Workspace *workspace) {
    if (workspace_steps(workspace)->whole_span > 0)
        return (Extent){workspace_steps(workspace)->shown.margin[CS_LEFT] +
                            workspace_steps(workspace)->whole_span +
                            workspace_steps(workspace)->shown.margin[CS_RIGHT],
                        2 * workspace->placed.geometry.largest};
    Extent extent = {0, 0};
    size_t styles[MAX_TRACKS];
    for (size_t i = 0, count = tracks_shown(workspace, styles); i < count; i++) {
        const Track track = tracks_describe(workspace, styles[i]);
        const Placement *const placed = track.placed;
        if (!track.stale || workspace_shows_coverage(workspace))
            extent = (Extent){cs_max(extent.width, placement_span(placed)),
                              cs_max(extent.height, 2 * placed->geometry.largest)};
    }
    // The unit disk may be rolled against the far side of the last disk.
    if (workspace->layers.on[LAYER_ROLLED] && workspace->placed.count > 0)
        extent.width += 2 * workspace->supports.unit_radius;
    // A claim that is far too long would make specks of the disks.
    const Claim claim = tracks_wrong_claim(workspace);
    extent.width = cs_clamp(claim.left + claim.span, extent.width, 2 * extent.width);
    return extent;
}

void viewport_fit(Workspace *workspace) {
    camera_fit(&workspace->camera, viewport_extent(workspace));
}

void viewport_centre(Workspace *workspace, double x, double zoom) {
    const SceneLayout layout = viewport_layout(workspace);
    camera_centre(&workspace->camera, &layout, x - workspace->placed.geometry.left, zoom);
}

void viewport_reveal_selected(Workspace *workspace) {
    if (!workspace->camera.zoomed || workspace->selection.slot == SIZE_MAX)
        return;
    const Lane lane = viewport_lane(workspace);
    const double x = workspace->placed.x[workspace->selection.slot];
    if (fabs(lane_x(&lane, x) - rect_centre(lane.area).x) > lane.area.width * IN_VIEW_SHARE)
        viewport_centre(workspace, x, 0);
}

void viewport_show_overlap(Workspace *workspace, size_t overlap) {
    const CsOverlap pair = workspace->checks.check.overlaps[overlap];
    const Clash clash = scene_clash(&workspace->placed, pair);
    workspace->layers.pinned = COINSHELF_GIVEN;
    workspace->checks.shown = overlap;
    const SceneLayout layout = viewport_layout(workspace);
    const double smaller = cs_min(workspace->placed.radius[pair.left], workspace->placed.radius[pair.right]);
    viewport_centre(workspace, clash.x,
                    cs_max(layout.stage.height / OVERLAP_RADII_IN_VIEW / smaller,
                           LEAST_VISIBLE_DEPTH / cs_max(clash.thickness, 1e-300)));
    camera_pan(&workspace->camera, &layout,
               (Point){0, cs_max(0, clash.height * workspace->camera.view.zoom - layout.stage.height / 2)});
}

void viewport_begin_glide(Workspace *workspace) {
    glide_begin(&workspace->glide, &workspace->scratch, viewport_lane(workspace));
    workspace->glide_since = workspace->now;
}
