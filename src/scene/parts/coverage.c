// What the coverage needs beyond marks: its sentence, and on a long shelf the shares as a line.
#include "scene/parts/parts.h"
#include "scene/text.h"

// In points: the height from a share of 3/4 up to a whole one.
static const double CHART_HEIGHT = 26;

size_t scene_piece_at(const Scene *scene, double screen_x) {
    const CsCoverage *const coverage = scene->coverage.found;
    const Lane lane = scene_lane(scene, 0, 0);
    const double x = lane_position(&lane, screen_x);
    size_t low = 0, high = coverage->count - 1;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (coverage->pieces[middle].to < x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Each point of width shows the weakest of its pieces.
static void draw_chart(Canvas *canvas, const Scene *scene, const Lane *lane) {
    const CsCoverage *const coverage = scene->coverage.found;
    const Theme *const theme = scene->theme;
    const double base = lane->floor + mark_depth(scene, 0) + CHART_HEIGHT - 6,
                 left = cs_max(lane->area.x, lane_x(lane, 0)),
                 right = cs_min(rect_right(lane->area), lane_x(lane, placement_span(lane->placed)));
    Point start = {left, NAN};
    size_t piece = scene_piece_at(scene, left);
    for (int column = 0; left + column < right; column++) {
        double share = coverage->pieces[piece].share;
        for (const double end = lane_position(lane, left + column + 1);
             piece + 1 < coverage->count && coverage->pieces[piece].to < end;)
            share = cs_min(share, coverage->pieces[++piece].share);
        const Point at = {left + column, round(base - (share - 0.75) * 4 * CHART_HEIGHT)};
        if (column > 0 && (at.y != start.y || left + column + 1 >= right)) {
            canvas_line(canvas, start, (Point){at.x, start.y}, solid(theme->ink, 1.2));
            canvas_line(canvas, (Point){at.x, start.y}, at, solid(theme->ink, 1.2));
        }
        if (at.y != start.y)
            start = at;
    }
    canvas_line(canvas, (Point){left, base}, (Point){right, base}, (Pen){theme->fault, 1.2, {4, 3}});
    canvas_text(canvas, (Point){left + 3, base + 9}, ALIGN_LEFT, FONT_HEADING, theme->fault, "3/4");
    const CsPiece *const weakest = &coverage->pieces[coverage->weakest];
    canvas_circle(canvas,
                  (Point){lane_x(lane, (weakest->from + weakest->to) / 2),
                          base - (weakest->share - 0.75) * 4 * CHART_HEIGHT},
                  3.5, theme->fault, NO_PEN);
}

void draw_coverage(Canvas *canvas, const Scene *scene) {
    const Lane lane = scene_lane(scene, 0, 0);
    const Rect apron = scene->layout.apron;
    const double margin = wide_margin(apron.width), height = coverage_sentence_height(apron.width);
    if (scene->coverage.charted)
        draw_chart(canvas, scene, &lane);
    paragraph_draw(canvas, (Rect){apron.x + margin, rect_bottom(apron) - height, apron.width - 2 * margin, 0},
                   ALIGN_CENTRE, FONT_BODY, scene->theme->ink, scene->coverage.sentence.text);
}
