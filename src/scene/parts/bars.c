// The bars under the shelf, each as long as a span, with their captions.
#include "scene/parts/parts.h"
#include "scene/text.h"

// In points: the thickness of the line under a strip and of a plain bar, and the room between two strips.
static const double STRIP_LINE = 2, PLAIN_LINE = 7, STRIP_GAP = 8;
// Finding the disk under the pointer in a plain bar takes a look at every disk.
enum { MOST_SEARCHED = 20000 };

#define FONT_TINY ((Font){11, REGULAR})

static double longest_end(const Scene *scene) {
    double end = 0;
    for (size_t i = 0; i < scene->track_count; i++)
        end = cs_max(end, scene->tracks[i].stale ? 0 : bar_x(scene, placement_span(scene->tracks[i].placed)));
    return end;
}

Rect scene_bar_area(const Scene *scene, size_t track) {
    const SceneLayout *const layout = &scene->layout;
    if (layout->bar_height == 0 || scene->tracks[0].placed->count == 0 || track < layout->first_bar ||
        track >= scene->track_count)
        return (Rect){0};
    const double y = layout->bars.y + (double)(track - layout->first_bar) * layout->bar_height;
    if (layout->stacked)
        return (Rect){layout->frame.x + 4, y, layout->frame.width - 8, layout->bar_height};
    // A shelf that its height holds small stands in the middle, and the captions stay near it.
    const double margin = cs_max(4, bar_x(scene, 0) - layout->frame.x - cs_max(layout->title_room, 50) + 4);
    const double right = cs_clamp(longest_end(scene) + CAPTION_ROOM, rect_right(layout->frame) - margin,
                                  rect_right(layout->frame) - 4);
    return (Rect){layout->frame.x + margin, y, right - layout->frame.x - margin, layout->bar_height};
}

Rect scene_bar_title(const Scene *scene, size_t track) {
    const Rect area = scene_bar_area(scene, track);
    if (scene->layout.stacked)
        return (Rect){area.x, area.y, area.width / 3, cs_min(area.height, STACKED_CAPTION)};
    return (Rect){area.x, area.y, cs_max(bar_x(scene, 0) - 4 - area.x, 0), area.height};
}

double bar_floor(const Scene *scene, size_t track) {
    const Rect area = scene_bar_area(scene, track);
    if (scene->track_count == 1 || (scene->layout.stacked && !scene->layout.strips))
        return round(rect_bottom(area) - PLAIN_LINE - 2);
    return round(scene->layout.strips ? rect_bottom(area) - STRIP_LINE - STRIP_GAP / 2
                                      : rect_centre(area).y - PLAIN_LINE / 2);
}

// Its area is the slice of the placement that a strip shows.
static Lane bar_lane(const Scene *scene, size_t track, const Placement *placed) {
    const double caption = scene->layout.stacked ? STACKED_CAPTION : 0;
    const double top = scene_bar_area(scene, track).y + caption + STRIP_GAP / 2,
                 floor = bar_floor(scene, track);
    return (Lane){placed,
                  {scene->layout.frame.x, top, scene->layout.frame.width, floor - top},
                  scene->whole.start,
                  scene->whole.zoom,
                  floor};
}

// A strip's line turns up at its end, as its own right wall.
static void draw_line(Canvas *canvas, const Scene *scene, const Lane *lane, double span, Colour ink) {
    const Rect line = {bar_x(scene, 0), lane->floor, span * lane->zoom,
                       scene->layout.strips ? STRIP_LINE : PLAIN_LINE};
    canvas_fill(canvas, line, ink);
    if (scene->layout.strips)
        canvas_fill(canvas,
                    (Rect){rect_right(line) - STRIP_LINE / 2, lane->area.y, STRIP_LINE,
                           lane->area.height + STRIP_LINE},
                    ink);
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
    if (slot != SIZE_MAX)
        canvas_circle(drawing->canvas, (Point){lane_x(lane, placed->x[slot]), lane->floor + PLAIN_LINE / 2},
                      5.5, NO_COLOUR, solid(drawing->theme->ink, 2));
}

typedef struct {
    const char *title, *brief;
    Colour title_ink, brief_ink;
    double span; // 0 to show none
} Captions;

// They run on from the left wall, in one line over the bar.
static void draw_stacked_captions(Canvas *canvas, const Scene *scene, Rect area, Captions captions) {
    const double gap = 8, end = rect_right(area) - gap;
    Point at = {cs_clamp(bar_x(scene, 0), area.x, area.x + area.width / 4) + gap,
                area.y + STACKED_CAPTION * 0.7};
    at.x += gap + text_within(canvas, at, ALIGN_LEFT, FONT_STRONG, captions.title_ink, captions.title,
                              area.width / 3);
    if (captions.span > 0)
        at.x += gap + text_within(canvas, at, ALIGN_LEFT, FONT_STRONG, scene->theme->ink,
                                  rounded_text(captions.span, scene->digits).text, end - at.x);
    text_within(canvas, at, ALIGN_LEFT, FONT_SMALL, captions.brief_ink, captions.brief, end - at.x);
}

