// The spans: the headline, each track's walls, and its bar.
#include "scene/parts.h"
#include "scene/text.h"

static const double LEAST_CAPTION = 520, BAR_THICKNESS = 8;

static double whole_x(const Scene *scene, double distance) {
    return scene->layout.frame.x + (distance - scene->whole.start) * scene->whole.zoom;
}

static double bar_top(const Scene *scene, size_t track) {
    return round(scene->layout.bars.y + (double)(track + 1) * scene->layout.bar_height - BAR_THICKNESS);
}

static bool has_bars(const Scene *scene) {
    return scene->layers[LAYER_SPAN] && scene->layout.bar_height > 0 && scene->tracks[0].placed->count > 0;
}

// Captions end at the shortest bar, clear of every right wall, unless that leaves them too little room.
Rect scene_bar_caption(const Scene *scene, size_t track) {
    const Rect frame = scene->layout.frame;
    if (scene->layout.gutter > 0) {
        const Rect lane = scene_lane(scene, track).area;
        const double height = cs_min(lane.height - 30, 84);
        return (Rect){frame.x + 24, rect_bottom(lane) - 30 - height,
                      scene->tracks[track].drawn ? scene->layout.gutter - 16 : 0, height};
    }
    const double left =
        cs_min(whole_x(scene, 0) + 10, cs_max(frame.x + 36, rect_right(frame) - LEAST_CAPTION - 12));
    double right = rect_right(frame) - 12;
    for (size_t i = 0; i < scene->track_count; i++)
        if (scene->tracks[i].placed->count > 0)
            right = cs_min(right, cs_max(whole_x(scene, placement_span(scene->tracks[i].placed)) - 8,
                                         left + LEAST_CAPTION * 0.8));
    return (Rect){left, bar_top(scene, track) - 20, has_bars(scene) ? right - left : 0, 18};
}

static double patched_text(Canvas *canvas, const Scene *scene, Point at, Align align, Font font,
                           Colour colour, const char *text, double room) {
    const Phrase fitted = text_fitted(canvas, font, text, room);
    const double width = text_width(canvas, font, fitted.text);
    if (width > 0)
        canvas_fill(canvas, (Rect){at.x - width * align / 2 - 3, at.y - 9, width + 6, 18},
                    scene->theme->paper);
    return canvas_text(canvas, at, align, font, colour, fitted.text);
}

// Empty for a span that equals the reference, or cannot be compared with it.
static Phrase excess_text(const Scene *scene, const Track *track) {
    const double reference = scene->reference_span, span = placement_span(track->placed);
    const double rounding = track->check ? track->check->allowed_depth : 0;
    if (reference == 0 || track->other_disks || fabs(span - reference) <= rounding ||
        (cs_meets_bound(span, reference) && cs_meets_bound(reference, span)))
        return phrase("%s", "");
    return phrase("%s%s", span > reference ? "+" : "−", phrase_percent(fabs(span / reference - 1)).text);
}

static Colour note_ink(const Theme *theme, const Track *track) {
    return track->placed->overlapping || track->other_disks ? theme->fault : theme->soft_ink;
}

// In a lane, the shelf itself is the bar.
static void draw_lane_caption(Canvas *canvas, const Scene *scene, size_t index) {
    const Track *const track = &scene->tracks[index];
    const Theme *const theme = scene->theme;
    const Lane lane = scene_lane(scene, index);
    const Rect area = scene_bar_caption(scene, index);
    const double span = placement_span(track->placed);
    canvas_fill(canvas,
                (Rect){lane_x(&lane, track->placed->geometry.left), lane.floor + 4, span * lane.zoom, 5},
                faded(theme->track[track->style], track->stale ? 0.2 : 0.92));
    canvas_box(canvas, rect_inset(area, -6, -2), 6, faded(theme->paper, 0.9), NO_PEN);
    const double note_height = paragraph_size(canvas, FONT_SMALL, track->note.text, area.width).y;
    const bool noted = track->note.text[0] && area.height >= 42 + note_height;
    Point at = {area.x, rect_bottom(area) - 32 - (noted ? note_height : 0)};
    text_within(canvas, at, ALIGN_LEFT, FONT_STRONG, theme->track[track->style], track->title, area.width);
    at.y += 20;
    if (noted)
        paragraph_draw(canvas, (Rect){area.x, at.y + 11, area.width, 0}, ALIGN_LEFT, FONT_SMALL,
                       note_ink(theme, track), track->note.text);
    if (track->stale)
        return;
    at.x += 10 + canvas_text(canvas, at, ALIGN_LEFT, (Font){15, BOLD}, theme->ink, span_text(span).text);
    text_within(canvas, at, ALIGN_LEFT, FONT_BODY, theme->soft_ink, excess_text(scene, track).text,
                rect_right(area) - at.x);
}

