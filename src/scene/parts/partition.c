// The hardness construction: the numbers and sums under its gaps.
#include "scene/parts/parts.h"
#include "scene/text.h"

#include <string.h>

// A gap should hold three numbers. One with more than this shows only their sum.
enum { MOST_NUMBERS = 9 };
// In points: how far under the shelf the numbers and their sum stand, and the width of a digit of
// FONT_STRONG.
static const double NUMBER_DEPTH = 19, SUM_DEPTH = 44, DIGIT_WIDTH = 8.5;

static void draw_group(const Drawing *drawing, const CsGroup *group) {
    const Lane *const lane = &drawing->visible->lane;
    const Theme *const theme = drawing->theme;
    const uint64_t target = drawing->scene->reduction->target;
    const double left = cs_max(lane_x(lane, lane->placed->x[group->left]), lane->area.x),
                 right = cs_min(lane_x(lane, lane->placed->x[group->right]), rect_right(lane->area));
    const bool over = group->sum > target, exact = group->sum == target && group->count == 3;
    const Colour ink = over ? theme->fault : exact ? theme->good : theme->soft_ink;
    if (over)
        canvas_fill(drawing->canvas, (Rect){left, lane->floor + 1, right - left, 7}, ink);
    const char *const verdict = over ? "overfull" : exact ? "✓" : "";
    Phrase text = phrase("%s %s", cs_group_text(group).text, verdict);
    if (text_width(drawing->canvas, FONT_STRONG, text.text) + 20 > right - left)
        text = phrase("%llu%s", (unsigned long long)group->sum, over ? " !" : "");
    if (text_width(drawing->canvas, FONT_STRONG, text.text) + 18 <= right - left)
        draw_tag(drawing->canvas, drawing->scene->layout.frame,
                 (Point){(left + right) / 2, lane->floor + SUM_DEPTH}, text.text, ink,
                 over ? theme->fault_wash : theme->panel);
}

// A gap's numbers stand under their disks, or are spread out where they would collide. If that takes more
// room than the gap has, none is shown: some of them would read as a wrong sum.
typedef struct {
    size_t count, slot[MOST_NUMBERS];
    double x[MOST_NUMBERS], pitch;
} Numbers;

static Phrase number_text(const Scene *scene, const Placement *placed, size_t slot) {
    return phrase("%u", scene->reduction->number[placed->id[slot]]);
}

static Numbers place_numbers(const Scene *scene, const Lane *lane, const CsGroup *group) {
    const Placement *const placed = lane->placed;
    Numbers numbers = {0};
    if (!scene->layers[LAYER_LABELS] || scene->layers[LAYER_SUPPORTS] || group->count > MOST_NUMBERS)
        return numbers;
    double closest = INFINITY;
    for (size_t slot = group->left; slot < group->right && numbers.count < group->count; slot++) {
        if (!scene->reduction->number[placed->id[slot]])
            continue;
        const double x = lane_x(lane, placed->x[slot]);
        numbers.pitch =
            cs_max(numbers.pitch, 6 + DIGIT_WIDTH * (double)strlen(number_text(scene, placed, slot).text));
        closest = numbers.count ? cs_min(closest, x - numbers.x[numbers.count - 1]) : closest;
        numbers.slot[numbers.count] = slot;
        numbers.x[numbers.count++] = x;
    }
    const double left = lane_x(lane, placed->x[group->left]), right = lane_x(lane, placed->x[group->right]);
    if (numbers.pitch * (double)numbers.count + 12 > right - left)
        return (Numbers){0};
    for (size_t i = 0; closest < numbers.pitch && i < numbers.count; i++)
        numbers.x[i] =
            (left + right + numbers.pitch * (double)(2 * i + 1) - numbers.pitch * (double)numbers.count) / 2;
    return numbers;
}

size_t scene_number_at(const Scene *scene, Point point) {
    const Lane lane = lane_at(&scene->layout, scene->view, scene->tracks[0].placed, point.y - NUMBER_DEPTH);
    if (!scene->groups || fabs(point.y - lane.floor - NUMBER_DEPTH) > 12)
        return SIZE_MAX;
    for (size_t group = 0; group < scene->reduction->triples; group++) {
        const Numbers numbers = place_numbers(scene, &lane, &scene->groups[group]);
        for (size_t i = 0; i < numbers.count; i++)
            if (fabs(point.x - numbers.x[i]) <= numbers.pitch / 2)
                return numbers.slot[i];
    }
    return SIZE_MAX;
}

void draw_partition(const Drawing *drawing) {
    const Scene *const scene = drawing->scene;
    const Lane *const lane = &drawing->visible->lane;
    const Colour ink = role_colour(drawing->theme, CS_PARTITION_DISK);
    for (size_t group = 0; group < scene->reduction->triples; group++) {
        const Numbers numbers = place_numbers(scene, lane, &scene->groups[group]);
        for (size_t i = 0; i < numbers.count; i++) {
            const Point at = {numbers.x[i], lane->floor + NUMBER_DEPTH};
            if (is_lifted(drawing, numbers.slot[i]) || lane->placed->id[numbers.slot[i]] == scene->hovered)
                canvas_box(drawing->canvas, (Rect){at.x - numbers.pitch / 2, at.y - 9, numbers.pitch, 18}, 5,
                           faded(ink, 0.18), solid(ink, 1));
            if (at.x >= lane->area.x && at.x < rect_right(lane->area))
                canvas_text(drawing->canvas, at, ALIGN_CENTRE, FONT_STRONG, ink,
                            number_text(scene, lane->placed, numbers.slot[i]).text);
        }
        if (scene->view.rows == 1 || scene->layout.tagged_rows)
            draw_group(drawing, &scene->groups[group]);
    }
}
