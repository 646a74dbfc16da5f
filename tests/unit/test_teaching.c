// Steps, lessons, the hardness construction and presenting, through the interface.
#include "app/teach/formula.h"
#include "app/view/compose.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "io/examples.h"
#include "support/driver.h"
#include "support/pages.h"
#include "support/reference.h"
#include "support/samples.h"

#include <stdlib.h>
#include <string.h>

static void open_sample(const Sample *sample) {
    PageList list = {0};
    Shelf *const shelf = shelf_of_page(page_list_add(&list));
    assert_non_null(shelf);
    for (size_t i = 0; i < sample->count; i++)
        assert_true(shelf_append(shelf, sample->radius[i]));
    assert_true(app_open(app, &list, "sample", NULL));
}

static void check_steps(const Sample *sample, coinshelf_algorithm algorithm) {
    const Sample whole = sample_solved(sample, algorithm);
    const Steps *const steps = &app->shown->stage.steps;
    uint64_t seen = 0;
    select_steps(app->shown, algorithm);
    for (size_t placed = 1; placed <= sample->count; placed++) {
        timeline_go(app->shown, placed - 1);
        assert_int_equal(steps->shown.placed.count, placed);
        assert_int_equal(steps->shown.picture.waiting_to - steps->shown.picture.waiting_from,
                         sample->count - placed);
        assert_false(seen >> steps->shown.picture.placed & 1);
        seen |= UINT64_C(1) << steps->shown.picture.placed;
        for (size_t i = 0; i < placed; i++)
            assert_true(seen >> steps->shown.placed.id[i] & 1);
        for (size_t rank = steps->shown.picture.waiting_from; rank < steps->shown.picture.waiting_to; rank++)
            assert_false(seen >> steps->shown.picture.id[rank] & 1);
    }
    for (size_t i = 0; i < sample->count; i++) {
        assert_true(steps->shown.placed.radius[i] == whole.radius[i]);
        assert_near(steps->shown.placed.x[i] - steps->shown.placed.geometry.left, whole.x[i],
                    whole.span * 1e-12);
    }
}

TEST(steps_add_one_disk_each_and_end_in_the_real_result) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, 9);
        open_sample(&sample);
        check_steps(&sample, COINSHELF_GREEDY);
        check_steps(&sample, COINSHELF_LINEAR);
    }
}

TEST(each_greedy_step_names_its_rule_and_numbers) {
    static const char *const expected[] = {"Rule 4", "Rule 1", "Rule 3"};
    open_text("36 36 9 5");
    press(WITH_SHIFT | 'g');
    for (size_t i = 0; i < 3; i++) {
        press(KEY_PAGE_DOWN);
        assert_non_null(strstr(app->shown->viewport.caption.text, expected[i]));
    }
    assert_true(on_screen("roomiest gap: 4") && on_screen("left end: +0"));
    press(KEY_PAGE_UP);
    assert_true(on_screen("roomiest gap: 9") && on_screen("1 waiting"));
    press(KEY_ESCAPE);
    assert_false(workspace_shows_steps(app->shown) || document_changed(&app->shown->document));
}

TEST(formulas_come_from_the_disks) {
    open_text("name,r\nbig one,36\nG,4\nB,36\n");
    assert_string_equal(
        formula_expand(shown_facts(), "{2 * s(big one) * s(B)}, {fit(G)}, {(span - 4) / 2 + sqrt(r(G))}")
            .text,
        "72, 9, 72");
    assert_string_equal(formula_expand(shown_facts(), "{r(Z)} {1/0} {span span} {((((} {").text, "? ? ? ? {");
}

TEST(a_clicker_goes_through_every_lesson_and_the_shelf_comes_back) {
    open_text("3 1 2");
    press(WITH_SHIFT | 'r');
    window_command(window, (Action){COMMAND_LESSON, 0});
    press(KEY_F5);
    size_t pages = 0;
    for (bool more = true; more; pages++) {
        settle();
        pass_time(3);
        assert_int_equal(app->notice.kind, NOTICE_NONE);
        assert_true(app->shown->viewport.caption.text[0] && !strchr(app->shown->viewport.caption.text, '{') &&
                    !strstr(app->shown->viewport.caption.text, " ?"));
        assert_close(placement_span(&app->shown->placed),
                     reference_span(workspace_shelf(app->shown)->radius, app->shown->placed.count));
        assert_false(on_screen("SELECTED DISK"));
        more = action_applies(app, action_of(COMMAND_NEXT));
        press(KEY_PAGE_DOWN);
    }
    assert_true(pages > 40 && app->lesson + 1 == LESSON_COUNT);
    press('b');
    press(KEY_PAGE_UP);
    assert_true(!app->blank && !timeline_can_advance(app->shown, true));
    press(KEY_ESCAPE);
    assert_true(!app->presenting && app->lesson != SIZE_MAX);
    press(KEY_ESCAPE);
    assert_shelf(2, 1, 3);
    assert_true(app->shown->layers.drawn[COINSHELF_GREEDY]);
    press(WITH_CTRL | 'z');
    assert_shelf(3, 1, 2);
}

