// The order in which the picture is painted.
#include "scene/scene.h"

#include "scene/parts/parts.h"

// In rows of more disks than this, the algorithms' outlines are only noise. Their walls remain.
enum { MOST_OUTLINED = 40 };

typedef struct {
    Canvas *canvas;
    const Scene *scene;
    VisibleDisks *visible;
    size_t row;
} RowPainter;

// Gathers the disks of a track that this row shows, in place of those gathered before, and clips to the row.
static Drawing look_at(const RowPainter *painter, size_t track) {
    const Scene *const scene = painter->scene;
    visible_gather(painter->visible, scene_lane(scene, track, painter->row),
                   track == 0 ? scene->glide : NULL);
    const bool arriving = scene->step && move_arriving_disk(scene, painter->visible);
    canvas_clip(painter->canvas, arriving ? painter->canvas->bounds : painter->visible->lane.area);
    return (Drawing){painter->canvas, scene, scene->theme, painter->visible, track};
}

// The algorithms lie behind the disks. Further files lie on top, since they are there to be compared.
// Returns whether it drew any, in which case the caller has to gather its own disks again.
static bool draw_overlays(const RowPainter *painter, bool files) {
    const Scene *const scene = painter->scene;
    bool any = false;
    for (size_t i = 1; i < scene->track_count && scene->front == 0; i++) {
        const Track *const track = &scene->tracks[i];
        if (!track->drawn || files != (track->style >= CS_ALGORITHM_COUNT) ||
            (!files && scene->view.rows > 1 && track->placed->count > MOST_OUTLINED))
            continue;
        const Drawing drawing = look_at(painter, i);
        draw_outlines(&drawing, !files);
        draw_overlaps(&drawing);
        any = true;
    }
    return any;
}

static void draw_markings(const Drawing *drawing) {
    const bool *const layers = drawing->scene->layers;
    draw_changes(drawing);
    if (layers[LAYER_CONTACTS])
        draw_contacts(drawing);
    if (layers[LAYER_LABELS])
        draw_labels(drawing);
    draw_run(drawing);
    draw_pointing(drawing);
    if (layers[LAYER_FOOTPOINTS])
        draw_footpoints(drawing);
    draw_overlaps(drawing);
}

static void draw_row(const RowPainter *painter) {
    const Scene *const scene = painter->scene;
    const bool gaps = scene->layers[LAYER_GAPS] && !scene->tracks[scene->front].placed->overlapping;
    if (scene->front != 0) {
        const Drawing behind = look_at(painter, 0);
        draw_faded_disks(&behind);
    }
    draw_overlays(painter, false);
    const Drawing drawing = look_at(painter, scene->front);
    if (gaps)
        draw_gap_shading(&drawing);
    draw_waste(&drawing);
    draw_plank(&drawing);
    if (gaps)
        draw_gap_disks(&drawing);
    draw_disks(&drawing);
    if (scene->layers[LAYER_SUPPORTS] && scene->supports.slid == 0)
        draw_supports(&drawing);
    if (draw_overlays(painter, true))
        look_at(painter, scene->front);
    draw_markings(&drawing);
}

// This is drawn after the walls, which would otherwise run through its words.
static void annotate_row(const RowPainter *painter) {
    const Scene *const scene = painter->scene;
    if (scene->front != 0 || !(scene->claim.span > 0 || scene->groups || scene->layers[LAYER_TRIANGLE]))
        return;
    const Drawing drawing = look_at(painter, 0);
    if (scene->layers[LAYER_TRIANGLE])
        draw_triangle(&drawing);
    draw_claim(&drawing);
    canvas_clip(painter->canvas, scene->layout.frame);
    if (scene->groups)
        draw_partition(&drawing);
}

void scene_draw(Canvas *canvas, const Scene *scene, VisibleDisks *scratch) {
    if (scene->step)
        draw_step_heading(canvas, scene);
    canvas_clip(canvas, scene->layout.frame);
    canvas_fill(canvas, scene->layout.frame, scene->theme->paper);
    for (size_t row = 0; row < scene->view.rows; row++)
        draw_row(&(RowPainter){canvas, scene, scratch, row});
    canvas_clip(canvas, scene->layout.frame);
    draw_bars(canvas, scene, scratch);
    draw_walls(canvas, scene);
    name_outlines(canvas, scene);
    draw_slid_supports(canvas, scene);
    draw_marks(canvas, scene);
    if (scene->coverage.found)
        draw_coverage(canvas, scene);
    for (size_t row = 0; row < scene->view.rows; row++)
        annotate_row(&(RowPainter){canvas, scene, scratch, row});
    draw_hint(canvas, scene);
    if (scene->step)
        draw_step(canvas, scene);
    draw_slot_plot(canvas, scene);
    if (scene->lift.active)
        draw_lifted(canvas, scene);
    draw_overview(canvas, scene, scratch);
    draw_plot_beside(canvas, scene);
    canvas_clip(canvas, scene->layout.frame);
    draw_words(canvas, scene);
    canvas_clip(canvas, canvas->bounds);
}
