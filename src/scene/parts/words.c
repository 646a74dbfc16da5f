// The words round the picture: the caption, the headline, and the notes.
#include "scene/parts/parts.h"
#include "scene/text.h"

#define FONT_CAPTION ((Font){16, REGULAR})
#define FONT_HEADLINE ((Font){21, BOLD})
#define FONT_MEANING ((Font){14, REGULAR})
// In points: the room round a caption, and the width of a verdict's stripe beside it.
static const double CAPTION_PADDING = 10, STRIPE_WIDTH = 6;
// In points. A headline needs about this width, and a narrower caption than the second usually takes three
// lines.
static const double LEAST_HEADLINE = 600, NARROW_CAPTION = 800;
// In points: the room for the button that takes a result, and the least width of a header that has it.
static const double BUTTON_ROOM = 116, LEAST_BUTTONED_HEADER = 760;

// In points: the tag that says how the page stands, and the button beside it.
static const double STATUS_HEIGHT = 24, STATUS_BUTTON_WIDTH = 62, TICK_WIDTH = 18;

static Rect caption_inside(Rect area) {
    return rect_inset(area, wide_margin(area.width) + 10, CAPTION_PADDING);
}

double scene_caption_height(Canvas *canvas, const char *caption, double width, bool roomy) {
    const double text =
        paragraph_size(canvas, FONT_CAPTION, caption, caption_inside((Rect){.width = width}).width).y;
    return *caption ? cs_max(text, roomy ? (width < NARROW_CAPTION ? 3 : 2) * line_height(FONT_CAPTION) : 0) +
                          2 * CAPTION_PADDING
                    : 0;
}

// A verdict has a stripe and a wash of its colour. An undecided one is neither green nor red.
static void draw_caption_ground(Canvas *canvas, const Scene *scene) {
    const Theme *const theme = scene->theme;
    const Colour plain = mixed(theme->paper, theme->accent_wash, 0.6);
    const struct {
        Colour wash, stripe;
    } looks[] = {[RULING_NONE] = {plain, plain},
                 [RULING_RIGHT] = {theme->good_wash, theme->good},
                 [RULING_UNDECIDED] = {theme->raised, theme->soft_ink},
                 [RULING_WRONG] = {theme->fault_wash, theme->fault}};
    const Rect area = scene->caption_area;
    const Ruling ruling = scene->goal.met && !scene->still ? RULING_RIGHT : scene->ruling;
    canvas_fill(canvas, area, looks[ruling].wash);
    if (ruling != RULING_NONE)
        canvas_fill(canvas, (Rect){area.x, area.y, STRIPE_WIDTH, area.height}, looks[ruling].stripe);
}

static void draw_caption(Canvas *canvas, const Scene *scene) {
    if (!*scene->caption)
        return;
    canvas_clip(canvas, scene->caption_area);
    draw_caption_ground(canvas, scene);
    paragraph_draw(canvas, caption_inside(scene->caption_area), ALIGN_LEFT, FONT_CAPTION,
                   scene->caption_state == CAPTION_OUTDATED ? scene->theme->faint_ink : scene->theme->ink,
                   scene->caption);
}

// It starts at the left wall, unless that leaves it too little room. Steps move that wall.
static double headline_start(const Scene *scene) {
    const Rect header = scene->layout.header;
    if (scene->layout.stacked)
        return header.x + wide_margin(header.width);
    if (layout_wraps(&scene->layout) || scene->step)
        return header.x + narrow_margin(header.width) + (scene->step ? 36 : 0);
    return cs_min(bar_x(scene, 0), cs_max(header.x + 16, rect_right(header) - LEAST_HEADLINE));
}

static bool has_headline(const Scene *scene) {
    return scene->layers[LAYER_SPAN] && scene->tracks[scene->front].placed->count > 0;
}

static Phrase headline_span(const Scene *scene) {
    const Track *const track = &scene->tracks[scene->front];
    return phrase("%s %s", track->anonymous ? "Span" : "span",
                  rounded_text(placement_span(track->placed), scene->digits).text);
}

Phrase scene_headline(const Scene *scene) {
    const Track *const track = &scene->tracks[scene->front];
    if (!has_headline(scene))
        return phrase("%s", "");
    Phrase words = scene->goal.met ? phrase("Solved. %s. ", scene->goal.words.text) : (Phrase){""};
    phrase_append(&words, "%s%s%s", track->anonymous ? "" : track->title, track->anonymous ? "" : " ",
                  headline_span(scene).text);
    if (track->meaning.text[0])
        phrase_append(&words, ", %s", track->meaning.text);
    return words;
}

