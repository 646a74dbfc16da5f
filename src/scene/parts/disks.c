// The disks of one track: filled or as outlines, their labels, and what marks them out.
#include "scene/parts/parts.h"
#include "scene/text.h"

#include <string.h>

// These are radii on the screen, in points. A smaller disk has no room for even one letter.
static const double LEAST_LABELLED_DISK = 8.5;
// A larger disk has room for its label above the lines that meet at its centre, and then for a second line.
static const double LEAST_RAISED_LABEL = 22, LEAST_RAISED_TWO_LINES = 50;
// A label reaches no further than this from the centre, however large its disk.
static const double LABEL_REACH = 32;
// A selected or lifted disk is drawn at least this large, so that it can be seen.
static const double LEAST_MARKED = 4;
// In points: the height of the tallest speck, and the least height of the handle, which must clear the plank.
static const double TALLEST_SPECK = 26, LOWEST_HANDLE = 20;

bool is_at_fault(const Drawing *drawing, size_t slot) {
    const CsCheck *const check = drawing_track(drawing)->check;
    return check && check->at_fault && check->at_fault[slot];
}

Colour role_colour(const Theme *theme, CsRole role) {
    static const size_t styles[CS_ROLE_COUNT] = {
        [CS_OUTER_FRAME] = 0,  [CS_INNER_FRAME] = 2, [CS_LARGE_FILLER] = 6,
        [CS_SMALL_FILLER] = 3, [CS_END_DISK] = 5,    [CS_PARTITION_DISK] = 1};
    return theme->track[styles[role]];
}

Label drawing_label(const Drawing *drawing, size_t slot) {
    const uint32_t id = drawing_track(drawing)->placed->id[slot];
    return labels_get(id & FOREIGN_ID ? drawing_track(drawing)->labels : drawing->scene->labels,
                      id & ~FOREIGN_ID);
}

// CS_ROLE_COUNT for a disk that has none.
static CsRole role_of(const Drawing *drawing, size_t slot) {
    const Scene *const scene = drawing->scene;
    const uint32_t id = drawing_track(drawing)->placed->id[slot];
    if (id & FOREIGN_ID || drawing_track(drawing)->stale)
        return CS_ROLE_COUNT;
    if (scene->reduction)
        return scene->reduction->role[id];
    for (CsRole role = 0; scene->roles_by_label && role < CS_PARTITION_DISK; role++)
        if (strcmp(drawing_label(drawing, slot).text, cs_roles[role].label) == 0)
            return role;
    return CS_ROLE_COUNT;
}

static Phrase measure_of(const Drawing *drawing, size_t slot) {
    const Placement *const placed = drawing_track(drawing)->placed;
    if (role_of(drawing, slot) == CS_ROLE_COUNT && !drawing->scene->layers[LAYER_SIZES])
        return phrase("r = %s", phrase_number(placed->radius[slot], GLANCE_DIGITS).text);
    const CsReduction *const reduction =
        role_of(drawing, slot) == CS_ROLE_COUNT ? NULL : drawing->scene->reduction;
    return phrase("size %s", reduction ? cs_reduction_size(reduction, placed->id[slot]).text
                                       : phrase_number(sqrt(placed->radius[slot]), GLANCE_DIGITS).text);
}

Look disk_look(const Drawing *drawing, ScreenDisk disk) {
    const Theme *const theme = drawing->theme;
    const CsCoverage *const coverage = drawing->scene->coverage.found;
    const Colour ink = coverage && disk.slot == coverage->unit_slot
                           ? theme->accent
                           : theme->track[drawing_track(drawing)->style];
    const double width = rim_width(disk.radius);
    if (is_at_fault(drawing, disk.slot))
        return (Look){faded(theme->fault, 0.2), solid(theme->fault, width * 2.2)};
    if (is_later(drawing->scene, disk.slot))
        return (Look){theme->raised, solid(theme->faint_ink, 1)};
    const CsRole role = role_of(drawing, disk.slot);
    if (role != CS_ROLE_COUNT) {
        const Colour colour = role_colour(theme, role);
        return (Look){mixed(theme->paper, colour, role == CS_OUTER_FRAME ? DISK_TINT : 0.45),
                      solid(colour, width)};
    }
    if (drawing_track(drawing)->placed->marks[disk.slot] & CS_HIDDEN && !coverage)
        return (Look){theme->hidden, solid(theme->hidden_ink, width * 1.5)};
    return (Look){drawing_track(drawing)->style == COINSHELF_GIVEN ? theme->disk
                                                                   : mixed(theme->paper, ink, DISK_TINT),
                  solid(ink, width)};
}

