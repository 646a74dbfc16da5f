// Each track's bar: as long as its span, with its order spelled out in small disks.
#include "scene/parts.h"
#include "scene/text.h"

// In points. With less than LEAST_PITCH for each disk, a bar is a plain line.
static const double LINE = 3, PLAIN_LINE = 7, LEAST_PITCH = 5, LEAST_LABELLED = 6.5;
// Finding the disk under the pointer in a plain bar takes a look at every disk.
enum { MOST_SEARCHED = 20000 };

#define FONT_TINY ((Font){11, REGULAR})

double bar_x(const Scene *scene, double distance) {
    return scene->layout.frame.x + (distance - scene->whole.start) * scene->whole.zoom;
}

static double longest_end(const Scene *scene) {
    double end = 0;
    for (size_t i = 0; i < scene->track_count; i++)
        end = cs_max(end, scene->tracks[i].stale ? 0 : bar_x(scene, placement_span(scene->tracks[i].placed)));
    return end;
}

Rect scene_bar_area(const Scene *scene, size_t track) {
    const SceneLayout *const layout = &scene->layout;
    if (layout->bar_height == 0 || scene->tracks[0].placed->count == 0)
        return (Rect){0};
    // A shelf that its height holds small stands in the middle, and the captions stay near it.
    const double margin = cs_max(4, bar_x(scene, 0) - layout->frame.x - cs_max(layout->title_room, 50) + 4);
    const double right =
        cs_clamp(longest_end(scene) + 40, rect_right(layout->frame) - margin, rect_right(layout->frame) - 4);
    return (Rect){layout->frame.x + margin, layout->bars.y + (double)track * layout->bar_height,
                  right - layout->frame.x - margin, layout->bar_height};
}

// The room on a bar for each disk.
static double pitch(const Scene *scene) {
    const SceneLayout *const layout = &scene->layout;
    return (layout->frame.width - layout->title_room - layout->span_room) /
           (double)scene->tracks[0].placed->count;
}

static bool spells_order(const Scene *scene) {
    return scene->track_count > 1 && pitch(scene) >= LEAST_PITCH;
}

double bar_floor(const Scene *scene, size_t track) {
    const double height = scene->layout.bar_height, top = scene->layout.bars.y + (double)track * height;
    if (scene->track_count == 1)
        return round(top + height - PLAIN_LINE - 2);
    return round(spells_order(scene) ? top + height - LINE - height / 10 : top + (height - PLAIN_LINE) / 2);
}

static double room_to(const Lane *lane, size_t slot, size_t other) {
    return other < lane->placed->count ? fabs(lane->placed->x[other] - lane->placed->x[slot]) * lane->zoom
                                       : INFINITY;
}

// Larger disks are a little larger, as far as the neighbours allow.
static ScreenDisk small_disk(const Drawing *drawing, const Lane *lane, size_t slot) {
    const Placement *const placed = lane->placed;
    const double most = cs_min(lane->area.height * 0.34, pitch(drawing->scene) * 0.42);
    const double wanted = most * (0.5 + 0.5 * sqrt(placed->radius[slot] / placed->geometry.largest));
    const double room = cs_min(room_to(lane, slot, slot - 1), room_to(lane, slot, slot + 1)) / 2;
    ScreenDisk disk = lane_disk(lane, drawing->track == 0 ? drawing->scene->glide : NULL, slot);
    disk.radius = cs_clamp(room, 1.5,
                           most > LEAST_LABELLED ? cs_max(wanted, cs_min(most, LEAST_LABELLED + 1)) : wanted);
    disk.centre.y = lane->floor - disk.radius;
    return disk;
}

// Inside the disk, or else beside it, or else not at all.
static void label_small_disk(const Drawing *drawing, const Lane *lane, ScreenDisk disk) {
    const Label label = drawing_label(drawing, disk.slot);
    const Font font = {disk.radius < 8.5 ? 9 : disk.radius < 11 ? 10 : 11, BOLD};
    const double beside = cs_min(room_to(lane, disk.slot, disk.slot + 1) - lane->area.height * 0.34,
                                 lane_x(lane, lane->placed->geometry.right) - disk.centre.x) -
                          disk.radius - 5;
    if (text_width(drawing->canvas, font, label.text) <= 2 * disk.radius - 2)
        canvas_text(drawing->canvas, disk.centre, ALIGN_CENTRE, font, drawing->theme->ink, label.text);
    else if (text_width(drawing->canvas, FONT_TINY, label.text) <= beside || beside > 40)
        text_within(drawing->canvas, (Point){disk.centre.x + disk.radius + 3, disk.centre.y}, ALIGN_LEFT,
                    FONT_TINY, drawing->theme->ink, label.text, beside);
}

