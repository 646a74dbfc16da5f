// One part of the program must not undo or disturb what belongs to another.
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "support/driver.h"
#include "system/threads.h"

#include <stdio.h>
#include <string.h>

// Enough for a hint to come from another thread, and for a search not to end at once.
enum { MANY = 400, MOST_TABS = 100 };

static double radius_among_many(size_t slot) {
    return 12.5 + (double)(slot * 37 % 101);
}

static void open_many(void) {
    char text[MANY * 8];
    size_t length = 0;
    for (size_t slot = 0; slot < MANY; slot++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%g\n", radius_among_many(slot));
    open_text(text);
}

static Point centre_of(Control control) {
    size_t at = 0;
    while (at < ui->hotspot_count && !same_control(ui->hotspots[at].control, control))
        at++;
    assert_true(at < ui->hotspot_count);
    return rect_centre(ui->hotspots[at].rect);
}

static void start_lesson(void) {
    window_command(window, (Action){COMMAND_LESSON, 0});
    settle();
    assert_true(on_screen("LESSON"));
}

static void visit_lesson(void) {
    start_lesson();
    press(WITH_CTRL | 'w');
    assert_false(on_screen("LESSON"));
}

static void start_comparing(void) {
    open_text("3 1 2");
    write_file("other.txt", "2 1 3");
    press(WITH_CTRL | WITH_SHIFT | 'o');
    enter("other.txt");
    while (on_screen("reading…"))
        settle();
    assert_true(on_screen("COMPARED"));
}

static void fail_to_open(void) {
    write_file("bad.txt", "1 -2 3");
    press(WITH_CTRL | 'o');
    enter("bad.txt");
    settle();
    assert_true(on_screen("-2"));
}

static void ask_for_a_hint_with_the_first_disk_selected(void) {
    open_many();
    press(KEY_HOME);
    time_stands_still = true;
    press('h');
    assert_true(on_screen("Thinking…"));
}

static void type_a_radius_while_the_hint_arrives(void) {
    assert_int_equal(field_focused(ui), FIELD_RADIUS);
    time_stands_still = false;
    type("77");
    settle();
    enter("7");
    double expected[MANY] = {777};
    for (size_t slot = 1; slot < MANY; slot++)
        expected[slot] = radius_among_many(slot);
    check_shelf(expected, MANY);
}

TEST(a_radius_typed_after_enter_stays_with_its_disk) {
    ask_for_a_hint_with_the_first_disk_selected();
    press(KEY_ENTER);
    type_a_radius_while_the_hint_arrives();
}

TEST(a_radius_typed_after_a_click_stays_with_its_disk) {
    ask_for_a_hint_with_the_first_disk_selected();
    click(centre_of((Control){CONTROL_FIELD, FIELD_RADIUS}));
    type_a_radius_while_the_hint_arrives();
}

TEST(a_radius_typed_after_tab_stays_with_its_disk) {
    ask_for_a_hint_with_the_first_disk_selected();
    for (int i = 0; i < MOST_TABS && field_focused(ui) != FIELD_RADIUS; i++)
        press(KEY_TAB);
    type_a_radius_while_the_hint_arrives();
}

TEST(a_failed_open_keeps_the_lesson) {
    start_lesson();
    fail_to_open();
    assert_true(on_screen("LESSON"));
    assert_shelf(36, 30, 25, 12, 10);
}

TEST(a_failed_open_keeps_the_comparison) {
    start_comparing();
    fail_to_open();
    assert_true(on_screen("COMPARED"));
    assert_shelf(3, 1, 2);
}

TEST(the_selection_outlasts_a_lesson) {
    open_text("3 1 2");
    press(KEY_END);
    visit_lesson();
    press(KEY_DELETE);
    assert_shelf(3, 1);
}

TEST(the_unit_disk_outlasts_a_lesson) {
    open_text("3 1 2");
    press(KEY_END);
    press('u');
    assert_true(action_is_on(app, action_of(COMMAND_UNIT)));
    visit_lesson();
    press(KEY_END);
    assert_true(action_is_on(app, action_of(COMMAND_UNIT)));
}

static double best_span(void) {
    const Placement *const best = tracks_result(app->shown, COINSHELF_BEST);
    return best ? placement_span(best) : INFINITY;
}

TEST(what_a_longer_search_found_outlasts_a_lesson) {
    open_many();
    const double first = best_span();
    press('k');
    while (on_screen("searching") && best_span() >= first) {
        cs_sleep(0.001);
        pass_time(0.01);
    }
    settle();
    const double found = best_span();
    visit_lesson();
    assert_close(best_span(), found);
    assert_false(on_screen("searching"));
}

TEST(undo_across_pages_shows_the_layers_of_the_page_it_reaches) {
    start_lesson();
    press(WITH_SHIFT | 'r');
    press(WITH_CTRL | KEY_END);
    assert_true(on_screen("5 of 5") && action_is_on(app, action_of(COMMAND_CONTACTS)));
    press(WITH_CTRL | 'z');
    assert_true(on_screen("1 of 5"));
    assert_shelf(36, 30, 25, 12, 10);
    assert_false(action_is_on(app, action_of(COMMAND_CONTACTS)));
}

// The slider explains its marks only if it has some.
static bool timeline_has_a_mark(void) {
    point_at(centre_of((Control){CONTROL_TIMELINE, 0}));
    pass_time(1);
    return on_screen("amber");
}

TEST(the_timeline_marks_a_wrong_claim_on_a_shelf_not_yet_shown) {
    open_text("{\"disks\": [1, 1]}\n{\"span\": 3, \"disks\": [1, 1]}\n");
    const bool marked_from_the_start = timeline_has_a_mark();
    press(KEY_PAGE_DOWN);
    assert_true(on_screen("The file claims 3") && timeline_has_a_mark());
    assert_true(marked_from_the_start);
}

TEST(paste_at_the_end_takes_every_copied_shelf_and_says_so) {
    open_text("3 1");
    set_clipboard("{\"disks\": [4, 5]}\n{\"disks\": [6]}\n");
    assert_false(on_screen("shelves"));
    press(WITH_CTRL | WITH_SHIFT | 'v');
    assert_shelf(3, 1, 4, 5, 6);
    assert_true(on_screen("shelves"));
    press(WITH_CTRL | 'z');
    assert_shelf(3, 1);
}

TEST(reset_leaves_nothing_to_save) {
    write_file("own.txt", "3 1 2");
    drop_file("own.txt");
    press('o');
    assert_non_null(strchr(app_title(app).text, '*'));
    press('0');
    assert_shelf(3, 1, 2);
    assert_null(strchr(app_title(app).text, '*'));
    press(WITH_CTRL | 'q');
    assert_true(window->quit);
}

TEST(stop_comparing_brings_the_outlines_back) {
    const Action greedy = {COMMAND_SHOW_RESULT, COINSHELF_GREEDY};
    assert_true(action_is_on(app, greedy));
    start_comparing();
    assert_false(action_is_on(app, greedy));
    click_on("File");
    click_on("Stop comparing");
    assert_false(on_screen("COMPARED"));
    assert_true(action_is_on(app, greedy));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_radius_typed_after_enter_stays_with_its_disk),
        UI_TEST(a_radius_typed_after_a_click_stays_with_its_disk),
        UI_TEST(a_radius_typed_after_tab_stays_with_its_disk),
        UI_TEST(a_failed_open_keeps_the_lesson),
        UI_TEST(a_failed_open_keeps_the_comparison),
        UI_TEST(the_selection_outlasts_a_lesson),
        UI_TEST(the_unit_disk_outlasts_a_lesson),
        UI_TEST(what_a_longer_search_found_outlasts_a_lesson),
        UI_TEST(undo_across_pages_shows_the_layers_of_the_page_it_reaches),
        UI_TEST(the_timeline_marks_a_wrong_claim_on_a_shelf_not_yet_shown),
        UI_TEST(paste_at_the_end_takes_every_copied_shelf_and_says_so),
        UI_TEST(reset_leaves_nothing_to_save),
        UI_TEST(stop_comparing_brings_the_outlines_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
