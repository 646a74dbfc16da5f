// Figures that explain: the triangle of two touching disks, the chain whose joints are measured, and the plot
// beside the shelf.
#include "scene/parts/parts.h"
#include "scene/text.h"

// The search for two disks that touch is made in every frame, so it gives up after this many.
enum { MOST_TRIED_FOR_PAIR = 64 };
// In points. In a smaller triangle the tags of the sides would cover each other.
static const double LEAST_TAGGED_BASE = 36, LEAST_TAGGED_HEIGHT = 24;
// Disks that are this share of the span apart still touch, as rounding can part them so far.
static const double TOUCHING_SHARE = 1e-9;

// The slots of the selected disk and one that it touches, or else of the first two that touch.
static bool touching_pair(const Placement *placed, size_t selected, size_t *left, size_t *right) {
    const size_t start = selected < placed->count ? selected : 0;
    for (size_t step = 0; step < cs_fewer(placed->count, MOST_TRIED_FOR_PAIR); step++) {
        const size_t slot = (start + step) % placed->count;
        const bool after = placed->marks[slot] & CS_TOUCHES_AFTER && placed->links[slot].after != CS_NONE;
        if (after || (placed->marks[slot] & CS_TOUCHES_BEFORE && placed->links[slot].before != CS_NONE)) {
            *left = after ? slot : placed->links[slot].before;
            *right = after ? placed->links[slot].after : slot;
            return true;
        }
    }
    return false;
}

static void tag_side(const Drawing *drawing, Point at, const char *formula, double value) {
    draw_tag(drawing->canvas, drawing->visible->lane.area, at,
             phrase("%s = %s", formula, phrase_number(value, GLANCE_DIGITS).text).text, drawing->theme->ink,
             drawing->theme->panel);
}

void draw_triangle(const Drawing *drawing) {
    const Placement *const placed = drawing->visible->lane.placed;
    size_t left, right;
    if (drawing->track != 0 || !touching_pair(placed, drawing->scene->selected_slot, &left, &right))
        return;
    const size_t large_slot = placed->radius[left] > placed->radius[right] ? left : right,
                 small_slot = left + right - large_slot;
    const Point large = screen_disk(drawing->visible, large_slot).centre,
                small = screen_disk(drawing->visible, small_slot).centre;
    const Point corner = {large.x, small.y}, ends[] = {large, small, corner, large};
    const double inwards = copysign(1, small.x - large.x), big = placed->radius[large_slot],
                 little = placed->radius[small_slot];
    const Colour ink = drawing->theme->track[COINSHELF_GREEDY];
    canvas_ramp(drawing->canvas, inwards > 0 ? large : small, inwards > 0 ? small : large, small.y,
                faded(ink, 0.2));
    for (size_t i = 0; i < 3; i++)
        canvas_line(drawing->canvas, ends[i], ends[i + 1], solid(ink, 2.6));
    const double middle = (large.x + small.x) / 2, height = corner.y - large.y;
    const Rect area = drawing->visible->lane.area;
    const bool sizes = drawing->scene->layers[LAYER_SIZES];
    if (fabs(small.x - large.x) < LEAST_TAGGED_BASE || middle < area.x || middle >= rect_right(area))
        return;
    tag_side(drawing, (Point){middle + inwards * 34, corner.y - height / 2 - 24}, sizes ? "a² + b²" : "R + r",
             big + little);
    // The base's tag goes under the shelf if the footpoints would cover it.
    const double shelf = drawing->visible->lane.floor;
    const double under_base = shelf - corner.y < 34 ? shelf + 14 : corner.y + 17;
    tag_side(drawing, (Point){middle, under_base}, sizes ? "2ab" : "2√(rR)", cs_reach(big, little));
    if (height < LEAST_TAGGED_HEIGHT)
        return;
    canvas_box(drawing->canvas, (Rect){corner.x - (inwards < 0 ? 11 : 0), corner.y - 11, 11, 11}, 0,
               NO_COLOUR, solid(ink, 1.4));
    tag_side(drawing, (Point){corner.x - inwards * 54, corner.y - height / 2 + 8},
             sizes ? "a² − b²" : "R − r", big - little);
}