// Disks smaller than a point merge into columns. When every disk is that small, the columns are raised to
// show where the larger ones are.
static void draw_specks(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Lane *const lane = &visible->lane;
    const double largest = lane->placed->geometry.largest;
    const double raised =
        cs_min(TALLEST_SPECK, lane->area.height / 3) * cs_clamp(1 - largest * lane->zoom, 0, 1);
    const Colour colour = faded(drawing->theme->track[drawing_track(drawing)->style], 0.8);
    double run_height = 0;
    for (size_t column = 0, run_start = 0; column <= visible->columns; column++) {
        const double radius = column < visible->columns ? visible->speck[column] : 0;
        const double height = radius > 0 ? 2 + round(raised * radius / largest) : 0;
        if (height == run_height)
            continue;
        canvas_fill(drawing->canvas,
                    (Rect){lane->area.x + (double)run_start, lane->floor - run_height,
                           (double)(column - run_start), run_height},
                    colour);
        run_start = column;
        run_height = height;
    }
}

void draw_disks(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        const Look look = disk_look(drawing, disk);
        if (is_lifted(drawing, disk.slot))
            canvas_circle(drawing->canvas, disk.centre, disk.radius,
                          mixed(drawing->theme->paper, look.fill, 0.3), NO_PEN);
        else
            canvas_circle(drawing->canvas, disk.centre, disk.radius, look.fill, look.rim);
    }
    draw_specks(drawing);
}

void draw_faded_disks(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Colour paper = drawing->theme->paper;
    for (size_t i = 0; i < visible->count; i++) {
        const Look look = disk_look(drawing, visible->disks[i]);
        canvas_circle(drawing->canvas, visible->disks[i].centre, visible->disks[i].radius,
                      mixed(paper, look.fill, 0.3), solid(mixed(paper, look.rim.colour, 0.25), 1));
    }
}

// Each line stands on a patch of the disk's colour, so that no outline runs through it.
static void label_line(Canvas *canvas, Point at, Font font, Colour ink, Colour patch, const char *text,
                       double room) {
    const double half = text_width(canvas, font, text) / 2 + 2;
    if (*text && patch.alpha == UINT8_MAX && hypot(half, font.size * 0.6) < room)
        canvas_box(canvas, (Rect){at.x - half, at.y - font.size * 0.6, 2 * half, font.size * 1.2}, 4, patch,
                   NO_PEN);
    canvas_text(canvas, at, ALIGN_CENTRE, font, ink, text);
}

static void draw_label(const Drawing *drawing, ScreenDisk disk, Colour patch) {
    Canvas *const canvas = drawing->canvas;
    const Font font = {round(cs_clamp(8.5 + disk.radius / 5, 10, 17)), BOLD},
               small = {disk.radius > 34 ? 12 : 11, REGULAR};
    const Label label = drawing_label(drawing, disk.slot);
    const Phrase name = text_fitted(canvas, font, label.text, 2 * disk.radius * NAME_SHARE - 5);
    const Phrase size = measure_of(drawing, disk.slot);
    bool both = hypot(text_width(canvas, small, size.text) / 2 + 2, 17) < disk.radius - 2 &&
                hypot(text_width(canvas, font, name.text) / 2, 15) < disk.radius;
    // Contacts meet at the centre, and the triangle has a corner there.
    if ((drawing->scene->layers[LAYER_CONTACTS] || drawing->scene->layers[LAYER_TRIANGLE]) &&
        disk.radius > LEAST_RAISED_LABEL) {
        const double rise = disk.radius * 0.5;
        both = both && disk.radius > LEAST_RAISED_TWO_LINES;
        disk.centre.y -= rise;
        disk.radius -= rise;
    }
    label_line(canvas, (Point){disk.centre.x, disk.centre.y - (both ? 7 : 0)}, font, drawing->theme->ink,
               patch, name.text, disk.radius - (both ? 7 : 2));
    if (both)
        label_line(canvas, (Point){disk.centre.x, disk.centre.y + 10}, small, drawing->theme->soft_ink, patch,
                   size.text, disk.radius);
}

