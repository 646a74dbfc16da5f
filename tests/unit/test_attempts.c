// A page as written is kept apart from what its reader does to it, and its caption stays true or says that it
// is not.
#include "app/teach/lesson_faults.h"
#include "app/view/viewport.h"
#include "app/workspace/editing.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/memory.h"
#include "support/driver.h"

#include <stdio.h>
#include <string.h>

static const char lesson[] =
    "{\"shelves\":[{\"caption\":\"G has {r(G)}.\",\"show\":\"select G\",\"holds\":\"hides(G) and touches(A, "
    "B)\","
    "\"disks\":[{\"label\":\"A\",\"r\":36},{\"label\":\"G\",\"r\":4},{\"label\":\"B\",\"r\":36}]},"
    "{\"caption\":\"Span {span}.\",\"show\":\"gaps\",\"disks\":[1,4]}]}";

static void open_file(const char *text) {
    if (text)
        write_file("lesson.json", text);
    app_load(app, (Source){SOURCE_FILE, "lesson.json"}, NULL, LOAD_OPEN);
    settle();
}

static void type_into(size_t slot, CommandId field, const char *text) {
    select_slot(app->shown, slot);
    run(field);
    enter(text);
}

static void open_page(size_t index, size_t page) {
    assert_true(app_begin_lesson(app, index));
    timeline_turn_to(app->shown, page);
    settle();
}

TEST(conditions_compare_to_the_tolerance) {
    static const char *const truths[] = {"hides(G)",
                                         "touches(A, B) and touches( A , G )",
                                         "not before(B, A)",
                                         "r(G) = fit(G)",
                                         "r(G) <= fit(G) and r(G) >= fit(G)",
                                         "not (r(G) < fit(G) or r(G) > fit(G))",
                                         "same_order and same_radii",
                                         "-span < 0",
                                         "1e3 = 1000 and 2.5e-1 = 1/4",
                                         "unit = s(G)",
                                         "1 > 2 or 2 > 1 and not 1 = 2",
                                         "not linear_case"};
    static const char *const faults[][2] = {
        {"span", "compare it"},  {"hides(G) + 1 > 0", "where a number"}, {"touches(A)", "two disks"},
        {"hides(Z)", "no disk"}, {"1 < 2 < 3", "must come before"},      {"", "missing"}};
    open_text("label,size\nA,0.3\nG,0.21\nB,0.7");
    Phrase fault;
    for (size_t i = 0; i < COUNT_OF(truths); i++)
        if (formula_truth(shown_facts(), truths[i], &fault) != TRUTH_YES)
            fail_msg("%s: %s", truths[i], fault.text);
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        assert_int_equal(formula_truth(shown_facts(), faults[i][0], &fault), TRUTH_NO);
        assert_non_null(strstr(fault.text, faults[i][1]));
    }
    run(COMMAND_MIRROR);
    assert_int_equal(formula_truth(shown_facts(), "same_radii and not same_order", NULL), TRUTH_YES);
    Facts waiting = *shown_facts();
    waiting.result[COINSHELF_BEST] = NAN;
    assert_int_equal(formula_truth(&waiting, "span = best", NULL), TRUTH_UNDECIDED);
    assert_int_equal(formula_truth(&waiting, "span = best and count = 2", NULL), TRUTH_NO);
}

TEST(a_caption_follows_while_it_holds_and_is_as_written_otherwise) {
    open_file(lesson);
    type_into(1, COMMAND_TYPE_RADIUS, "9");
    assert_true(on_screen("G has 9.") && on_screen("Changed"));
    type_into(1, COMMAND_TYPE_RADIUS, "10");
    assert_true(on_screen("G has 4.") && on_screen("The shelf has changed"));
    click_on("Reset");
    assert_shelf(36, 4, 36);
    assert_false(on_screen("hanged") || document_changed(&app->own->document));
}

TEST(a_reader_saves_both_and_an_author_the_page) {
    open_file(lesson);
    run(COMMAND_EDIT_LESSON);
    assert_false(action_is_shown(app, action_of(COMMAND_ADD_PAGE)));
    type_into(1, COMMAND_TYPE_RADIUS, "10");
    assert_false(app_save(app, "lesson.csv"));
    run(COMMAND_SAVE);
    open_file(NULL);
    assert_shelf(36, 10, 36);
    assert_true(app->own->document.for_reading && on_screen("G has 4.") && !app->own->document.more_in_file);
    run(COMMAND_EDIT_LESSON);
    assert_shelf(36, 4, 36);
    type_into(1, COMMAND_TYPE_RADIUS, "5");
    run(COMMAND_SAVE);
    assert_null(strstr(file_text("lesson.json").text, "written"));
    run(COMMAND_ADD_PAGE);
    enter("More");
    run(COMMAND_SAVE);
    open_file(NULL);
    assert_shelf(36, 5, 36);
}