static bool reaches(const Placement *placed, double x, double limit) {
    return x >= limit - TOUCHING_SHARE * placement_span(placed);
}

Chain chain_of(const Placement *placed) {
    Chain chain = {0};
    if (placed->count > MOST_JOINED || placed->overlapping || placed->marks_outdated)
        return chain;
    // Each link is the nearest disk that touches the one before, and is itself held by the far wall.
    for (size_t slot = 0; slot < placed->count; slot++) {
        const double radius = placed->radius[slot];
        const size_t last = chain.count ? chain.slot[chain.count - 1] : 0;
        const double nearest = chain.count ? placed->x[last] + cs_reach(placed->radius[last], radius)
                                           : placed->geometry.left + radius;
        if (!cs_on_chain(placed->marks[slot]) || !reaches(placed, nearest, placed->x[slot]))
            continue;
        chain.slot[chain.count++] = slot;
        if (reaches(placed, placed->x[slot] + radius, placed->geometry.right))
            return chain;
    }
    return (Chain){0};
}

Chain chain_of_run(DiskRun run) {
    Chain chain = {0};
    for (size_t slot = run.first; slot <= run.last && run.last - run.first < MOST_JOINED; slot++)
        chain.slot[chain.count++] = slot;
    return chain;
}

// The left wall, each footpoint, and the right wall.
static double chain_mark(const Placement *placed, const Chain *chain, size_t index) {
    return index == 0             ? placed->geometry.left
           : index > chain->count ? placed->geometry.right
                                  : placed->x[chain->slot[index - 1]];
}

static Phrase joint_length(const Placement *placed, const Chain *chain, size_t joint) {
    return phrase_number(chain_mark(placed, chain, joint + 1) - chain_mark(placed, chain, joint),
                         GLANCE_DIGITS);
}

Phrase chain_sum(const Placement *placed) {
    const Chain chain = chain_of(placed);
    Phrase sum = {""};
    for (size_t i = 0; i <= chain.count && chain.count > 0; i++)
        phrase_append(&sum, "%s %s", i ? " +" : "=", joint_length(placed, &chain, i).text);
    return sum;
}

Rect scene_plot_area(const Scene *scene) {
    // In points. A taller plot would outweigh the shelf, and the key has three lines at most.
    static const double TALLEST_PLOT = 300, KEY_HEIGHT = 56;
    const Rect area = rect_inset(scene->plot_area, 20, 16);
    const double height = cs_min(TALLEST_PLOT, area.height - KEY_HEIGHT);
    return scene->plot.name ? (Rect){area.x, rect_bottom(area) - KEY_HEIGHT - height, area.width, height}
                            : (Rect){0};
}

void draw_plot_beside(Canvas *canvas, const Scene *scene) {
    if (scene->plot_area.width == 0)
        return;
    canvas_clip(canvas, scene->plot_area);
    canvas_fill(canvas, scene->plot_area, scene->theme->paper);
    if (!scene->plot.name) {
        paragraph_draw(canvas, rect_inset(scene->plot_area, 20, 16), ALIGN_LEFT, FONT_BODY,
                       scene->theme->soft_ink, "Select a disk to plot the span against its radius.");
        return;
    }
    Rect area = scene_plot_area(scene);
    plot_draw(canvas, scene->theme, &scene->plot, area);
    area.y += area.height;
    text_within(canvas, (Point){rect_right(area), area.y + 8}, ALIGN_RIGHT, FONT_SMALL,
                scene->theme->soft_ink, phrase("radius of %s", scene->plot.name).text, area.width);
    area.y += 20;
    plot_draw_key(canvas, scene->theme, &scene->plot, area);
}