static void draw_headline(Canvas *canvas, const Scene *scene) {
    const Rect header = scene->layout.header;
    const Theme *const theme = scene->theme;
    const Track *const track = &scene->tracks[scene->front];
    // A result in front is offered by a button at the right end.
    const double button_room =
        scene->front != 0 && !scene->still && !scene->zoomed && header.width >= LEAST_BUTTONED_HEADER
            ? BUTTON_ROOM
            : 0;
    const double end = rect_right(header) - 16 - scene_overview(scene).area.width - button_room;
    Point at = {headline_start(scene), header.y + header.height * (scene->layout.stacked ? 0.33 : 0.55)};
    if (!has_headline(scene))
        return;
    const Phrase span = headline_span(scene);
    // Where the meaning has a line of its own, the title may take all that the span leaves.
    const double title_room =
        scene->layout.stacked ? end - at.x - 10 - text_width(canvas, FONT_HEADLINE, span.text) : 0;
    if (!track->anonymous)
        at.x += 9 + text_within(canvas, at, ALIGN_LEFT, FONT_HEADLINE, theme->track[track->style],
                                track->title, cs_max(title_room, header.width / 4));
    // Digits differ in width, so what follows stands at a rounded distance and does not jitter in a drag.
    const double width =
        text_within(canvas, at, ALIGN_LEFT, FONT_HEADLINE, theme->ink, span.text, end - at.x);
    const Colour ink = track->wrong ? theme->fault : theme->soft_ink;
    if (scene->layout.stacked) {
        const double start = headline_start(scene);
        paragraph_draw(canvas, (Rect){start, at.y + 14, end - start, 0}, ALIGN_LEFT, FONT_BODY, ink,
                       track->meaning.text);
        return;
    }
    at = (Point){at.x + 16 * ceil(width / 16) + 12, at.y + 2.5};
    text_within(canvas, at, ALIGN_LEFT, FONT_MEANING, ink, track->meaning.text, end - at.x);
}

Rect scene_status_button(const Scene *scene, size_t from_right) {
    const Rect caption = scene->caption_area;
    return (Rect){rect_right(caption) - 8 - (STATUS_BUTTON_WIDTH + 4) * (double)(from_right + 1),
                  rect_bottom(caption) - (caption.height > 0 ? 8 : -4), STATUS_BUTTON_WIDTH, STATUS_HEIGHT};
}

// It lies across the caption's lower edge, so that nothing has to move when it comes.
static void draw_status(Canvas *canvas, const Scene *scene) {
    const Theme *const theme = scene->theme;
    const bool met = scene->goal.met && !scene->still,
               outdated = scene->caption_state == CAPTION_OUTDATED && !met,
               changed = scene->caption_state != CAPTION_AS_WRITTEN;
    const char *const words = outdated                    ? "The shelf has changed"
                              : scene->goal.words.text[0] ? scene->goal.words.text
                              : changed                   ? "Changed"
                                                          : "";
    if (!*words || (scene->still && !outdated))
        return;
    const Font font = outdated || met ? FONT_STRONG : FONT_SMALL;
    const Rect place = scene_status_button(scene, scene->still ? 0 : met ? 2 : changed);
    const double tick = met ? TICK_WIDTH : 0, width = text_width(canvas, font, words) + 20 + tick;
    const Rect tag = {rect_right(place) - width, place.y, width, place.height};
    const Point middle = {tag.x + 10, rect_centre(tag).y};
    canvas_clip(canvas, canvas->bounds);
    canvas_box(canvas, tag, 6,
               met        ? theme->good
               : outdated ? theme->hidden_wash
                          : theme->paper,
               solid(met        ? theme->good
                     : outdated ? theme->hidden_ink
                                : theme->rule,
                     1));
    canvas_text(canvas, (Point){middle.x + tick, middle.y}, ALIGN_LEFT, font,
                met        ? theme->paper
                : outdated ? theme->ink
                           : theme->soft_ink,
                words);
    if (met)
        canvas_tick(canvas, (Point){middle.x + 5, middle.y}, theme->paper);
}

void draw_words(Canvas *canvas, const Scene *scene) {
    const Rect stage = scene->layout.stage;
    if (scene->empty_note && scene->layout.stacked)
        paragraph_draw(canvas, rect_inset(stage, 24, stage.height / 2), ALIGN_CENTRE, (Font){15, REGULAR},
                       scene->theme->soft_ink, scene->empty_note);
    else if (scene->empty_note)
        text_within(canvas, rect_centre(stage), ALIGN_CENTRE, (Font){15, REGULAR}, scene->theme->soft_ink,
                    scene->empty_note, stage.width - 24);
    draw_headline(canvas, scene);
    draw_caption(canvas, scene);
    draw_status(canvas, scene);
}
