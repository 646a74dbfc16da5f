// Reading a file or a paste another way, through the dialog.
#include "support/driver.h"

static void choose(const char *shown, const char *wanted) {
    click_on(shown);
    click_on(wanted);
}

static void set(size_t setting, const char *wanted) {
    window_use(window, (Control){CONTROL_DROP_DOWN, setting});
    pass_time(0);
    click_on(wanted);
}

// Columns count from 1.
static void give(size_t column, const char *role) {
    assert_true(column <= app->read_as.preview.columns && read_as_applies(&app->read_as, READ_AS_COLUMN));
    set(READ_AS_COLUMN + column - 1, role);
}

static void begin(const char *path) {
    drop_file(path);
    assert_false(on_screen("--"));
    window_command(window, action_of(COMMAND_READ_AS));
    pass_time(0);
}

static void begin_table(const char *name) {
    begin(phrase("%s/tables/%s", TEST_DATA, name).text);
}

static void finish(void) {
    assert_false(on_screen("--"));
    click_on("Read");
    assert_int_equal(window->dialogs.open, DIALOG_NONE);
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
    set(READ_AS_LAYOUT, "A shelf on each line");
    assert_false(on_screen("Separator") || on_screen("Radius"));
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
    give(2, "Diameter");
    click_on("Read");
    click_on("Discard");
    assert_shelf(5, 6);
}

TEST(a_paste_at_the_end_is_read_again_in_place) {
    open_text("1");
    set_clipboard("size\n4\n6\n");
    press(WITH_CTRL | WITH_SHIFT | 'v');
    assert_shelf(1, 16, 36);
    click_on("Read as…");
    choose("Size √r", "Radius");
    click_on("Read");
    assert_shelf(1, 4, 6);
}

TEST(columns_that_no_header_explains_are_given_their_roles) {
    begin_table("unknown-header.csv");
    give(2, "Label");
    assert_true(on_screen("Choose the column"));
    give(4, "Diameter");
    assert_string_equal(app->read_as.options.columns, "label=2,diameter=4");
    finish();
    assert_shelf(10.5, 13.25);
    assert_true(on_screen("South mint"));

    begin_table("internal-diameter.csv");
    give(3, "Diameter");
    finish();
    assert_shelf(0.1, 0.15);

    begin_table("no-header.csv");
    give(3, "Radius");
    finish();
    assert_shelf(0.6, 0.45, 0.9);

    begin_table("two-head-lines.txt");
    give(3, "Radius");
    finish();
    assert_shelf(0.25, 0.2, 0.15, 0.12);

    begin_table("triples.json");
    give(3, "Radius");
    finish();
    assert_shelf(0.25, 0.2, 0.15);
}

TEST(the_other_parts_of_a_description_can_be_stated) {
    begin_table("thousands.csv");
    set(READ_AS_DECIMAL, "Point: 2.5");
    finish();
    assert_shelf(475, 5700, 12375, 1600);

    begin_table("na-row.csv");
    choose("Stop the reading", "Are left out");
    finish();
    assert_shelf(10.5, 19);

    begin_table("empty-corner.csv");
    set(READ_AS_LAYOUT, "A sideways table");
    finish();
    assert_shelf(30, 120, 190);
    assert_true(on_screen("Plate"));

    begin_table("plus-minus.csv");
    finish();
    assert_shelf(4.2, 7.95, 21.3);

    begin_table("named-instances.txt");
    set(READ_AS_LAYOUT, "Contest cases");
    assert_true(on_screen("2 shelves, 7 disks"));
    finish();
    assert_shelf(3, 5, 8, 13);
}

TEST(head_lines_and_a_separator_overrule_the_guess) {
    write_file("runs.txt", "9,9;9\n1,5;2\n3,5;4\n");
    begin("runs.txt");
    set(READ_AS_LAYOUT, "A table");
    set(READ_AS_SEPARATOR, "Semicolons");
    give(2, "Radius");
    assert_true(on_screen("3 disks"));
    click_on("+");
    click_on("+");
    click_on("−");
    assert_true(on_screen("1 line"));
    finish();
    assert_shelf(2, 4);
}

static bool role_in_sight(size_t column) {
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (same_control(ui->hotspots[i].control, (Control){CONTROL_DROP_DOWN, READ_AS_COLUMN + column - 1}))
            return ui->hotspots[i].rect.width > 50;
    return false;
}

TEST(the_last_of_forty_columns_is_reached_by_wheel_and_by_keyboard) {
    Phrase head = {0}, row = {0};
    for (int column = 1; column <= 40; column++) {
        phrase_append(&head, "part %d%c", column, column < 40 ? ',' : '\n');
        phrase_append(&row, "%d%c", column, column < 40 ? ',' : '\n');
    }
    write_file("wide.csv", phrase("%s%s%s", head.text, row.text, row.text).text);
    begin("wide.csv");
    assert_true(role_in_sight(1) && !role_in_sight(40));
    turn_wheel(200, 0);
    assert_true(!role_in_sight(1) && role_in_sight(40));
    turn_wheel(0, 200);
    for (int i = 0; i < READ_AS_COLUMN + 42 && ui->focus.argument != READ_AS_COLUMN + 39; i++)
        press(KEY_TAB);
    assert_true(role_in_sight(40));
    press(KEY_ENTER);
    click_on("Diameter");
    finish();
    assert_shelf(20, 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_clean_file_is_offered_nothing),
        UI_TEST(a_size_can_be_read_as_a_diameter_and_stays_one),
        UI_TEST(the_count_follows_the_layout),
        UI_TEST(a_refused_file_can_be_read_and_unsaved_work_is_asked_about),
        UI_TEST(a_paste_at_the_end_is_read_again_in_place),
        UI_TEST(columns_that_no_header_explains_are_given_their_roles),
        UI_TEST(the_other_parts_of_a_description_can_be_stated),
        UI_TEST(head_lines_and_a_separator_overrule_the_guess),
        UI_TEST(the_last_of_forty_columns_is_reached_by_wheel_and_by_keyboard)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
