#include "app/view/marks.h"

#include "app/teach/caption.h"
#include "app/view/coverage.h"
#include "scene/maths.h"

enum { MOST_MEASURE_ROWS = 3 };

static size_t measure_rows(const PageSetup *setup) {
    size_t measures = 0;
    for (size_t i = 0; i < setup->mark_count; i++)
        measures += setup->marks[i].kind == MARK_STRETCH;
    return cs_fewer(measures, MOST_MEASURE_ROWS);
}

size_t marks_rows(const Workspace *workspace) {
    const bool *const on = workspace->layers.on;
    // The pieces may need a second row, for their chart.
    const size_t rows = workspace_shows_coverage(workspace) ? 2 : (size_t)on[LAYER_JOINTS] + on[LAYER_ROLLED];
    return workspace_shows_steps(workspace) ? 0 : rows + measure_rows(&workspace->setup);
}

static void add_length(MarkList *list, SceneMark mark, const char *working) {
    const Phrase value = phrase_number(mark.to - mark.from, GLANCE_DIGITS);
    marks_add(list, mark, *working ? phrase("%s = %s", working, value.text).text : value.text, value.text);
}

static Phrase size_text(double radius) {
    return phrase_number(sqrt(radius), GLANCE_DIGITS);
}

static void add_joints(Scene *scene, const Placement *placed, size_t row) {
    const bool of_run = run_is_marked(scene->run) && scene->front == 0;
    const Chain chain = of_run ? chain_of_run(scene->run) : chain_of(placed);
    for (size_t i = of_run; i + of_run <= chain.count && chain.count > 0; i++) {
        const size_t before = chain.slot[i ? i - 1 : 0], after = chain.slot[i < chain.count ? i : i - 1];
        const SceneMark joint = {MARK_STRETCH, i ? placed->x[before] : placed->geometry.left,
                                 i < chain.count ? placed->x[after] : placed->geometry.right, .row = row};
        const Phrase working = before == after ? phrase("%s²", size_text(placed->radius[before]).text)
                                               : phrase("2·%s·%s", size_text(placed->radius[before]).text,
                                                        size_text(placed->radius[after]).text);
        // Neighbours in a run need not touch.
        const bool touching =
            cs_meets_bound(joint.to - joint.from, cs_reach(placed->radius[before], placed->radius[after]));
        add_length(&scene->marks, joint, scene->layers[LAYER_SIZES] && touching ? working.text : "");
    }
}

// The unit disk stands 2st from the footpoint, and reaches back by its radius, t². The right side measures
// those two, and the left side what remains.
static void add_rolled(Scene *scene, const Placement *placed, size_t row) {
    size_t slot = scene->front == 0 ? scene->selected_slot : SIZE_MAX;
    for (size_t i = 0; slot == SIZE_MAX; i++)
        if (i + 1 == placed->count || placed->radius[i] == placed->geometry.largest)
            slot = i;
    const double unit = scene->supports.drawn.unit, reach = cs_reach(placed->radius[slot], unit),
                 foot = placed->x[slot];
    if (placed->radius[slot] < unit)
        return;
    marks_add(&scene->marks, imagined_disk(foot - reach, unit, TONE_IMAGINED), "", "");
    marks_add(&scene->marks, imagined_disk(foot + reach, unit, TONE_IMAGINED), "", "");
    add_length(&scene->marks, (SceneMark){MARK_STRETCH, foot + reach - unit, foot + reach, .height = unit},
               "t²");
    add_length(&scene->marks, (SceneMark){MARK_STRETCH, foot, foot + reach, .row = row}, "2st");
    add_length(&scene->marks, (SceneMark){MARK_STRETCH, foot - reach + unit, foot, .row = row}, "2st − t²");
}

