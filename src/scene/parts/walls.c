// The two ends of each track's span.
#include "scene/parts/parts.h"
#include "scene/text.h"

// In points: the size of the tag that names a wall. A longer name is shortened.
static const double NAME_HEIGHT = 13, LONGEST_WALL_NAME = 110;
// In points from the top of the stage, which is clear of the button that a pinned result has in a narrow
// window.
static const double NAME_DROP = 30;

static bool has_wall(const Scene *scene, size_t index) {
    const Track *const track = &scene->tracks[index];
    return (track->drawn || track->concealed || index == scene->front) && !track->stale &&
           track->placed->count > 0;
}

static bool bars_line_up(const Scene *scene) {
    return scene->layout.bar_height > 0 && !scene->zoomed && !layout_wraps(&scene->layout);
}

// Your own two walls run past every bar, so that each result is measured against them.
static double last_floor(const Scene *scene) {
    return bar_floor(scene, scene->track_count - 1) + 2;
}

// The wall of a result goes down to its bar, unless it would cut through the strips of others for nothing.
static double wall_foot(const Scene *scene, const Lane *lane, size_t track) {
    if (bars_line_up(scene) &&
        (track == 0 || track == scene->front || scene->tracks[track].concealed || !scene->layout.strips))
        return track == 0 ? last_floor(scene) : bar_floor(scene, track) + 2;
    return rect_bottom(lane->area) - layout_foot(&scene->layout) +
           (layout_wraps(&scene->layout) ? WRAPPED_FOOT : 8);
}

static void draw_wall(Canvas *canvas, const Scene *scene, const Lane *lane, double x, size_t track, Pen pen) {
    if (x >= lane->area.x && x <= rect_right(lane->area))
        canvas_line(canvas, (Point){x, lane->area.y}, (Point){x, wall_foot(scene, lane, track)}, pen);
}

// The bars keep the whole shelf while the view is zoomed, so they need your walls at their own scale.
static void draw_walls_of_bars(Canvas *canvas, const Scene *scene) {
    const Track *const yours = &scene->tracks[0];
    for (int side = 0; side < 2; side++) {
        const double x = bar_x(scene, side ? placement_span(yours->placed) : 0);
        canvas_line(canvas, (Point){x, scene->layout.bars.y}, (Point){x, last_floor(scene)},
                    solid(side ? scene->theme->track[yours->style] : scene->theme->soft_ink, 1.5));
    }
}

// While a result has the headline, your own span is told at the top of its wall, on the side with room.
static void name_your_wall(Canvas *canvas, const Scene *scene) {
    const Track *const yours = &scene->tracks[0];
    const double span = placement_span(yours->placed), x = bar_x(scene, span);
    const Phrase text =
        phrase("%s %s", text_fitted(canvas, FONT_HEADING, yours->title, LONGEST_WALL_NAME).text,
               rounded_text(span, scene->digits).text);
    const double width = text_width(canvas, FONT_HEADING, text.text) + 8;
    const bool after = x + width + 2 <= rect_right(scene->layout.frame);
    const Rect tag = {after ? x + 1 : x - 1 - width, scene->layout.stage.y + NAME_DROP, width, NAME_HEIGHT};
    canvas_box(canvas, tag, 3, scene->theme->paper, NO_PEN);
    canvas_text(canvas, rect_centre(tag), ALIGN_CENTRE, FONT_HEADING, scene->theme->track[yours->style],
                text.text);
}

// In rows no wall reaches its bar, so each has its name at its foot, on a side where there is room.
static void name_walls(Canvas *canvas, const Scene *scene) {
    Rect taken[MAX_TRACKS];
    size_t count = 0;
    for (size_t i = 0; i < scene->track_count; i++) {
        const Track *const track = &scene->tracks[i];
        const Lane lane = scene_lane_holding(scene, i, track->placed->geometry.right);
        const Phrase name = text_fitted(canvas, FONT_HEADING, track->title, LONGEST_WALL_NAME);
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
        const double x = lane_x(&lane, track->placed->geometry.right);
        if (has_wall(scene, i))
            draw_wall(canvas, scene, &lane, x, i, track->concealed ? solid(scene->theme->ink, 2) : pen);
        if (track->concealed && x >= lane.area.x && x <= rect_right(lane.area))
            draw_tag(
                canvas, lane.area, (Point){x - 52, lane.area.y + NAME_DROP},
                phrase("Target %s", rounded_text(placement_span(track->placed), scene->digits).text).text,
                scene->theme->ink, scene->theme->panel);
    }
    const Lane first = scene_lane(scene, 0, 0);
    draw_wall(canvas, scene, &first, lane_x(&first, first.placed->geometry.left), 0,
              solid(scene->theme->soft_ink, 1.5));
    if (scene->layout.first_bar > 0 && !bars_line_up(scene))
        draw_walls_of_bars(canvas, scene);
    else if (scene->layout.first_bar > 0 && scene->front != 0)
        name_your_wall(canvas, scene);
    if (scene->track_count > 1 && layout_wraps(&scene->layout) && !scene->lift.active)
        name_walls(canvas, scene);
}