TEST(a_drag_in_a_presentation_is_no_edit) {
    open_file(lesson);
    type_into(1, COMMAND_TYPE_RADIUS, "5");
    run(COMMAND_PRESENT);
    run(COMMAND_STOP_PRESENTING);
    assert_false(app->own->document.for_reading);
    run(COMMAND_PRESENT);
    run(COMMAND_SORT_UP);
    run(COMMAND_STOP_PRESENTING);
    run(COMMAND_SAVE);
    open_file(NULL);
    run(COMMAND_RESET);
    assert_shelf(36, 5, 36);
}

// Whatever an author does next, the radii of a saved page change only by an edit of that page.
TEST(no_authoring_command_loses_a_saved_edit) {
    static const CommandId others[] = {COMMAND_ADD_PAGE,        COMMAND_UPDATE_PAGE, COMMAND_RESET,
                                       COMMAND_EDIT_LESSON,     COMMAND_CAPTION,     COMMAND_PRESENT,
                                       COMMAND_STOP_PRESENTING, COMMAND_FIRST,       COMMAND_SAVE};
    CsRandom random = {28};
    for (size_t round = 0; round < 30; round++) {
        run(COMMAND_STOP_PRESENTING);
        open_file(lesson);
        type_into(1, COMMAND_TYPE_RADIUS, "5");
        run(COMMAND_SAVE);
        for (size_t i = 0; i < 6; i++) {
            run(others[cs_random_below(&random, COUNT_OF(others))]);
            if (app->interaction.kind == INTERACTION_CAPTION)
                enter("x");
        }
        run(COMMAND_SAVE);
        open_file(NULL);
        run(COMMAND_RESET);
        assert_shelf(36, 5, 36);
    }
}

TEST(texts_follow_a_new_name) {
    open_file(lesson);
    type_into(1, COMMAND_RENAME, "gem");
    Page *page = workspace_page(app->shown);
    assert_string_equal(page->text[PAGE_CAPTION], "G has {r(gem)}.");
    assert_string_equal(page->text[PAGE_SHOW], "select gem");
    type_into(2, COMMAND_RENAME, "a, b");
    assert_string_equal(page->text[PAGE_HOLDS], "hides(gem) and touches(A, #3)");
    run(COMMAND_UNDO);
    run(COMMAND_UNDO);
    assert_string_equal(page->text[PAGE_SHOW], "select G");
    run(COMMAND_EDIT_LESSON);
    type_into(1, COMMAND_RENAME, "mine");
    run(COMMAND_NEXT);
    run(COMMAND_PREVIOUS);
    assert_true(on_screen("G has 4.") && !on_screen("The shelf has changed") &&
                app->shown->selection.slot == 1);
}

TEST(make_it_worse_keeps_the_caption) {
    open_file(lesson);
    Shelf worse;
    assert_true(shelf_copy(&worse, workspace_shelf(app->shown)));
    worse.radius[1] = 9.1;
    assert_true(edit_take_disks(app->shown, &worse));
    run(COMMAND_WORSEN);
    pass_time(1);
    run(COMMAND_BACK_OUT);
    assert_string_equal(workspace_page(app->shown)->text[PAGE_CAPTION], "G has {r(G)}.");
}

TEST(nothing_is_lost_at_the_limit_of_a_caption) {
    char text[6000], caption[5001] = "";
    memset(caption, 'a', sizeof caption - 1);
    assert_true(snprintf(text, sizeof text, "{\"show\":\"gaps\",\"caption\":\"%s\",\"disks\":[1]}", caption) >
                0);
    open_file(text);
    run(COMMAND_CAPTION);
    assert_true(app->interaction.kind == INTERACTION_NONE && strstr(app->notice.text.text, "767"));
    run(COMMAND_ADD_PAGE);
    caption[CAPTION_MOST_BYTES] = '\0';
    send_input((Input){INPUT_PASTE, .text = caption});
    enter("b");
    assert_string_equal(workspace_page(app->shown)->text[PAGE_CAPTION], caption);
    assert_int_equal(strlen(app->shown->document.list.pages[0].text[PAGE_CAPTION]), 5000);
}

