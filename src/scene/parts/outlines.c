// The disks of other tracks as outlines over the shelf, and the names on the arcs that show.
#include "scene/parts/parts.h"
#include "scene/text.h"

// Names on more disks than this would hide the arcs. Places are tried in steps along the top of each.
enum { MOST_NAMED = 40, STEPS_EACH_WAY = 7 };
static const double STEP_ANGLE = 0.2; // in radians
// In points. A smaller outline shows no dash, and only a larger one has room for another, this far inside it.
static const double LEAST_OUTLINED = 3, LEAST_NESTED = 10, NESTING_INSET = 2.2;
// In points: the least radius of a named arc, and the room round a name that is needed and that is plenty.
static const double LEAST_NAMED = 12, LEAST_CLEARANCE = 3, AMPLE_CLEARANCE = 18;

typedef struct {
    Point centre;
    double radius;
} Obstacle;

// Your own disks, and the names so far.
typedef struct {
    Obstacle items[MOST_NAMED * MAX_TRACKS];
    size_t count;
} Obstacles;

// How many of the outlines drawn so far are this very circle.
static int outlines_under(const Drawing *drawing, ScreenDisk disk) {
    int count = 0;
    for (size_t i = 1; i < drawing->track; i++) {
        Lane lane = drawing->visible->lane;
        lane.placed = drawing->scene->tracks[i].placed;
        const size_t slot =
            count_below(lane.placed->x, lane.placed->count, lane_position(&lane, disk.centre.x - 1));
        count += drawing->scene->tracks[i].drawn && slot < lane.placed->count &&
                 fabs(lane_x(&lane, lane.placed->x[slot]) - disk.centre.x) +
                         fabs(lane.placed->radius[slot] * lane.zoom - disk.radius) <
                     1;
    }
    return count;
}

void draw_outlines(const Drawing *drawing, bool quiet) {
    const VisibleDisks *const visible = drawing->visible;
    const Scene *const scene = drawing->scene;
    const Track *const track = &scene->tracks[drawing->track];
    Pen pen = track_pen(drawing->theme, track->style, quiet ? 1.1 : 1.3);
    pen.colour = faded(pen.colour, track->stale ? 0.2 : quiet || scene->lift.active ? 0.55 : 0.85);
    for (size_t i = 0; i < visible->count; i++) {
        const ScreenDisk disk = visible->disks[i];
        const bool marked = !quiet && visible->lane.placed->id[disk.slot] == scene->hovered &&
                            !track->stale && !scene->lift.active;
        // Outlines that coincide are nested, so that both dashes can be read.
        const double inset = disk.radius > LEAST_NESTED ? NESTING_INSET * outlines_under(drawing, disk) : 0;
        if (marked || disk.radius >= LEAST_OUTLINED)
            canvas_circle(
                drawing->canvas, disk.centre, disk.radius - inset, NO_COLOUR,
                marked || is_at_fault(drawing, disk.slot) ? track_pen(drawing->theme, track->style, 3) : pen);
    }
}

static double clearance(const Obstacles *obstacles, Obstacle name) {
    double least = AMPLE_CLEARANCE;
    for (size_t i = 0; i < obstacles->count; i++) {
        const Obstacle other = obstacles->items[i];
        least = cs_min(least, hypot(other.centre.x - name.centre.x, other.centre.y - name.centre.y) -
                                  other.radius - name.radius);
    }
    return least;
}

// Whether a point is below the centres of the disks on either side, where the gaps' shading covers an arc.
static bool is_in_gap(const Lane *yours, Point point) {
    const Placement *const placed = yours->placed;
    const double at = lane_position(yours, point.x);
    size_t right = count_below(placed->x, placed->count, at), left = right - 1;
    while (left < placed->count && placed->marks[left] & CS_HIDDEN)
        left--;
    while (right < placed->count && placed->marks[right] & CS_HIDDEN)
        right++;
    const size_t nearest = cs_fewer(left, right);
    if (nearest >= placed->count || at > placed->geometry.right)
        return false;
    double height = placed->radius[nearest];
    if (left < placed->count && right < placed->count)
        height +=
            (placed->radius[right] - height) * (at - placed->x[left]) / (placed->x[right] - placed->x[left]);
    return yours->floor - point.y < height * yours->zoom;
}

// The name stands on the arc, as near its top as is clear. An arc that hardly shows gets none.
static void name_outline(const Drawing *drawing, const Lane *lane, ScreenDisk disk, Obstacles *obstacles) {
    Canvas *const canvas = drawing->canvas;
    const Phrase name = text_fitted(canvas, FONT_HEADING, drawing_label(drawing, disk.slot).text, 70);
    const double half = text_width(canvas, FONT_HEADING, name.text) / 2 + 3;
    const Lane yours = scene_lane(drawing->scene, 0, 0);
    Obstacle best = {0};
    double most = LEAST_CLEARANCE;
    for (int i = 1; i <= 2 * STEPS_EACH_WAY + 1; i++) {
        const int step = i % 2 ? -(i / 2) : i / 2;
        const Obstacle place = {{disk.centre.x + disk.radius * sin(step * STEP_ANGLE),
                                 disk.centre.y - disk.radius * cos(step * STEP_ANGLE)},
                                half};
        const double room = clearance(obstacles, place);
        if (room > most && !is_in_gap(&yours, place.centre) &&
            rect_contains(rect_inset(lane->area, half, 7), place.centre)) {
            most = room;
            best = place;
        }
    }
    if (best.radius == 0)
        return;
    canvas_box(canvas, (Rect){best.centre.x - half, best.centre.y - 7, 2 * half, 14}, 6,
               drawing->theme->paper, NO_PEN);
    canvas_text(canvas, best.centre, ALIGN_CENTRE, FONT_HEADING,
                drawing->theme->track[drawing_track(drawing)->style], name.text);
    obstacles->items[obstacles->count++] = best;
}

void name_outlines(Canvas *canvas, const Scene *scene) {
    const Lane yours = scene_lane(scene, 0, 0);
    if (scene->front != 0 || scene->view.rows > 1 || scene->lift.active || !scene->layers[LAYER_LABELS] ||
        yours.placed->count > MOST_NAMED)
        return;
    Obstacles obstacles = {.count = yours.placed->count};
    for (size_t slot = 0; slot < obstacles.count; slot++) {
        const ScreenDisk disk = lane_disk(&yours, scene->glide, slot);
        obstacles.items[slot] = (Obstacle){disk.centre, disk.radius};
    }
    for (size_t i = 1; i < scene->track_count; i++) {
        const Lane lane = scene_lane(scene, i, 0);
        if (!scene->tracks[i].drawn || scene->tracks[i].stale || lane.placed->count > MOST_NAMED)
            continue;
        for (size_t slot = 0; slot < lane.placed->count; slot++) {
            const ScreenDisk disk = lane_disk(&lane, NULL, slot);
            if (disk.radius >= LEAST_NAMED)
                name_outline(&(Drawing){canvas, scene, scene->theme, NULL, i}, &lane, disk, &obstacles);
        }
    }
}