TEST(going_back_retraces_the_steps_of_a_page) {
    window_command(window, (Action){COMMAND_LESSON, 3});
    press(KEY_F5);
    while (app->shown->document.page < 2)
        press(KEY_PAGE_DOWN);
    press(KEY_LEFT);
    assert_true(on_screen("step 7 / 7"));
}

static void present_page(size_t lesson, size_t page) {
    window_command(window, (Action){COMMAND_LESSON, lesson - 1});
    if (!app->presenting)
        press(KEY_F5);
    while (app->shown->document.page + 1 < page)
        press(KEY_PAGE_DOWN);
    do
        settle();
    while (workspace_is_working(app->shown));
    pass_time(3);
}

static Scene shown_scene(void) {
    Scene scene;
    compose_scene(app->shown, &light_theme, &scene);
    return scene;
}

TEST(a_class_is_asked_before_each_step_and_meets_every_rule) {
    bool fired[GREEDY_RULES + 1] = {false};
    present_page(4, 2);
    const Step *const step = &workspace_steps(app->shown)->shown;
    for (size_t standing = 1; standing < app->shown->placed.count; standing++) {
        press(KEY_PAGE_DOWN);
        assert_int_equal(step->placed.count, standing);
        assert_true(on_screen("Where does it go?") && on_screen("left end") && on_screen("right end"));
        assert_true(on_screen("Otherwise try both ends.") && !strstr(step->caption.text, "Rule"));
        const StepPicture question = step->picture;
        const double span = placement_span(&step->placed);
        press(KEY_PAGE_DOWN);
        assert_int_equal(step->placed.count, standing + 1);
        assert_true(shown_scene().glide->remaining > 0);
        // The answer is one of the places that were offered, at the price that was named.
        const double x =
            step->placed.x ? step->placed.x[slot_of_id(step->placed.id, standing + 1, question.placed)] : NAN;
        const size_t side = x > question.ends[0].x + 1;
        if (step->picture.rule != COINSHELF_RULE_GAP) {
            assert_close(x, question.ends[side].x);
            assert_close(placement_span(&step->placed), span + question.growth[side]);
        }
        for (size_t rule = 1; rule <= GREEDY_RULES; rule++)
            fired[rule] |= strstr(step->caption.text, phrase("Rule %zu", rule).text) != NULL;
    }
    assert_true(fired[1] && fired[2] && fired[3] && fired[4]);
    press(KEY_PAGE_UP);
    assert_true(on_screen("Next is G"));
    press(KEY_PAGE_UP);
    assert_true(on_screen("Rule 1") && on_screen("step 6 / 7"));
}

TEST(a_resting_pointer_leaves_the_pinned_result_in_front) {
    present_page(4, 3);
    const Scene scene = shown_scene();
    const Point strip = rect_centre(scene_bar_area(&scene, 1));
    point_at(strip);
    assert_true(on_screen("span 539.2"));
    press(KEY_PAGE_DOWN);
    press(KEY_PAGE_UP);
    settle();
    point_at(strip);
    assert_true(on_screen("Span 560.0"));
    point_at((Point){strip.x + 2, strip.y});
    assert_true(on_screen("span 539.2"));
}

TEST(the_joints_of_a_chain_add_up_to_the_span) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        const Sample sample = sample_seeded(seed, 9);
        open_sample(&sample);
        const Chain chain = chain_of(&app->shown->placed);
        assert_true(chain.count > 0);
        double sum = sample.radius[chain.slot[0]] + sample.radius[chain.slot[chain.count - 1]];
        for (size_t i = 1; i < chain.count; i++)
            sum += 2 * sqrt(sample.radius[chain.slot[i - 1]] * sample.radius[chain.slot[i]]);
        assert_near(sum, reference_span(sample.radius, sample.count), sum * 1e-8);
    }
}

TEST(the_mathematics_is_in_the_picture) {
    present_page(1, 3);
    assert_false(on_screen("optimal"));
    present_page(1, 5);
    assert_true(on_screen("size 8") && on_screen("2·8·7 = 112") &&
                on_screen("= 64 + 112 + 84 + 60 + 40 + 16"));
    present_page(2, 1);
    assert_true(on_screen("G hides up to 9"));
    const Scene scene = shown_scene();
    const Rect plot = scene_plot_area(&scene);
    button_down((Point){rect_right(plot), rect_centre(plot).y}, 1);
    button_up();
    assert_shelf(36, scene.plot.most, 36);
    present_page(5, 1);
    assert_true(on_screen("2st = 30") && on_screen("2st − t² = 21"));
}

