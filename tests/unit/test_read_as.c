// Reading a file or a paste another way, through the dialog.
#include "support/driver.h"

#include <SDL_clipboard.h>

static void choose(const char *shown, const char *wanted) {
    click_on(shown);
    click_on(wanted);
}

TEST(a_clean_file_is_offered_nothing) {
    write_file("clean.csv", "radius\n2\n3\n");
    drop_file("clean.csv");
    assert_shelf(2, 3);
    assert_false(on_screen("Read as…"));
}

TEST(a_size_can_be_read_as_a_diameter_and_stays_one) {
    write_file("parts.csv", "Part,Size\na,12\nb,30\n");
    drop_file("parts.csv");
    assert_shelf(144, 900);
    pass_time(60);
    assert_true(on_screen("squared") && !on_screen("--columns"));
    click_on("Read as…");
    assert_true(on_screen("1 shelf, 2 disks") && on_screen("Part"));
    choose("Size √r", "Diameter");
    assert_shelf(144, 900);
    click_on("Read");
    assert_shelf(6, 15);
    write_file("parts.csv", "Part,Size\na,8\n");
    press(WITH_CTRL | 'l');
    assert_shelf(4);
}

TEST(the_count_follows_the_layout) {
    write_file("lines.txt", "12 8 30\n9 9\n4 25 25 6\n");
    drop_file("lines.txt");
    click_on("Read as…");
    assert_true(on_screen("1 shelf, 9 disks"));
    window_use(window, (Control){CONTROL_DROP_DOWN, READ_AS_LAYOUT});
    pass_time(0);
    click_on("A shelf on each line");
    assert_true(on_screen("3 shelves, 9 disks"));
    press(KEY_ENTER);
    assert_shelf(12, 8, 30);
}

TEST(a_refused_file_can_be_read_and_unsaved_work_is_asked_about) {
    open_text("1 2");
    press('o');
    write_file("two.csv", "radius,diameter\n2,10\n3,12\n");
    drop_file("two.csv");
    click_on("Discard");
    assert_shelf(2, 1);
    click_on("Read as…");
    assert_true(on_screen("cannot be read this way"));
    window_use(window, (Control){CONTROL_DROP_DOWN, READ_AS_COLUMN + 1});
    pass_time(0);
    click_on("Diameter");
    click_on("Read");
    click_on("Discard");
    assert_shelf(5, 6);
}

TEST(a_paste_at_the_end_is_read_again_in_place) {
    open_text("1");
    assert_int_equal(SDL_SetClipboardText("size\n4\n6\n"), 0);
    press(WITH_CTRL | WITH_SHIFT | 'v');
    assert_shelf(1, 16, 36);
    click_on("Read as…");
    choose("Size √r", "Radius");
    click_on("Read");
    assert_shelf(1, 4, 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {UI_TEST(a_clean_file_is_offered_nothing),
                                       UI_TEST(a_size_can_be_read_as_a_diameter_and_stays_one),
                                       UI_TEST(the_count_follows_the_layout),
                                       UI_TEST(a_refused_file_can_be_read_and_unsaved_work_is_asked_about),
                                       UI_TEST(a_paste_at_the_end_is_read_again_in_place)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
