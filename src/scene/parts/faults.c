// What is wrong with a placement from a file, and what changed since the frame before.
#include "scene/parts/parts.h"
#include "scene/text.h"

// In points. Wasted room is hatched, unless it is too narrow for a line to show; then it is filled.
static const double HATCH_PITCH = 9, LEAST_HATCHED = 3;
// In points. The mark of an overlap holds a "!", and is left out where it would touch the one before.
static const double MARK_RADIUS = 9, LEAST_MARK_PITCH = 21.6;
// A disk of a smaller radius, in points, gets no arrow, whose head would cover it.
static const double LEAST_ARROWED = 4;

Clash scene_clash(const Placement *placed, CsOverlap overlap) {
    const double left = placed->radius[overlap.left], right = placed->radius[overlap.right];
    const double across = placed->x[overlap.right] - placed->x[overlap.left],
                 apart = hypot(across, right - left);
    const double thickness = cs_min(left + right - apart, 2 * cs_min(left, right));
    const double share =
        apart > fabs(right - left) ? cs_clamp((left - thickness / 2) / apart, 0, 1) : left > right;
    return (Clash){placed->x[overlap.left] + across * share, left + (right - left) * share, thickness};
}

void draw_waste(const Drawing *drawing) {
    const Lane *const lane = &drawing->visible->lane;
    const CsCheck *const check = drawing_track(drawing)->check;
    const double height =
        cs_min(2 * lane->placed->geometry.largest * lane->zoom + 12, lane->floor - lane->area.y);
    for (size_t i = 0; check && i < check->waste_count; i++) {
        const Rect whole = {lane_x(lane, check->waste[i].x), lane->floor - height,
                            cs_max(check->waste[i].width * lane->zoom, 1), height};
        const Rect band = rect_intersection(whole, lane->area);
        canvas_fill(drawing->canvas, band,
                    faded(drawing->theme->hidden_ink, band.width < LEAST_HATCHED ? 0.5 : 0.12));
        if (band.width < LEAST_HATCHED)
            continue;
        canvas_clip(drawing->canvas, band);
        for (int line = 0; line * HATCH_PITCH < band.width + band.height; line++)
            canvas_line(drawing->canvas, (Point){band.x + line * HATCH_PITCH, band.y},
                        (Point){band.x + line * HATCH_PITCH - band.height, rect_bottom(band)},
                        solid(faded(drawing->theme->hidden_ink, 0.45), 1));
        canvas_clip(drawing->canvas, lane->area);
    }
}

static void name_overlap(const Drawing *drawing, CsOverlap overlap, Point at) {
    const Rect area = drawing->visible->lane.area;
    const Phrase text =
        phrase("%s and %s overlap by %s", drawing_label(drawing, overlap.left).text,
               drawing_label(drawing, overlap.right).text, phrase_number(overlap.depth, GLANCE_DIGITS).text);
    const Lane *const lane = &drawing->visible->lane;
    const double taller = cs_max(lane->placed->radius[overlap.left], lane->placed->radius[overlap.right]);
    const Point above = {at.x, cs_max(area.y + 24, lane->floor - 2 * taller * lane->zoom - 18)};
    canvas_line(drawing->canvas, above, (Point){at.x, at.y - MARK_RADIUS}, solid(drawing->theme->fault, 1));
    draw_tag(drawing->canvas, area, above, text.text, drawing->theme->fault, drawing->theme->fault_wash);
}

void draw_overlaps(const Drawing *drawing) {
    const Lane *const lane = &drawing->visible->lane;
    const CsCheck *const check = drawing_track(drawing)->check;
    const Theme *const theme = drawing->theme;
    double last_x = -INFINITY;
    for (size_t i = 0; check && i < check->overlap_count; i++) {
        const Clash clash = scene_clash(lane->placed, check->overlaps[i]);
        const Point at = {lane_x(lane, clash.x),
                          cs_min(lane->floor - clash.height * lane->zoom, lane->floor - MARK_RADIUS)};
        const bool named =
            drawing->track == drawing->scene->front &&
            ((drawing->track == 0 && i == drawing->scene->shown_overlap) || check->overlap_count == 1);
        if (!rect_contains(lane->area, at) || (!named && fabs(at.x - last_x) < LEAST_MARK_PITCH))
            continue;
        last_x = at.x;
        canvas_circle(drawing->canvas, at, MARK_RADIUS, theme->fault, solid(theme->paper, 1.5));
        canvas_text(drawing->canvas, at, ALIGN_CENTRE, FONT_STRONG, theme->paper, "!");
        if (named)
            name_overlap(drawing, check->overlaps[i], at);
    }
}

// The walls as the claim has them. What stands outside is drawn again in red, so that a disk goes through
// one.
void draw_claim(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Lane *const lane = &visible->lane;
    const Claim claim = drawing->scene->claim;
    const Colour ink = drawing->theme->fault;
    if (!(claim.span > 0))
        return;
    const double left = lane_x(lane, lane->placed->geometry.left + claim.left),
                 right = left + claim.span * lane->zoom;
    const Rect area = lane->area, outside[] = {{area.x, area.y, left - area.x - 1, area.height},
                                               {right + 1, area.y, rect_right(area) - right, area.height}};
    for (size_t side = claim.left > 0 ? 0 : 1; side < 2; side++) {
        canvas_clip(drawing->canvas, rect_intersection(area, outside[side]));
        for (size_t i = 0; i < visible->count; i++)
            canvas_circle(drawing->canvas, visible->disks[i].centre, visible->disks[i].radius,
                          faded(ink, 0.25), solid(ink, 2.5));
        canvas_clip(drawing->canvas, area);
        canvas_line(drawing->canvas, (Point){side ? right : left, area.y},
                    (Point){side ? right : left, lane->floor + 8}, (Pen){ink, 2, {6, 4}});
    }
    if (right >= area.x && right <= rect_right(area))
        draw_tag(drawing->canvas, area, (Point){right, area.y},
                 phrase("claimed: %s", span_text_beside(claim.span, placement_span(lane->placed)).text).text,
                 ink, drawing->theme->fault_wash);
}

// A new disk gets a halo, and a moved one an arrow along the shelf from where it stood.
void draw_changes(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const double *const was_at = drawing->track == 0 ? drawing->scene->was_at : NULL;
    const Pen pen = solid(drawing->theme->accent, 2);
    for (size_t i = 0; was_at && i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        if (isnan(was_at[disk.slot])) {
            canvas_circle(drawing->canvas, disk.centre, disk.radius + 5, NO_COLOUR,
                          solid(faded(pen.colour, 0.45), 5));
        } else if (was_at[disk.slot] != visible->lane.placed->x[disk.slot] && disk.radius >= LEAST_ARROWED) {
            const Point from = {lane_x(&visible->lane, was_at[disk.slot]), visible->lane.floor + 4},
                        to = {disk.centre.x, from.y};
            canvas_line(drawing->canvas, from, to, pen);
            for (int side = -1; side <= 1; side += 2)
                canvas_line(drawing->canvas, to, (Point){to.x + copysign(7, from.x - to.x), to.y + side * 5},
                            pen);
        }
    }
}