static void spell_order(const Drawing *drawing, const Lane *lane) {
    for (size_t slot = 0; slot < lane->placed->count; slot++) {
        const ScreenDisk disk = small_disk(drawing, lane, slot);
        const Look look = disk_look(drawing, disk);
        const bool dot = disk.radius < 2.5;
        canvas_circle(drawing->canvas, disk.centre, disk.radius,
                      dot ? mixed(look.fill, look.rim.colour, 0.55) : look.fill, dot ? NO_PEN : look.rim);
        if (disk.radius >= LEAST_LABELLED && drawing->scene->layers[LAYER_LABELS])
            label_small_disk(drawing, lane, disk);
    }
}

// A plain bar still shows where disks hide.
static void tick_hidden(const Drawing *drawing, const Lane *lane) {
    for (size_t slot = 0; slot < lane->placed->count; slot++)
        if (lane->placed->marks[slot] & CS_HIDDEN)
            canvas_fill(drawing->canvas,
                        (Rect){round(lane_x(lane, lane->placed->x[slot])), lane->floor, 1, PLAIN_LINE},
                        light_theme.hidden);
}

static void mark_hovered(const Drawing *drawing, const Lane *lane) {
    const Placement *const placed = lane->placed;
    const size_t slot = placed->count <= MOST_SEARCHED
                            ? slot_of_id(placed->id, placed->count, drawing->scene->hovered)
                            : SIZE_MAX;
    if (slot == SIZE_MAX)
        return;
    ScreenDisk disk = small_disk(drawing, lane, slot);
    if (!spells_order(drawing->scene))
        disk.centre.y = lane->floor + PLAIN_LINE / 2;
    canvas_circle(drawing->canvas, disk.centre, cs_max(disk.radius + 2, 5.5), NO_COLOUR,
                  solid(drawing->theme->ink, 2));
}

static void draw_captions(const Drawing *drawing, Rect area) {
    const Scene *const scene = drawing->scene;
    const Track *const track = drawing_track(drawing);
    const Theme *const theme = drawing->theme;
    const bool two_lines = area.height >= 32;
    const double y = rect_centre(area).y + (two_lines ? 2 : 0), right = rect_right(area) - 10;
    text_within(drawing->canvas, (Point){bar_x(scene, 0) - 10, y}, ALIGN_RIGHT, FONT_STRONG,
                theme->track[track->style], track->title, scene->layout.title_room - 18);
    text_within(drawing->canvas, (Point){right, two_lines ? y + 7 : y}, ALIGN_RIGHT, FONT_TINY,
                track->wrong ? theme->fault : theme->soft_ink, track->brief.text, 88);
    if (!track->stale)
        canvas_text(drawing->canvas,
                    two_lines ? (Point){right, track->brief.text[0] ? y - 8 : y} : (Point){right - 86, y},
                    ALIGN_RIGHT, FONT_STRONG, theme->ink,
                    rounded_text(placement_span(track->placed), scene->digits).text);
}

static void draw_bar(const Drawing *drawing) {
    const Scene *const scene = drawing->scene;
    const Track *const track = drawing_track(drawing);
    const Colour ink = drawing->theme->track[track->style];
    const Rect area = scene_bar_area(scene, drawing->track);
    const Lane lane = {track->placed,
                       {scene->layout.frame.x, area.y, scene->layout.frame.width, area.height},
                       scene->whole.start,
                       scene->whole.zoom,
                       bar_floor(scene, drawing->track)};
    const Rect line = {bar_x(scene, 0), lane.floor, placement_span(track->placed) * lane.zoom,
                       spells_order(scene) ? LINE : PLAIN_LINE};
    if (drawing->track == scene->front && scene->front != 0)
        canvas_box(drawing->canvas, area, 7, faded(ink, 0.11), NO_PEN);
    canvas_fill(drawing->canvas, line, faded(ink, track->stale ? 0.2 : 0.92));
    // The headline names and measures a lone bar.
    if (scene->track_count == 1) {
        text_within(drawing->canvas, (Point){rect_centre(line).x, line.y - 11}, ALIGN_CENTRE, FONT_SMALL,
                    track->wrong ? drawing->theme->fault : drawing->theme->soft_ink, track->note.text,
                    line.width - 12);
        return;
    }
    draw_captions(drawing, area);
    if (track->stale)
        return;
    // A file that is not what it seems says so, in place of its order.
    if (drawing->track > 0 && track->wrong && !track->placed->overlapping)
        draw_tag(drawing->canvas, area, rect_centre(area), track->note.text, drawing->theme->fault,
                 drawing->theme->fault_wash);
    else if ((double)track->placed->count < lane.area.width / 2)
        (spells_order(scene) ? spell_order : tick_hidden)(drawing, &lane);
    mark_hovered(drawing, &lane);
}

void draw_bars(Canvas *canvas, const Scene *scene) {
    for (size_t i = 0; i < scene->track_count && scene_bar_area(scene, i).height > 0; i++)
        draw_bar(&(Drawing){canvas, scene, scene->theme, NULL, i});
}
