// The interface offers what its front end can do, and takes its answers whenever they come.
#include "base/memory.h"
#include "support/driver.h"

#include <string.h>

static size_t requests;

static void note_request(Window *asker) {
    (void)asker;
    requests++;
}

static bool refuse_to_copy(const char *text, Phrase *trouble) {
    (void)text;
    *trouble = phrase("it is locked");
    return false;
}

TEST(what_it_cannot_do_is_in_no_menu_and_on_no_key) {
    static const CommandId optional[] = {COMMAND_WATCH, COMMAND_RELOAD, COMMAND_EXPORT, COMMAND_QUIT};
    press(KEY_F10);
    for (size_t i = 0; i < COUNT_OF(optional); i++)
        assert_true(on_screen(commands[optional[i]].name));
    front_end.can_watch = front_end.can_quit = false;
    front_end.format_count = 0;
    pass_time(0);
    for (size_t i = 0; i < COUNT_OF(optional); i++)
        assert_false(on_screen(commands[optional[i]].name));
    press(KEY_ESCAPE);
    open_text("1 2");
    press(commands[COMMAND_EXPORT].key);
    press(commands[COMMAND_QUIT].key);
    assert_true(window->dialogs.open == DIALOG_NONE && !window_has_quit(window));
}

TEST(only_its_formats_are_offered) {
    front_end.formats = &(FigureKind){".svg", "SVG", false, false};
    front_end.format_count = 1;
    open_text("1 2");
    press(commands[COMMAND_EXPORT].key);
    assert_true(on_screen("SVG") && !on_screen("PDF") && !on_screen("PNG"));
    enter("figure");
    settle();
    assert_non_null(strstr(file_text("figure.svg").text, "<svg"));
}

TEST(its_own_picker_opens_and_compares) {
    front_end.request_file = note_request;
    requests = 0;
    write_file("one", "1 25");
    write_file("other", "25 1");
    press(commands[COMMAND_OPEN].key);
    assert_true(requests == 1 && window->dialogs.open == DIALOG_NONE);
    send_input((Input){INPUT_PICKED, .text = "one"});
    settle();
    window_command(window, action_of(COMMAND_COMPARE));
    send_input((Input){INPUT_PICKED, .text = "other"});
    settle();
    assert_shelf(1, 25);
    assert_int_equal(app->shown->comparisons.count, 1);
}

TEST(with_its_own_picker_saving_asks_only_for_a_name) {
    front_end.request_file = note_request;
    write_file("mine.csv", "old");
    open_text("17 2");
    press(commands[COMMAND_SAVE_AS].key);
    assert_false(on_screen("↑ Up") || on_screen("mine.csv"));
    enter("mine.csv");
    settle();
    assert_non_null(strstr(file_text("mine.csv").text, "17"));
}

TEST(the_clipboard_may_answer_later_or_fail) {
    front_end.request_paste = note_request;
    open_text("1 2");
    press(commands[COMMAND_PASTE_MORE].key);
    settle();
    send_input((Input){INPUT_PASTE, .text = "3"});
    settle();
    assert_shelf(1, 2, 3);
    press(commands[COMMAND_PASTE].key);
    send_input((Input){INPUT_PASTE_FAILED, .text = "it is locked"});
    assert_true(on_screen("Nothing was pasted: it is locked."));
}

TEST(a_field_cuts_only_what_was_copied) {
    const char *const name = ui->fields[FIELD_NAME].line.text;
    open_text("1 2");
    press(KEY_HOME);
    press(KEY_F2);
    type("ab");
    press(WITH_CTRL | 'a');
    press(WITH_CTRL | 'x');
    assert_string_equal(name, "");
    press(WITH_CTRL | 'v');
    press(WITH_CTRL | 'v');
    front_end.copy = refuse_to_copy;
    press(WITH_CTRL | 'a');
    press(WITH_CTRL | 'x');
    assert_string_equal(name, "abab");
    assert_true(on_screen("Nothing was copied: it is locked."));
}

static bool is_shared = true;

static bool keep_link(const char *fragment) {
    if (is_shared)
        set_clipboard(fragment);
    return is_shared;
}

TEST(a_link_holds_a_small_shelf_or_names_a_lesson) {
    const Action copy = action_of(COMMAND_COPY_LINK);
    open_text("5 0.25 1e30");
    window_toggle_menu(window, MENU_EDIT);
    pass_time(0);
    assert_false(on_screen("Copy link"));
    front_end.copy_link = keep_link;
    pass_time(0);
    click_on("Copy link");
    assert_string_equal(clipboard, "radii=5,0.25,1e30");
    window_command(window, (Action){COMMAND_LESSON, 1});
    window_command(window, copy);
    assert_string_equal(clipboard, "example=lesson-2&page=1");
    is_shared = false;
    window_command(window, copy);
    assert_non_null(strstr(app->notice.text.text, "No link was copied"));
    assert_true(window->dialogs.open == DIALOG_BROWSER && strstr(ui->fields[FIELD_PATH].line.text, ".html"));
    app_generate(app, (CsRecipe){CS_LOG_UNIFORM, 1000, 1, 100, 0});
    window_command(window, copy);
    assert_non_null(strstr(app->notice.text.text, "too large for a link"));
    assert_string_equal(clipboard, "example=lesson-2&page=1");
}

static void assert_refused(void) {
    settle();
    assert_non_null(strstr(app->notice.text.text, "4 disks is too large: the limit here is 3."));
    assert_shelf(1, 2, 3);
    app_dismiss_notice(app);
}

TEST(a_shelf_over_its_limit_is_refused) {
    app_limit_disks(app, 3);
    open_text("1 2 3");
    write_file("large", "1 2 3 4");
    drop_file("large");
    assert_refused();
    send_input((Input){INPUT_PASTE, .text = "1 2 3 4"});
    assert_refused();
    press('n');
    assert_refused();
    app_generate(app, (CsRecipe){CS_LOG_UNIFORM, 4, 1, 100, 0});
    assert_refused();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(what_it_cannot_do_is_in_no_menu_and_on_no_key),
        UI_TEST(only_its_formats_are_offered),
        UI_TEST(its_own_picker_opens_and_compares),
        UI_TEST(with_its_own_picker_saving_asks_only_for_a_name),
        UI_TEST(the_clipboard_may_answer_later_or_fail),
        UI_TEST(a_field_cuts_only_what_was_copied),
        UI_TEST(a_link_holds_a_small_shelf_or_names_a_lesson),
        UI_TEST(a_shelf_over_its_limit_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
