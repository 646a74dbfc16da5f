// Opening, saving, pasting and the questions before work is lost.
#define _XOPEN_SOURCE 700

#include "support/driver.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

static void make_a_change(void) {
    press(WITH_SHIFT | 'r');
    assert_true(document_changed(&app->shown->document));
}

TEST(what_is_saved_opens_again_exactly) {
    static const char *const names[] = {"kept.csv", "kept.json"};
    for (size_t i = 0; i < 2; i++) {
        open_text("name,r\n=1+1,0.1\n\"a,b\",1/3\n");
        make_a_change();
        press(WITH_CTRL | 's');
        enter(names[i]);
        assert_false(document_changed(&app->shown->document));
        press(WITH_CTRL | 'n');
        assert_int_equal(app->shown->placed.count, 0);
        press(WITH_CTRL | 'o');
        click_on(names[i]);
        click_on("Open");
        assert_true(app->shown->placed.radius[0] == 1.0 / 3 && app->shown->placed.radius[1] == 0.1);
        assert_string_equal(labels_get(&workspace_shelf(app->shown)->labels, app->shown->placed.id[1]).text,
                            "=1+1");
    }
}

TEST(overwriting_asks_and_other_columns_are_not_dropped) {
    static const char original[] = "r,price\n1,10\n2,20\n";
    write_file("coins.csv", original);
    drop_file("coins.csv");
    make_a_change();
    press(WITH_CTRL | 's');
    enter("coins");
    assert_true(on_screen("Replace coins.csv?"));
    click_on("Back");
    assert_string_equal(file_text("coins.csv").text, original);
    press(KEY_ENTER);
    click_on("Replace");
    assert_string_equal(file_text("coins.csv").text, "label,radius\nB,2\nA,1\n");
}

TEST(failures_leave_the_document) {
    open_text("1 2");
    write_file("bad.txt", "3\n-4\n");
    drop_file("bad.txt");
    assert_true(on_screen("bad.txt"));
    assert_shelf(1, 2);
    make_a_change();
    press(WITH_CTRL | 'q');
    click_on("Save");
    enter("nowhere/a.csv");
    assert_true(on_screen("No such file"));
    assert_true(document_changed(&app->shown->document) && !window->quit);
    enter("a.csv");
    assert_true(window->quit);
    assert_string_equal(file_text("a.csv").text, "label,radius\nB,2\nA,1\n");
}

TEST(replacing_unsaved_work_asks_first) {
    open_text("1 2");
    make_a_change();
    write_file("other.txt", "7 8 9");
    drop_file("other.txt");
    press(KEY_ESCAPE);
    assert_shelf(2, 1);
    press(WITH_CTRL | 'r');
    enter("5");
    assert_shelf(2, 1);
    click_on("Discard");
    assert_int_equal(app->shown->placed.count, 5);
}

TEST(pasting_is_one_step_of_undo) {
    open_text("label,d\n\"a,\tb\",3\nc,5\n");
    press(WITH_CTRL | 'c');
    press(WITH_CTRL | WITH_SHIFT | 'v');
    assert_shelf(1.5, 2.5, 1.5, 2.5);
    assert_string_equal(labels_get(&workspace_shelf(app->shown)->labels, 2).text,
                        labels_get(&workspace_shelf(app->shown)->labels, 0).text);
    set_clipboard("4; 9");
    press(WITH_CTRL | 'v');
    assert_shelf(4, 9);
    set_clipboard("");
    press(WITH_CTRL | 'v');
    assert_true(on_screen("no radii"));
    press(WITH_CTRL | 'z');
    press(WITH_CTRL | 'z');
    assert_shelf(1.5, 2.5);
}

TEST(a_long_load_can_be_cancelled) {
    FILE *const file = fopen("long.txt", "w");
    assert_non_null(file);
    for (int i = 0; i < 200000; i++)
        assert_true(fputs("1.25\n", file) != EOF);
    assert_int_equal(fclose(file), 0);
    open_text("1 2");
    // With no frame in between, the load cannot have been taken in.
    window_handle(window, (Input){INPUT_DROP_FILE, .text = "long.txt"});
    window_handle(window, (Input){.kind = INPUT_DROP_END});
    assert_true(on_screen("Reading long.txt"));
    press(KEY_ESCAPE);
    settle();
    assert_shelf(1, 2);
    drop_file("long.txt");
    settle();
    assert_int_equal(app->shown->placed.count, 200000);
}

TEST(the_theme_and_the_scale_are_remembered) {
    press('d');
    press(WITH_CTRL | '+');
    App *const next = app_create(NULL);
    assert_non_null(next);
    assert_true(next->settings.dark);
    assert_close(next->settings.scale, 1.25);
    app_destroy(next);
}

