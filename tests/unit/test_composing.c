// Text that an input method is composing.
#include "support/driver.h"

static void compose(const char *text, int caret) {
    send_input((Input){INPUT_COMPOSE, .text = text, .caret = caret});
}

static void start_a_name(void) {
    open_text("3 2");
    press(KEY_HOME);
    press(KEY_F2);
    type("ab");
    press(KEY_LEFT);
}

static void it_is_shown_at_the_caret_and_is_not_yet_in_the_field(void **state) {
    (void)state;
    start_a_name();
    const Rect caret = ui->caret;
    compose("にほ", 1);
    assert_true(on_screen("aにほb"));
    assert_string_equal(ui->fields[FIELD_NAME].line.text, "ab");
    assert_true(caret.height > 0);
    assert_close(ui->caret.x, caret.x);
    type("日本");
    assert_true(on_screen("a日本b"));
}

static void the_keys_are_its_own_until_it_ends(void **state) {
    (void)state;
    start_a_name();
    compose("に", 99);
    press(KEY_BACKSPACE);
    press(KEY_ENTER);
    assert_true(on_screen("aにb"));
    press(KEY_ESCAPE);
    assert_false(on_screen("に"));
    press(KEY_BACKSPACE);
    assert_string_equal(ui->fields[FIELD_NAME].line.text, "b");
}

static void without_a_field_it_takes_no_shortcut(void **state) {
    (void)state;
    open_text("1 9 4");
    compose("に", -1);
    press('o');
    settle();
    assert_shelf(9, 4, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(it_is_shown_at_the_caret_and_is_not_yet_in_the_field),
        UI_TEST(the_keys_are_its_own_until_it_ends),
        UI_TEST(without_a_field_it_takes_no_shortcut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