// Places count from the left wall, which is 0, so a disk's is one more than its slot.
static bool find_places(const PageMark *asked, const Placement *placed, size_t places[2]) {
    for (size_t end = 0; end < 2; end++) {
        const size_t slot = slot_of_id(placed->id, placed->count, asked->ends[end]);
        if (asked->ends[end] != CS_NONE && slot == SIZE_MAX)
            return false;
        places[end] = slot != SIZE_MAX ? slot + 1 : end * (placed->count + 1);
    }
    return places[0] != places[1];
}

static double x_of_place(const Placement *placed, size_t place) {
    return place == 0              ? placed->geometry.left
           : place > placed->count ? placed->geometry.right
                                   : placed->x[place - 1];
}

static size_t free_row(const MarkList *list, SceneMark stretch, size_t rows) {
    for (const SceneMark *other = list->all; other < list->all + list->count && stretch.row + 1 < rows;) {
        const bool meets = other->kind == MARK_STRETCH && other->row == stretch.row &&
                           other->from < stretch.to && stretch.from < other->to;
        stretch.row += meets;
        other = meets ? list->all : other + 1;
    }
    return stretch.row;
}

static void add_asked(const Workspace *workspace, Scene *scene, const PageMark *asked, size_t first_row) {
    const Placement *const placed = scene->tracks[scene->front].placed;
    size_t places[2];
    if (!find_places(asked, placed, places))
        return;
    const size_t left = cs_fewer(places[0], places[1]), right = places[0] + places[1] - left;
    const Facts facts = workspace_facts(workspace);
    Phrase words = math_set(formula_expand(&facts, asked->words).text);
    SceneMark mark = {MARK_STRETCH, x_of_place(placed, left), x_of_place(placed, right), .row = first_row,
                      .needs_words = true};
    if (asked->kind == MARK_STRETCH) {
        mark.row = free_row(&scene->marks, mark, marks_rows(workspace));
        words = words.text[0] ? words : phrase_number(mark.to - mark.from, scene->digits);
    } else {
        coinshelf_disk largest = {0};
        for (size_t gap = left; gap < right && !placed->overlapping; gap++) {
            const coinshelf_disk disk = cs_largest_in_gap(&placed->geometry, placed->links, gap);
            largest = disk.radius > largest.radius ? disk : largest;
        }
        mark = imagined_disk(largest.x, largest.radius, TONE_IMAGINED);
        words = words.text[0] ? words : phrase("r = %s", phrase_number(largest.radius, GLANCE_DIGITS).text);
    }
    marks_add(&scene->marks, mark, words.text, words.text);
}

static void add_misplaced(Scene *scene, const Placement *placed, const Misplaced *disk) {
    const double x = placed->x[disk->slot], radius = placed->radius[disk->slot];
    marks_add(&scene->marks, imagined_disk(x, radius, TONE_ALARM), "", "");
    for (size_t i = 0; i < disk->count; i++)
        marks_add(&scene->marks, imagined_disk(x + disk->offsets[i], radius, TONE_IMAGINED),
                  "could have gone here", "allowed");
}

void marks_describe(const Workspace *workspace, Scene *scene) {
    const Placement *const placed = scene->tracks[scene->front].placed;
    scene->marks.count = 0;
    scene->marks.track = scene->front;
    if (placed->count == 0 || scene->step)
        return;
    if (workspace_shows_answer(workspace) && placed == &workspace->placed && !workspace->previewing &&
        workspace->stage.answer.misplaced.known)
        add_misplaced(scene, placed, &workspace->stage.answer.misplaced);
    if (scene->coverage.found)
        coverage_add_marks(workspace, scene);
    if (scene->layers[LAYER_JOINTS])
        add_joints(scene, placed, 0);
    if (scene->layers[LAYER_ROLLED])
        add_rolled(scene, placed, scene->layers[LAYER_JOINTS]);
    for (size_t i = 0; i < workspace->setup.mark_count; i++)
        add_asked(workspace, scene, &workspace->setup.marks[i],
                  marks_rows(workspace) - measure_rows(&workspace->setup));
}
