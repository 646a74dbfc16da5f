// The shelf itself, and the layers that explain a placement: gaps, contacts and footpoints.
#include "scene/parts/parts.h"

// Below this radius, in points, a disk is too small to be explained.
static const double LEAST_DETAIL = 2.5;
// Radii in points. A smaller dotted circle is a smudge, though it shows sooner under the pointer.
static const double LEAST_GAP_DISK = 4, LEAST_HOVERED_GAP_DISK = 2;
// The radius of a footpoint's dot, in points. It shrinks with its disk until it would not be seen.
static const double FOOT_DOT = 3.3, WRAPPED_FOOT_DOT = 2.2, LEAST_FOOT_DOT = 1.3;
// The gaps' disks are not true of disks on their way, so they fade in late in a glide, by this power.
static const double GAP_FADE_POWER = 6;

void draw_plank(const Drawing *drawing) {
    const Lane *const lane = &drawing->visible->lane;
    const SceneLayout *const layout = &drawing->scene->layout;
    const double inset = drawing->scene->zoomed || layout_wraps(layout) ? 0 : narrow_margin(lane->area.width);
    const Rect plank = {lane->area.x + inset, lane->floor, lane->area.width - 2 * inset,
                        layout_wraps(layout) ? 4 : 8};
    canvas_box(drawing->canvas, plank, 2, drawing->theme->plank, NO_PEN);
    canvas_fill(drawing->canvas, (Rect){plank.x, plank.y, plank.width, 1}, faded(drawing->theme->ink, 0.55));
}

// One end of a contact: a disk's centre, or the point of the wall level with the other end.
static Point contact_end(const Drawing *drawing, ScreenDisk disk, uint32_t link, double wall) {
    if (link == CS_NONE)
        return (Point){lane_x(&drawing->visible->lane, wall), disk.centre.y};
    return screen_disk(drawing->visible, link).centre;
}

typedef struct {
    Point left, right;
    Point touch;
    bool on_chain;
} Contact;

// The contact that a disk has with something larger on one side, if any.
static bool contact_of(const Drawing *drawing, ScreenDisk disk, CsMark side, Contact *contact) {
    const Placement *const placed = drawing->visible->lane.placed;
    if (!(placed->marks[disk.slot] & side) || disk.radius < LEAST_DETAIL)
        return false;
    const bool before = side == CS_TOUCHES_BEFORE;
    const uint32_t link = before ? placed->links[disk.slot].before : placed->links[disk.slot].after;
    const Point far =
        contact_end(drawing, disk, link, before ? placed->geometry.left : placed->geometry.right);
    const double share =
        link == CS_NONE ? 1 : placed->radius[disk.slot] / (placed->radius[disk.slot] + placed->radius[link]);
    *contact = (Contact){
        before ? far : disk.centre,
        before ? disk.centre : far,
        {disk.centre.x + (far.x - disk.centre.x) * share, disk.centre.y + (far.y - disk.centre.y) * share},
        cs_on_chain(placed->marks[disk.slot]) && (link == CS_NONE || cs_on_chain(placed->marks[link]))};
    return true;
}

// The disks themselves cover all of each ramp but the gap.
void draw_gap_shading(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    for (size_t i = 0; i < visible->count; i++) {
        for (CsMark side = CS_TOUCHES_BEFORE; side <= CS_TOUCHES_AFTER; side++) {
            Contact contact;
            if (contact_of(drawing, visible->disks[i], side, &contact))
                canvas_ramp(drawing->canvas, contact.left, contact.right, visible->lane.floor,
                            drawing->theme->gap);
        }
    }
}

// Dotted, and with a cross at its centre, as a draughtsman marks a hole: it is room, and no disk.
static void draw_gap_disk(const Drawing *drawing, size_t slot, double opacity) {
    const Lane *const lane = &drawing->visible->lane;
    const coinshelf_disk largest = cs_largest_in_gap(&lane->placed->geometry, lane->placed->links, slot);
    const bool hovered = drawing->track == 0 && slot == drawing->scene->hovered_gap;
    const Colour ink = faded(drawing->theme->gap_ink, opacity);
    const Point centre = lane_centre(lane, largest.x, largest.radius);
    const double radius = largest.radius * lane->zoom, arm = cs_min(3, radius / 3);
    if (radius < (hovered ? LEAST_HOVERED_GAP_DISK : LEAST_GAP_DISK))
        return;
    canvas_circle(drawing->canvas, centre, radius, hovered ? faded(ink, 0.2) : NO_COLOUR,
                  (Pen){faded(ink, hovered ? 1 : 0.8), hovered ? 1.8 : 1, {1, 2.6}});
    canvas_line(drawing->canvas, (Point){centre.x - arm, centre.y}, (Point){centre.x + arm, centre.y},
                solid(ink, 0.8));
    canvas_line(drawing->canvas, (Point){centre.x, centre.y - arm}, (Point){centre.x, centre.y + arm},
                solid(ink, 0.8));
}

void draw_gap_disks(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const double opacity = visible->glide ? pow(1 - visible->glide->remaining, GAP_FADE_POWER) : 1;
    size_t next = 0;
    for (size_t i = 0; i < visible->count; i++) {
        const size_t slot = visible->disks[i].slot;
        if (visible->disks[i].radius < LEAST_DETAIL)
            continue;
        if (slot >= next)
            draw_gap_disk(drawing, slot, opacity);
        draw_gap_disk(drawing, slot + 1, opacity);
        next = slot + 2;
    }
}

void draw_contacts(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Theme *const theme = drawing->theme;
    for (size_t i = 0; i < visible->count; i++) {
        for (CsMark side = CS_TOUCHES_BEFORE; side <= CS_TOUCHES_AFTER; side++) {
            Contact contact;
            if (!contact_of(drawing, visible->disks[i], side, &contact))
                continue;
            const double scale = cs_min(1, visible->disks[i].radius / 12 + 0.2);
            const Pen pen = contact.on_chain ? solid(theme->ink, 2.6 * scale) : solid(theme->soft_ink, scale);
            canvas_line(drawing->canvas, contact.left, contact.right, pen);
            canvas_circle(drawing->canvas, contact.touch, 3.4 * scale, theme->paper,
                          solid(pen.colour, 1.4 * scale));
        }
    }
}

void draw_footpoints(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        const double radius =
            cs_min(layout_wraps(&drawing->scene->layout) ? WRAPPED_FOOT_DOT : FOOT_DOT, disk.radius / 3);
        if (radius >= LEAST_FOOT_DOT)
            canvas_circle(drawing->canvas, (Point){disk.centre.x, visible->lane.floor}, radius,
                          drawing->theme->ink, solid(drawing->theme->paper, radius / FOOT_DOT));
    }
}
