// The two ends of each track's span.
#include "scene/parts.h"
#include "scene/text.h"

static const double NAME_HEIGHT = 13;

static bool has_wall(const Scene *scene, size_t index) {
    const Track *const track = &scene->tracks[index];
    return (track->drawn || index == scene->front) && !track->stale && track->placed->count > 0;
}

// A wall goes down to the bar of that track, where the bars line up with the shelf.
static void draw_wall(Canvas *canvas, const Scene *scene, const Lane *lane, double x, size_t bar, Pen pen) {
    const bool to_bar =
        scene_bar_area(scene, bar).height > 0 && !scene->zoomed && !layout_wraps(&scene->layout);
    const double end = to_bar ? bar_floor(scene, bar) + 3
                              : rect_bottom(lane->area) - layout_foot(&scene->layout) +
                                    (layout_wraps(&scene->layout) ? 15 : 8);
    if (x >= lane->area.x && x <= rect_right(lane->area))
        canvas_line(canvas, (Point){x, lane->area.y}, (Point){x, end}, pen);
}

// In rows no wall reaches its bar, so each has its name at its foot, on a side where there is room.
static void name_walls(Canvas *canvas, const Scene *scene) {
    Rect taken[MAX_TRACKS];
    size_t count = 0;
    for (size_t i = 0; i < scene->track_count; i++) {
        const Track *const track = &scene->tracks[i];
        const Lane lane = scene_lane_holding(scene, i, track->placed->geometry.right);
        const Phrase name = text_fitted(canvas, FONT_HEADING, track->title, 110);
        const double x = lane_x(&lane, track->placed->geometry.right),
                     width = text_width(canvas, FONT_HEADING, name.text) + 8;
        bool wanted = has_wall(scene, i) && x >= lane.area.x && x <= rect_right(lane.area);
        for (int side = 0; side < 2 && wanted; side++) {
            const Rect tag = {side ? x + 1 : x - 1 - width, rect_bottom(lane.area) - 10, width, NAME_HEIGHT};
            bool clear = tag.x >= scene->layout.frame.x && rect_right(tag) <= rect_right(scene->layout.frame);
            for (size_t other = 0; other < count; other++)
                clear &= !rects_meet(tag, taken[other]);
            if (!clear)
                continue;
            canvas_box(canvas, tag, 3, scene->theme->paper, NO_PEN);
            canvas_text(canvas, rect_centre(tag), ALIGN_CENTRE, FONT_HEADING,
                        scene->theme->track[track->style], name.text);
            taken[count++] = tag;
            wanted = false;
        }
    }
}

void draw_walls(Canvas *canvas, const Scene *scene) {
    if (!scene->layers[LAYER_WALLS] || !has_wall(scene, 0))
        return;
    for (size_t i = scene->track_count; i-- > 0;) {
        const Track *const track = &scene->tracks[i];
        const Lane lane = scene_lane_holding(scene, i, track->placed->geometry.right);
        Pen pen = track_pen(scene->theme, track->style, i == scene->front ? 1.8 : 1.3);
        pen.colour = faded(pen.colour, i == scene->front ? 1 : 0.7);
        if (has_wall(scene, i))
            draw_wall(canvas, scene, &lane, lane_x(&lane, track->placed->geometry.right), i, pen);
    }
    const Lane first = scene_lane(scene, 0, 0);
    draw_wall(canvas, scene, &first, lane_x(&first, first.placed->geometry.left), scene->track_count - 1,
              solid(scene->theme->soft_ink, 1.5));
    if (scene->track_count > 1 && layout_wraps(&scene->layout) && !scene->lift.active)
        name_walls(canvas, scene);
}
