// The order in which the picture is painted.
#include "scene/parts.h"
#include "scene/text.h"

static Drawing look_at(Canvas *canvas, const Scene *scene, VisibleDisks *visible, size_t track) {
    visible_gather(visible, scene_lane(scene, track), track == 0 ? scene->glide : NULL);
    return (Drawing){canvas, scene, scene->theme, visible, track};
}

static void draw_plank(const Drawing *drawing) {
    const Lane *const lane = &drawing->visible->lane;
    const double inset = drawing->scene->zoomed ? 0 : cs_min(24, lane->area.width * 0.02);
    const Rect plank = {lane->area.x + inset, lane->floor, lane->area.width - 2 * inset, 8};
    canvas_box(drawing->canvas, plank, 2, drawing->theme->plank, NO_PEN);
    canvas_fill(drawing->canvas, (Rect){plank.x, plank.y, plank.width, 1}, faded(drawing->theme->ink, 0.55));
}

static void draw_ground(const Drawing *drawing) {
    const bool *const layers = drawing->scene->layers;
    canvas_clip(drawing->canvas, drawing->visible->lane.area);
    const bool gaps = layers[LAYER_GAPS] && !drawing->visible->lane.placed->overlapping;
    if (gaps)
        draw_gap_shading(drawing);
    draw_waste(drawing);
    draw_plank(drawing);
    if (gaps)
        draw_gap_disks(drawing);
    draw_disks(drawing);
    if (layers[LAYER_SUPPORTS])
        draw_supports(drawing);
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
    draw_hint(drawing);
    if (layers[LAYER_TRIANGLE])
        draw_triangle(drawing);
    if (layers[LAYER_FOOTPOINTS])
        draw_footpoints(drawing);
    draw_overlaps(drawing);
}

static void draw_lanes(Canvas *canvas, const Scene *scene, VisibleDisks *visible) {
    for (size_t i = 0; i < scene->track_count; i++) {
        const Track *const track = &scene->tracks[i];
        if (!track->drawn)
            continue;
        const Drawing drawing = look_at(canvas, scene, visible, i);
        if (track->stale) {
            canvas_clip(canvas, visible->lane.area);
            draw_plank(&drawing);
            draw_outlines(&drawing);
        } else {
            draw_ground(&drawing);
            draw_markings(&drawing);
        }
    }
}

static void draw_overlaid(Canvas *canvas, const Scene *scene, VisibleDisks *visible) {
    Drawing drawing = look_at(canvas, scene, visible, 0);
    draw_ground(&drawing);
    for (size_t i = 1; i < scene->track_count; i++) {
        if (scene->tracks[i].drawn) {
            drawing = look_at(canvas, scene, visible, i);
            draw_outlines(&drawing);
            draw_overlaps(&drawing);
        }
    }
    if (drawing.track != 0)
        drawing = look_at(canvas, scene, visible, 0);
    draw_markings(&drawing);
}

Rect scene_support_caption(const Canvas *canvas, const Scene *scene) {
    const Rect strip = scene->layout.strip;
    if (!scene->layers[LAYER_SUPPORTS] || !scene->support_note.text[0] || strip.height < 50 ||
        scene->lift.active)
        return (Rect){0};
    const double x = scene_bar_caption(scene, 0).x + scene->layout.gutter * 1.1;
    const double width =
        cs_min(text_width(canvas, FONT_SMALL, scene->support_note.text), rect_right(strip) - x - 8);
    return (Rect){x, strip.y + 29, width, 18};
}

static void draw_notes(Canvas *canvas, const Scene *scene) {
    const Rect caption = scene_support_caption(canvas, scene), stage = scene->layout.stage;
    if (caption.width > 0) {
        canvas_fill(canvas, rect_inset(caption, -3, 0), scene->theme->paper);
        text_within(canvas, (Point){caption.x, rect_centre(caption).y}, ALIGN_LEFT, FONT_SMALL,
                    scene->theme->soft_ink, scene->support_note.text, caption.width + 0.5);
    }
    if (scene->empty_note)
        text_within(canvas, rect_centre(stage), ALIGN_CENTRE, (Font){15, REGULAR}, scene->theme->soft_ink,
                    scene->empty_note, stage.width - 24);
}

#define FONT_CAPTION ((Font){16, REGULAR})
static const double CAPTION_PADDING = 10;

static Rect caption_inside(Rect area) {
    return rect_inset(area, cs_min(50, area.width * 0.05) + 10, CAPTION_PADDING);
}

double scene_caption_height(Canvas *canvas, const char *caption, double width, bool roomy) {
    const double text =
        paragraph_size(canvas, FONT_CAPTION, caption, caption_inside((Rect){.width = width}).width).y;
    return *caption ? cs_max(text, roomy ? (width < 800 ? 3 : 2) * line_height(FONT_CAPTION) : 0) +
                          2 * CAPTION_PADDING
                    : 0;
}

static void draw_caption(Canvas *canvas, const Scene *scene) {
    if (!*scene->caption)
        return;
    canvas_clip(canvas, scene->caption_area);
    canvas_fill(canvas, scene->caption_area, mixed(scene->theme->paper, scene->theme->accent_wash, 0.6));
    paragraph_draw(canvas, caption_inside(scene->caption_area), ALIGN_LEFT, FONT_CAPTION, scene->theme->ink,
                   scene->caption);
}

void scene_draw(Canvas *canvas, const Scene *scene, VisibleDisks *scratch) {
    draw_caption(canvas, scene);
    canvas_clip(canvas, scene->layout.frame);
    canvas_fill(canvas, scene->layout.frame, scene->theme->paper);
    if (scene->layout.lanes > 1)
        draw_lanes(canvas, scene, scratch);
    else
        draw_overlaid(canvas, scene, scratch);
    canvas_clip(canvas, scene->layout.frame);
    draw_walls_and_bars(canvas, scene);
    if (scene->claim.span > 0) {
        const Drawing drawing = look_at(canvas, scene, scratch, 0);
        draw_claim(&drawing);
        canvas_clip(canvas, scene->layout.frame);
    }
    draw_notes(canvas, scene);
    if (scene->step || scene->groups) {
        const Drawing drawing = look_at(canvas, scene, scratch, 0);
        (scene->step ? draw_step : draw_partition)(&drawing);
    }
    draw_slot_plot(canvas, scene);
    if (scene->lift.active) {
        scratch->lane = scene_lane(scene, 0);
        draw_lifted(&(Drawing){canvas, scene, scene->theme, scratch, 0});
    }
    draw_header(canvas, scene);
    draw_overview(canvas, scene, scratch);
    canvas_clip(canvas, canvas->bounds);
}