static void draw_captions(Canvas *canvas, const Scene *scene, Rect area, Captions captions) {
    if (scene->layout.stacked) {
        draw_stacked_captions(canvas, scene, area, captions);
        return;
    }
    const bool two_lines = area.height >= TWO_LINE_BAR;
    const double y = rect_centre(area).y, right = rect_right(area) - 10;
    // A growing disk pushes the wall out of the picture, and the title then lies over its strip.
    const double room = scene->layout.title_room, least_end = scene->layout.frame.x + room - 10;
    if (bar_x(scene, 0) - 10 < least_end - 1)
        canvas_box(canvas, (Rect){least_end - room + 12, y - 10, room - 6, 20}, 5,
                   faded(scene->theme->paper, 0.9), NO_PEN);
    text_within(canvas, (Point){cs_max(bar_x(scene, 0) - 10, least_end), y}, ALIGN_RIGHT, FONT_STRONG,
                captions.title_ink, captions.title, room - 18);
    text_within(canvas, (Point){right, two_lines ? y + 8 : y}, ALIGN_RIGHT, FONT_TINY, captions.brief_ink,
                captions.brief, 88);
    if (captions.span > 0)
        canvas_text(canvas, two_lines ? (Point){right, *captions.brief ? y - 7 : y} : (Point){right - 92, y},
                    ALIGN_RIGHT, FONT_STRONG, scene->theme->ink,
                    rounded_text(captions.span, scene->digits).text);
}

static void draw_contents(const Drawing *drawing, const Lane *lane, VisibleDisks *scratch) {
    if (drawing->scene->layout.strips) {
        visible_gather(scratch, *lane, NULL);
        draw_strip(drawing);
        return;
    }
    if ((double)lane->placed->count < lane->area.width / 2)
        tick_hidden(drawing, lane);
    mark_hovered(drawing, lane);
}

static void draw_bar(Canvas *canvas, const Scene *scene, size_t index, VisibleDisks *scratch) {
    const Theme *const theme = scene->theme;
    const Track *const track = &scene->tracks[index];
    const Colour ink = theme->track[track->style], note_ink = track->wrong ? theme->fault : theme->soft_ink;
    const Rect area = scene_bar_area(scene, index);
    const Lane lane = bar_lane(scene, index, track->placed);
    const double span = placement_span(track->placed);
    if (index == scene->front && scene->front != 0)
        canvas_box(canvas, area, 7, faded(ink, 0.08), NO_PEN);
    draw_line(canvas, scene, &lane, span, faded(ink, track->stale ? 0.2 : 1));
    // The headline names and measures a lone bar.
    if (scene->track_count == 1) {
        text_within(canvas, (Point){bar_x(scene, span / 2), lane.floor - 11}, ALIGN_CENTRE, FONT_SMALL,
                    note_ink, track->note.text, span * lane.zoom - 12);
        return;
    }
    // A file that is not what it seems says so, in place of its order.
    if (!track->stale && index > 0 && track->wrong && !track->placed->overlapping)
        draw_tag(canvas, area, rect_centre(area), track->note.text, theme->fault, theme->fault_wash);
    else if (track->concealed && scene->layout.strips)
        canvas_text(canvas, (Point){bar_x(scene, span / 2), rect_centre(lane.area).y}, ALIGN_CENTRE,
                    FONT_BODY, theme->accent, "Show its order");
    else if (!track->stale && !track->concealed)
        draw_contents(&(Drawing){canvas, scene, theme, scratch, index}, &lane, scratch);
    draw_captions(canvas, scene, area,
                  (Captions){track->title, track->brief.text, ink, note_ink, track->stale ? 0 : span});
}

// The bound is a wall that no order can stay within, and a sentence under the bars says why.
static void draw_bound(Canvas *canvas, const Scene *scene) {
    const Bound *const bound = &scene->bound;
    const Theme *const theme = scene->theme;
    const Rect bars = scene->layout.bars, frame = scene->layout.frame;
    const double top = rect_bottom(scene_bar_area(scene, scene->track_count - 1)),
                 x = bar_x(scene, bound->span);
    const Phrase words =
        phrase("At least %s. %s", rounded_text(bound->span, scene->digits).text, bound->sentence.text);
    canvas_line(canvas, (Point){x, bars.y}, (Point){x, top + 4}, solid(theme->bound_ink, 2));
    if (scene->layout.stacked) {
        paragraph_draw(canvas,
                       rect_inset((Rect){frame.x, top + 4, frame.width, 0}, wide_margin(frame.width), 0),
                       ALIGN_LEFT, FONT_SMALL, theme->bound_ink, words.text);
        return;
    }
    // The sentence ends at that wall, unless it needs the room after it.
    const double start = cs_max(frame.x + 12, x - text_width(canvas, FONT_BODY, words.text));
    text_within(canvas, (Point){start, top + BOUND_SENTENCE_HEIGHT / 2.0 + 2}, ALIGN_LEFT, FONT_BODY,
                theme->bound_ink, words.text, rect_right(frame) - 12 - start);
}

void draw_bars(Canvas *canvas, const Scene *scene, VisibleDisks *scratch) {
    for (size_t i = 0; i < scene->track_count; i++)
        if (scene_bar_area(scene, i).height > 0)
            draw_bar(canvas, scene, i, scratch);
    if (scene->bound.span > 0 && scene->tracks[scene->front].style == COINSHELF_BEST &&
        scene->layout.bars.height > 0)
        draw_bound(canvas, scene);
}