TEST(the_supports_meet_where_the_lesson_says_so) {
    present_page(5, 3);
    const Placement *const placed = &app->shown->placed;
    const double unit = app->shown->supports.unit_radius;
    assert_true(on_screen("their supports meet"));
    for (size_t i = 1; i < placed->count; i++)
        assert_close(placed->x[i - 1] + coinshelf_support_reach(placed->radius[i - 1], unit),
                     placed->x[i] - coinshelf_support_reach(placed->radius[i], unit));
}

TEST(the_reversals_end_in_the_order_that_theorem_6_builds) {
    present_page(3, 5);
    const Sample shown = sample_of(app->shown->placed.radius, app->shown->placed.count);
    const Sample built = sample_solved(&shown, COINSHELF_LINEAR);
    check_shelf(built.radius, built.count);
}

TEST(each_reversal_in_the_proof_of_lemma_5_saves_what_its_caption_says) {
    static const size_t pages[] = {13, 15, 16, 17, 18, 19};
    for (size_t i = 0; i < COUNT_OF(pages); i++) {
        present_page(3, pages[i]);
        const Placement *const placed = &app->shown->placed;
        const DiskRun marked = app->shown->selection.run;
        Sample reversed = sample_of(placed->radius, placed->count);
        for (size_t slot = marked.first; slot <= marked.last; slot++)
            reversed.radius[slot] = placed->radius[marked.first + marked.last - slot];
        const double saving = placement_span(placed) - reference_span(reversed.radius, reversed.count);
        const char *const said = strstr(app->shown->viewport.caption.text, " by ");
        assert_true(saving > 0 && said);
        assert_near(strtod(said + strlen(" by "), NULL), saving, saving * 1e-3);
    }
}

TEST(the_overflows_are_those_of_the_papers_tables) {
    // From the appendix, which cuts each length off after four decimals. A gap has room for 2, an end for 1.
    static const struct {
        size_t page;
        enum { GAP, LEFT_END, RIGHT_END } place;
        double length;
    } rows[] = {{9, GAP, 2.1912},       {10, RIGHT_END, 1.2045}, {12, GAP, 2.0831},
                {13, GAP, 2.0965},      {14, LEFT_END, 1.0964},  {14, RIGHT_END, 1.1031},
                {16, GAP, 2.0180},      {17, LEFT_END, 1.0313},  {17, RIGHT_END, 1.0485},
                {18, LEFT_END, 1.0201}, {18, RIGHT_END, 1.0080}, {19, GAP, 2.0076},
                {20, GAP, 2.0030}};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        present_page(6, rows[i].page);
        const Placement *const placed = &app->shown->placed;
        const double outer = placed->x[slot_named(shown_facts(), "F", 1)];
        const double from_wall = outer - placed->geometry.left;
        const double length = rows[i].place == GAP        ? placed->x[placed->count - 1] - outer
                              : rows[i].place == LEFT_END ? from_wall
                                                          : placement_span(placed) - from_wall;
        assert_near(length, rows[i].length + 0.5e-4, 0.5001e-4);
        assert_true(on_screen(phrase("%.3f > %d", length, rows[i].place == GAP ? 2 : 1).text));
    }
}

TEST(a_disk_shrinks_into_its_gap_and_a_page_can_be_reset) {
    window_command(window, (Action){COMMAND_LESSON, 1});
    press(KEY_PAGE_DOWN);
    pass_time(1);
    assert_true(app->shown->placed.radius[1] > 9 && app->shown->placed.radius[1] < 22);
    assert_close(placement_span(&app->shown->placed), reference_span(app->shown->placed.radius, 3));
    pass_time(2);
    assert_shelf(36, 9, 36);
    press(WITH_SHIFT | KEY_LEFT);
    press('n');
    press(KEY_UP);
    press('o');
    const Sample played = sample_of(app->shown->placed.radius, 4);
    press('0');
    pass_time(3);
    assert_shelf(36, 9, 36);
    press(WITH_CTRL | 'z');
    check_shelf(played.radius, 4);
}

