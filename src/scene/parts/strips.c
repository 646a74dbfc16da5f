// The disks in a strip: the bottom slice of a placement, at the scale of the shelf.
#include "scene/parts/parts.h"
#include "scene/text.h"

// A disk of a smaller radius, in points, has no room for a letter of the smallest font.
static const double LEAST_LABELLED = 6;

// The name stands in the middle of what the slice shows of the disk.
static void label_slice(Canvas *canvas, const Scene *scene, const Lane *lane, ScreenDisk disk, Label label) {
    if (disk.radius < LEAST_LABELLED || !scene->layers[LAYER_LABELS])
        return;
    const Font font = {round(cs_clamp(7 + disk.radius / 3, 9, 13)), BOLD};
    const double height = cs_min(disk.radius, lane->area.height / 2);
    const double chord = 2 * sqrt(height * (2 * disk.radius - height));
    text_within(canvas, (Point){disk.centre.x, lane->floor - height}, ALIGN_CENTRE, font, scene->theme->ink,
                label.text, chord * NAME_SHARE - 1);
}

void draw_strip(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    canvas_clip(drawing->canvas, visible->lane.area);
    draw_disks(drawing);
    draw_pointing(drawing);
    for (size_t i = 0; i < visible->count; i++)
        label_slice(drawing->canvas, drawing->scene, &visible->lane, visible->disks[i],
                    drawing_label(drawing, visible->disks[i].slot));
    canvas_clip(drawing->canvas, drawing->scene->layout.frame);
}