static void draw_caption(Canvas *canvas, const Scene *scene, size_t index, double title_width) {
    const Track *const track = &scene->tracks[index];
    const Theme *const theme = scene->theme;
    const Rect area = scene_bar_caption(scene, index);
    const double y = rect_centre(area).y, span = placement_span(track->placed);
    double right = rect_right(area) - (scene->reference_span > 0 ? 68 : 0);
    if (!track->stale) {
        patched_text(canvas, scene, (Point){rect_right(area), y}, ALIGN_RIGHT, FONT_BODY, theme->soft_ink,
                     excess_text(scene, track).text, 66);
        right -= patched_text(canvas, scene, (Point){right, y}, ALIGN_RIGHT, FONT_STRONG, theme->ink,
                              span_text(span).text, area.width);
    }
    patched_text(canvas, scene, (Point){area.x, y}, ALIGN_LEFT, FONT_STRONG, theme->track[track->style],
                 track->title, cs_min(title_width, right - area.x - 8));
    const double note_x = area.x + title_width + 16;
    patched_text(canvas, scene, (Point){note_x, y}, ALIGN_LEFT, FONT_SMALL, note_ink(theme, track),
                 track->note.text, right - note_x - 12);
}

static void draw_walls(Canvas *canvas, const Scene *scene, size_t index) {
    const Track *const track = &scene->tracks[index];
    const Lane lane = scene_lane(scene, index);
    const bool to_bars = has_bars(scene) && !scene->zoomed;
    const double shelf = rect_bottom(scene->layout.stage) + 8,
                 right = lane_x(&lane, track->placed->geometry.right);
    const double end = to_bars ? bar_top(scene, index) + BAR_THICKNESS : shelf;
    const double own_end = scene->layout.lanes > 1 ? lane.floor + 8 : end;
    Pen pen = track_pen(scene->theme, track->style, 1.6);
    canvas_line(canvas, (Point){right, lane.area.y}, (Point){right, own_end}, pen);
    // Through the lanes below it is only a guide.
    pen.colour = faded(pen.colour, 0.3);
    if (end > own_end)
        canvas_line(canvas, (Point){right, own_end}, (Point){right, end}, pen);
    const double left = lane_x(&lane, track->placed->geometry.left);
    const bool clear_of_captions = scene->track_count == 1 || scene_bar_caption(scene, 0).x > left;
    if (index == 0)
        canvas_line(canvas, (Point){left, lane.area.y},
                    (Point){left, to_bars && clear_of_captions ? rect_bottom(scene->layout.bars) : shelf},
                    solid(scene->theme->soft_ink, 1.6));
}

void draw_walls_and_bars(Canvas *canvas, const Scene *scene) {
    double title_width = 0;
    for (size_t i = scene->track_count; i-- > 0;) {
        const Track *const track = &scene->tracks[i];
        title_width = cs_max(title_width, cs_min(150, text_width(canvas, FONT_STRONG, track->title) + 1));
        if (scene->layers[LAYER_WALLS] && track->drawn && !track->stale && track->placed->count > 0)
            draw_walls(canvas, scene, i);
    }
    for (size_t i = 0; i < scene->track_count && scene->layout.gutter > 0; i++)
        if (scene->tracks[i].drawn && scene->tracks[i].placed->count > 0)
            draw_lane_caption(canvas, scene, i);
    for (size_t i = 0; i < scene->track_count && has_bars(scene); i++) {
        const Track *const track = &scene->tracks[i];
        const Rect bar = {whole_x(scene, 0), bar_top(scene, i),
                          placement_span(track->placed) * scene->whole.zoom, BAR_THICKNESS};
        canvas_fill(canvas, bar, faded(scene->theme->track[track->style], track->stale ? 0.2 : 0.92));
        // The headline names and measures a lone bar.
        if (scene->track_count > 1)
            draw_caption(canvas, scene, i, title_width);
        else
            text_within(canvas, (Point){rect_centre(bar).x, bar.y - 11}, ALIGN_CENTRE, FONT_SMALL,
                        note_ink(scene->theme, track), track->note.text, bar.width - 12);
    }
}

void draw_header(Canvas *canvas, const Scene *scene) {
    const Rect header = scene->layout.header;
    const Theme *const theme = scene->theme;
    const Placement *const placed = scene->tracks[0].placed;
    const double end = rect_right(header) - 20 - scene_overview(scene).area.width;
    Point at = {scene_bar_caption(scene, 0).x, header.y + header.height * 0.58};
    if (!scene->layers[LAYER_SPAN] || placed->count == 0)
        return;
    if (!scene->still || scene->track_count > 1 || scene->tracks[0].style != COINSHELF_GIVEN)
        at.x += text_within(canvas, (Point){at.x, at.y + 2}, ALIGN_LEFT, FONT_BODY, theme->soft_ink,
                            scene->tracks[0].title, header.width / 5) +
                8;
    const Phrase span = phrase("span %s", span_text(placement_span(placed)).text);
    // Digits differ in width, so what follows stands at a rounded distance and does not jitter in a drag.
    at.x +=
        24 * ceil(text_within(canvas, at, ALIGN_LEFT, FONT_TITLE, theme->ink, span.text, end - at.x) / 24) +
        16;
    text_within(canvas, (Point){at.x, at.y + 2}, ALIGN_LEFT, FONT_BODY, theme->soft_ink, scene->remark.text,
                end - at.x);
}