static bool another_start_finds_work(void) {
    App *const other = app_create(NULL);
    assert_non_null(other);
    recovery_start(&other->recovery, NULL);
    const bool found = other->recovery.orphan.lock.held;
    app_destroy(other);
    return found;
}

TEST(only_an_ended_programs_work_is_offered) {
    recovery_start(&app->recovery, NULL);
    open_text("name,r\nkept,1\nb,2\n");
    make_a_change();
    while (app->recovery.job)
        pass_time(1);
    assert_false(another_start_finds_work());
    recovery_finish(&app->recovery, &app->own->document);
    assert_true(another_start_finds_work());
    open_text("7");
    recovery_start(&app->recovery, NULL);
    pass_time(1);
    click_on("Recover");
    assert_shelf(2, 1);
    assert_true(document_changed(&app->shown->document) && on_screen("kept"));
    press(WITH_CTRL | 's');
    enter("safe");
    recovery_finish(&app->recovery, &app->own->document);
    assert_false(another_start_finds_work());
}

TEST(a_full_disk_is_reported_and_nothing_is_lost) {
    open_text("1 2");
    make_a_change();
    assert_int_equal(symlink("/dev/full", "full.csv"), 0);
    press(WITH_CTRL | 's');
    enter("full.csv");
    click_on("Replace");
    assert_true(on_screen("No space left") && document_changed(&app->shown->document));
}

static void drop_parts(InputKind kind, const char *const *parts, size_t count) {
    for (size_t i = 0; i < count; i++)
        send_input((Input){kind, .text = parts[i]});
    send_input((Input){.kind = INPUT_DROP_END});
    settle();
}

TEST(a_drop_is_taken_whole) {
    const char *const lines[] = {"name,diameter", "a,8", "b,18"}, *const files[] = {"1", "2", "2",
                                                                                    "2", "2", "2"};
    drop_parts(INPUT_DROP_LINE, lines, 3);
    assert_shelf(4, 9);
    assert_int_equal(app->shown->document.done, 1);
    write_file("1", "1 25");
    write_file("2", "25 1");
    drop_parts(INPUT_DROP_FILE, files, 6);
    assert_true(on_screen("at most 5 files") && window->dialogs.open == DIALOG_NONE);
    drop_parts(INPUT_DROP_FILE, files, 3);
    assert_int_equal(window->dialogs.open, DIALOG_UNSAVED);
    press('d');
    settle();
    assert_shelf(1, 25);
    assert_int_equal(app->shown->comparisons.count, 2);
}

TEST(a_request_to_quit_asks_about_unsaved_work) {
    open_text("4 9");
    press(WITH_SHIFT | 'r');
    window_handle(window, (Input){.kind = INPUT_CLOSE});
    assert_true(!window->quit && window->dialogs.open == DIALOG_UNSAVED);
    press(KEY_ESCAPE);
    press(WITH_CTRL | 'z');
    window_handle(window, (Input){.kind = INPUT_CLOSE});
    assert_true(window->quit);
}

static void play_with_an_example(void) {
    assert_true(app_launch(app, &(Launch){0}));
    settle();
    make_a_change();
}

TEST(quitting_after_play_asks_nothing_and_keeps_the_recovery_copy) {
    play_with_an_example();
    press(WITH_CTRL | 'q');
    assert_true(window->quit);
    recovery_finish(&app->recovery, &app->own->document);
    assert_true(another_start_finds_work());
}

TEST(an_example_that_was_saved_or_pasted_over_is_work) {
    for (int pasted = 0; pasted < 2; pasted++) {
        play_with_an_example();
        set_clipboard("4 9");
        press(WITH_CTRL | (pasted ? 'v' : 's'));
        if (!pasted)
            enter("mine.csv");
        make_a_change();
        press(WITH_CTRL | 'q');
        assert_true(!window->quit && window->dialogs.open == DIALOG_UNSAVED);
        press(KEY_ESCAPE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(what_is_saved_opens_again_exactly),
        UI_TEST(overwriting_asks_and_other_columns_are_not_dropped),
        UI_TEST(failures_leave_the_document),
        UI_TEST(replacing_unsaved_work_asks_first),
        UI_TEST(pasting_is_one_step_of_undo),
        UI_TEST(a_long_load_can_be_cancelled),
        UI_TEST(only_an_ended_programs_work_is_offered),
        UI_TEST(a_full_disk_is_reported_and_nothing_is_lost),
        UI_TEST(the_theme_and_the_scale_are_remembered),
        UI_TEST(a_drop_is_taken_whole),
        UI_TEST(quitting_after_play_asks_nothing_and_keeps_the_recovery_copy),
        UI_TEST(an_example_that_was_saved_or_pasted_over_is_work),
        UI_TEST(a_request_to_quit_asks_about_unsaved_work),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