TEST(a_page_of_steps_has_a_caption_and_keeps_its_steps) {
    open_text("9 4 1");
    run(COMMAND_GREEDY_STEPS);
    run(COMMAND_ADD_PAGE);
    enter("Now the greedy.");
    settle();
    assert_true(on_screen("Now the greedy. The greedy takes") && app->shown->placed.count == 3);
    Scene scene;
    app_compose(app, &ui->canvas, ui->bounds, &scene);
    const Lane lane = scene_lane(&scene, 0, 0);
    pass_time(0);
    click(lane_disk(&lane, NULL, 0).centre);
    assert_true(workspace_steps(app->shown)->of_page);
}

TEST(a_built_in_lesson_keeps_its_attempts_and_leaves_the_users_shelf) {
    open_text("4 1 9");
    open_page(0, 0);
    click(rect_centre(app->shown->viewport.caption_area));
    run(COMMAND_SORT_UP);
    press(KEY_ESCAPE);
    assert_shelf(4, 1, 9);
    open_page(0, 0);
    assert_shelf(10, 12, 25, 30, 36);
}

TEST(play_goes_on_from_the_last_step) {
    open_page(3, 0);
    run(COMMAND_PLAY);
    for (size_t i = 0; i < 100 && app->shown->playback.playing; i++)
        pass_time(0.9);
    assert_int_equal(app->shown->document.page + 1, app->shown->document.list.count);
}

TEST(a_copy_for_export_keeps_the_question) {
    open_page(3, 1);
    timeline_show_step(app->shown, 3, true);
    Snapshot snapshot;
    assert_true(snapshot_take(&snapshot, app->shown));
    Workspace *const copy = snapshot_develop(&snapshot);
    assert_non_null(copy);
    assert_true(workspace_steps(copy)->shown.picture.asking &&
                workspace_steps(copy)->shown.placed.count == 3);
    workspace_close(copy);
}

TEST(the_numbers_of_the_construction_are_shuffled_swapped_and_hinted) {
    app_load(app, (Source){SOURCE_TEXT, "26 30 33 35 37 39"}, NULL, LOAD_REDUCTION);
    settle();
    const size_t from = slot_named(shown_facts(), "33", 2), to = slot_named(shown_facts(), "35", 2);
    const Point target = disk_centre(to);
    button_down(disk_centre(from), 1);
    point_at((Point){target.x - 4, target.y});
    button_up();
    assert_int_equal(slot_named(shown_facts(), "33", 2), to);
    run(COMMAND_HINT);
    settle();
    assert_true(on_screen("Hint: swapping"));
    run(COMMAND_HINT);
    assert_near(placement_span(&app->shown->placed), 6, 1e-9);
    for (size_t i = 0; i < 20; i++) {
        run(COMMAND_SHUFFLE);
        assert_true(placement_span(&app->shown->placed) > 6 + 1e-7 &&
                    placement_span(&app->shown->placed) < 6.001);
    }
}

TEST(check_reports_no_fault_in_a_built_in_page) {
    for (size_t index = 0; index < LESSON_COUNT; index++) {
        assert_true(app_begin_lesson(app, index));
        const PageList *const list = &app->shown->document.list;
        Phrase faults;
        for (size_t page = 0; page < list->count; page++) {
            assert_true(lesson_faults(&list->pages[page], page + 1, &faults));
            assert_string_equal(faults.text, "");
        }
    }
}

TEST(a_difference_that_would_be_negative_is_not_shown) {
    open_page(4, 1);
    type_into(4, COMMAND_TYPE_RADIUS, "40");
    assert_true(on_screen("t = 4.") && !on_screen(": -"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(conditions_compare_to_the_tolerance),
        UI_TEST(a_caption_follows_while_it_holds_and_is_as_written_otherwise),
        UI_TEST(a_reader_saves_both_and_an_author_the_page),
        UI_TEST(a_drag_in_a_presentation_is_no_edit),
        UI_TEST(no_authoring_command_loses_a_saved_edit),
        UI_TEST(texts_follow_a_new_name),
        UI_TEST(make_it_worse_keeps_the_caption),
        UI_TEST(nothing_is_lost_at_the_limit_of_a_caption),
        UI_TEST(a_page_of_steps_has_a_caption_and_keeps_its_steps),
        UI_TEST(a_built_in_lesson_keeps_its_attempts_and_leaves_the_users_shelf),
        UI_TEST(play_goes_on_from_the_last_step),
        UI_TEST(a_copy_for_export_keeps_the_question),
        UI_TEST(the_numbers_of_the_construction_are_shuffled_swapped_and_hinted),
        UI_TEST(check_reports_no_fault_in_a_built_in_page),
        UI_TEST(a_difference_that_would_be_negative_is_not_shown),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