void draw_labels(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const ScreenDisk *last = NULL;
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk *const disk = &visible->disks[i];
        if (disk->radius < LEAST_LABELLED_DISK || is_lifted(drawing, disk->slot) ||
            is_later(drawing->scene, disk->slot) ||
            !rect_contains(rect_inset(visible->lane.area, 8, 8), disk->centre))
            continue;
        // Only disks that overlap, or glide past each other, come this close.
        if (last && hypot(last->centre.x - disk->centre.x, last->centre.y - disk->centre.y) <
                        0.9 * (cs_min(last->radius, LABEL_REACH) + cs_min(disk->radius, LABEL_REACH)))
            continue;
        draw_label(drawing, *disk, disk_look(drawing, *disk).fill);
        last = disk;
    }
}

Point scene_handle(const Lane *lane, size_t slot) {
    const double diameter = 2 * lane->placed->radius[slot] * lane->zoom;
    return (Point){lane_x(lane, lane->placed->x[slot]), lane->floor - cs_max(diameter, LOWEST_HANDLE)};
}

static void draw_selection(const Drawing *drawing, size_t slot) {
    const ScreenDisk disk = screen_disk(drawing->visible, slot);
    const Colour ink = disk_look(drawing, disk).rim.colour;
    const double radius = cs_max(disk.radius, LEAST_MARKED);
    if (!drawing->scene->still) {
        canvas_circle(drawing->canvas, disk.centre, radius, NO_COLOUR, solid(faded(ink, 0.22), 9));
        canvas_circle(drawing->canvas, disk.centre, radius, NO_COLOUR, solid(ink, 3));
    }
    const double snap = drawing->scene->snap_radius * drawing->visible->lane.zoom;
    if (snap > 0)
        canvas_circle(drawing->canvas, (Point){disk.centre.x, drawing->visible->lane.floor - snap}, snap,
                      NO_COLOUR, (Pen){drawing->theme->good, 1.8, {4, 3}});
    if (!drawing->scene->handle)
        return;
    const Point handle = {disk.centre.x, scene_handle(&drawing->visible->lane, slot).y};
    canvas_line(drawing->canvas, handle, (Point){handle.x, disk.centre.y - radius}, solid(ink, 1));
    canvas_box(drawing->canvas, (Rect){handle.x - 5, handle.y - 5, 10, 10}, 2.5, drawing->theme->panel,
               solid(ink, 1.5));
}

void draw_pointing(const Drawing *drawing) {
    const VisibleDisks *const visible = drawing->visible;
    const Scene *const scene = drawing->scene;
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        if (visible->lane.placed->id[disk.slot] == scene->hovered && !is_lifted(drawing, disk.slot))
            canvas_circle(drawing->canvas, disk.centre, disk.radius, NO_COLOUR,
                          solid(disk_look(drawing, disk).rim.colour, 3));
    }
    if (drawing->track == 0 && scene->selected_slot < visible->lane.placed->count && !scene->lift.active)
        draw_selection(drawing, scene->selected_slot);
}

void draw_lifted(Canvas *canvas, const Scene *scene) {
    const Drawing drawing = {canvas, scene, scene->theme, NULL, 0};
    const Lift *const lift = &scene->lift;
    const Lane lane = scene_lane_holding(scene, 0, scene->tracks[0].placed->x[lift->slot]);
    const ScreenDisk landing = lane_disk(&lane, NULL, lift->slot);
    const ScreenDisk disk = {landing.slot, lift->centre, cs_max(landing.radius, LEAST_MARKED)};
    const Look look = disk_look(&drawing, disk);
    canvas_circle(canvas, landing.centre, disk.radius, NO_COLOUR, (Pen){look.rim.colour, 2, {5, 4}});
    canvas_circle(canvas, (Point){disk.centre.x, disk.centre.y + 2}, disk.radius, NO_COLOUR,
                  solid(faded(scene->theme->shadow, 0.4), 8));
    canvas_circle(canvas, disk.centre, disk.radius, faded(look.fill, 0.7), solid(look.rim.colour, 2.5));
    if (disk.radius >= LEAST_LABELLED_DISK && scene->layers[LAYER_LABELS])
        draw_label(&drawing, disk, NO_COLOUR);
}
