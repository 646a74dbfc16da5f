// Steps, lessons, the hardness construction and presenting, through the interface.
#include "app/teach/formula.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "io/examples.h"
#include "support/driver.h"
#include "support/reference.h"
#include "support/samples.h"

#include <SDL_clipboard.h>
#include <string.h>

static void open_sample(const Sample *sample) {
    ShelfList list = {0};
    Shelf *const shelf = shelf_list_add(&list);
    assert_non_null(shelf);
    for (size_t i = 0; i < sample->count; i++)
        assert_true(shelf_append(shelf, sample->radius[i]));
    assert_true(app_open(app, &list, "sample", NULL));
}

static void check_steps(const Sample *sample, coinshelf_algorithm algorithm) {
    const Sample whole = sample_solved(sample, algorithm);
    const Steps *const steps = &app->shown->steps;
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
    assert_false(app->shown->steps.active || document_changed(&app->shown->document));
}

TEST(formulas_come_from_the_disks) {
    open_text("name,r\nbig one,36\nG,4\nB,36\n");
    assert_string_equal(
        formula_expand(app->shown, "{2 * s(big one) * s(B)}, {fit(G)}, {(span - 4) / 2 + sqrt(r(G))}").text,
        "72, 9, 72");
    assert_string_equal(formula_expand(app->shown, "{r(Z)} {1/0} {span span} {((((} {").text, "? ? ? ? {");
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
        assert_false(on_screen("RESULTS"));
        more = action_applies(app, action_of(COMMAND_NEXT));
        press(KEY_PAGE_DOWN);
    }
    assert_true(pages > 40 && app->lesson + 1 == lesson_count);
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
    assert_true(on_screen("step 8 / 8"));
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
    assert_int_equal(SDL_SetClipboardText("9 8 7"), 0);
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
    const size_t from = slot_named(app->shown, "33", 2), to = slot_named(app->shown, "35", 2);
    const Point target = disk_centre(to);
    button_down(disk_centre(from), 1);
    point_at(target);
    button_up();
    assert_true(slot_named(app->shown, "33", 2) == to && slot_named(app->shown, "35", 2) == from);
    assert_true(on_screen("= 102 overfull"));
    assert_true(on_screen(phrase_number(reference_span(app->shown->placed.radius, 35) - 6, 3).text));
    const double under_shelf = viewport_lane(app->shown).floor + 19;
    button_down((Point){disk_centre(from).x, under_shelf}, 1);
    point_at((Point){target.x, under_shelf});
    button_up();
    assert_true(slot_named(app->shown, "33", 2) == from && on_screen("Span exactly 6"));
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
    assert_true(app->shown->steps.active && on_screen("2 of 4"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(steps_add_one_disk_each_and_end_in_the_real_result),
        UI_TEST(each_greedy_step_names_its_rule_and_numbers),
        UI_TEST(formulas_come_from_the_disks),
        UI_TEST(a_clicker_goes_through_every_lesson_and_the_shelf_comes_back),
        UI_TEST(going_back_retraces_the_steps_of_a_page),
        UI_TEST(a_disk_shrinks_into_its_gap_and_a_page_can_be_reset),
        UI_TEST(pasting_changes_one_page_and_can_be_reset),
        UI_TEST(a_lesson_is_saved_as_a_copy_and_outlasts_a_cancelled_quit),
        UI_TEST(swapping_partition_disks_overfills_a_gap),
        UI_TEST(exporting_every_step_leaves_the_window_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