TEST(pasting_changes_one_page_and_can_be_reset) {
    window_command(window, (Action){COMMAND_LESSON, 0});
    press(KEY_PAGE_DOWN);
    press('o');
    set_clipboard("9 8 7");
    press(WITH_CTRL | 'v');
    press(WITH_CTRL | WITH_SHIFT | 'v');
    assert_shelf(9, 8, 7, 9, 8, 7);
    assert_true(on_screen("2 of 5") && on_screen("The same disks"));
    press('0');
    assert_shelf(30, 10, 36, 12, 25);
    press(WITH_CTRL | 'z');
    press(WITH_CTRL | 'z');
    press(WITH_CTRL | 'z');
    assert_shelf(36, 30, 25, 12, 10);
}

TEST(a_lesson_is_saved_as_a_copy_and_outlasts_a_cancelled_quit) {
    open_text("3 1 2");
    press('o');
    window_command(window, (Action){COMMAND_LESSON, 0});
    press(WITH_CTRL | 's');
    enter("copy.json");
    assert_true(!app->shown->document.path && strstr(file_text("copy.json").text, "caption"));
    press(WITH_CTRL | 'q');
    press(KEY_ESCAPE);
    assert_true(app->lesson != SIZE_MAX && !window->quit);
    press(WITH_CTRL | 'q');
    press(KEY_ENTER);
    enter("own.csv");
    assert_true(window->quit);
    assert_string_equal(file_text("own.csv").text, "label,radius\nA,3\nC,2\nB,1\n");
}

TEST(swapping_partition_disks_overfills_a_gap) {
    window_command(window, action_of(COMMAND_REDUCTION));
    enter("10 33 57");
    assert_true(window->dialogs.open == DIALOG_REDUCTION && ui->problem.text[0]);
    press(WITH_CTRL | 'a');
    enter("26 30 33 35 37 39");
    settle();
    assert_true(app->shown->placed.count == 35 && on_screen("Span exactly 6"));
    const size_t from = slot_named(shown_facts(), "33", 2), to = slot_named(shown_facts(), "35", 2);
    const Point target = disk_centre(to);
    button_down(disk_centre(from), 1);
    point_at(target);
    button_up();
    assert_true(slot_named(shown_facts(), "33", 2) == to && slot_named(shown_facts(), "35", 2) == from);
    assert_true(on_screen("= 102 overfull"));
    assert_true(on_screen(phrase_number(reference_span(app->shown->placed.radius, 35) - 6, 3).text));
    const double under_shelf = viewport_lane(app->shown).floor + 19;
    button_down((Point){disk_centre(from).x, under_shelf}, 1);
    point_at((Point){target.x, under_shelf});
    button_up();
    assert_true(slot_named(shown_facts(), "33", 2) == from && on_screen("Span exactly 6"));
    press(WITH_CTRL | 'z');
    press(WITH_CTRL | 'z');
    press(WITH_CTRL | 'n');
    assert_true(app->shown->layers.on[LAYER_GAPS]);
}

TEST(exporting_every_step_leaves_the_window_as_it_was) {
    open_text("36 36 9 5");
    press(WITH_SHIFT | 'g');
    press(KEY_PAGE_DOWN);
    press(WITH_CTRL | 'e');
    click_on("PDF");
    press(KEY_ENTER);
    settle();
    assert_memory_equal(file_text("Untitled.pdf").text, "%PDF", 4);
    assert_true(workspace_shows_steps(app->shown) && on_screen("2 of 4"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(steps_add_one_disk_each_and_end_in_the_real_result),
        UI_TEST(each_greedy_step_names_its_rule_and_numbers),
        UI_TEST(formulas_come_from_the_disks),
        UI_TEST(a_clicker_goes_through_every_lesson_and_the_shelf_comes_back),
        UI_TEST(going_back_retraces_the_steps_of_a_page),
        UI_TEST(a_class_is_asked_before_each_step_and_meets_every_rule),
        UI_TEST(a_resting_pointer_leaves_the_pinned_result_in_front),
        UI_TEST(the_joints_of_a_chain_add_up_to_the_span),
        UI_TEST(the_mathematics_is_in_the_picture),
        UI_TEST(the_supports_meet_where_the_lesson_says_so),
        UI_TEST(the_reversals_end_in_the_order_that_theorem_6_builds),
        UI_TEST(each_reversal_in_the_proof_of_lemma_5_saves_what_its_caption_says),
        UI_TEST(the_overflows_are_those_of_the_papers_tables),
        UI_TEST(a_disk_shrinks_into_its_gap_and_a_page_can_be_reset),
        UI_TEST(pasting_changes_one_page_and_can_be_reset),
        UI_TEST(a_lesson_is_saved_as_a_copy_and_outlasts_a_cancelled_quit),
        UI_TEST(swapping_partition_disks_overfills_a_gap),
        UI_TEST(exporting_every_step_leaves_the_window_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
