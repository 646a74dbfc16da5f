// What surrounds the picture: the toolbar, the side panel, the help and the timeline's speed.
#include "app/workspace/timeline.h"
#include "support/driver.h"

static const char overlapping[] = "label,radius,x\na,4,4\nb,4,9\n";

static void resize_to(double width, double height) {
    ui->bounds = (Rect){0, 0, width, height};
    pass_time(0.01);
}

static Rect place_of(Control control) {
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (same_control(ui->hotspots[i].control, control))
            return ui->hotspots[i].rect;
    fail_msg("the control is not on the screen");
    return (Rect){0};
}

static void open_file(const char *text) {
    write_file("disks.csv", text);
    drop_file("disks.csv");
    settle();
}

TEST(a_small_window_gives_its_room_to_the_picture) {
    open_text("4 9 16");
    click_on("Details");
    resize_to(800, 600);
    const Rect frame = app->shown->viewport.frame;
    assert_false(on_screen("BOUNDS AND FACTS"));
    assert_true(frame.width * frame.height > 0.9 * 800 * 600);
}

TEST(the_choice_of_details_holds_at_every_width) {
    static const double widths[] = {1280, 800, 400};
    open_text("4 9 16");
    for (int shown = 0; shown <= 1; shown++) {
        resize_to(1280, 800);
        click_on("Details");
        for (size_t i = 0; i < 3; i++) {
            resize_to(widths[i], 600);
            assert_int_equal(on_screen("BOUNDS AND FACTS"), shown);
        }
    }
    press(WITH_CTRL | 'i');
    assert_false(on_screen("BOUNDS AND FACTS"));
}

TEST(a_closed_panel_comes_up_for_typing) {
    app->shows_details = false;
    resize_to(800, 600);
    open_text("4 9");
    press(KEY_HOME);
    assert_false(on_screen("Diameter"));
    press(KEY_ENTER);
    assert_true(on_screen("Diameter"));
    enter("7");
    assert_shelf(7, 9);
    assert_false(on_screen("Diameter"));
}

TEST(the_field_that_is_typed_into_is_scrolled_into_sight) {
    resize_to(1100, 300);
    open_file(overlapping);
    press(KEY_HOME);
    press(KEY_ENTER);
    const Rect field = place_of((Control){CONTROL_FIELD, FIELD_RADIUS});
    assert_true(field.width > 0 && field.height > 20 && rect_bottom(field) < 300);
}

TEST(the_mouse_does_without_the_panel) {
    app->shows_details = false;
    resize_to(800, 600);
    open_text("9 36 36");
    click_on("Hint");
    settle();
    click_on("Take it");
    assert_close(placement_span(&app->shown->placed), 144);
    press(WITH_SHIFT | 'g');
    click_on("Back to the shelf");
    assert_false(workspace_shows_steps(app->shown));
    window_command(window, (Action){COMMAND_LESSON, 0});
    settle();
    assert_true(on_screen("Hint"));
    click_on("Leave");
    assert_ptr_equal(app->shown, app->own);
}

TEST(a_fault_points_to_the_closed_panel) {
    app->shows_details = false;
    resize_to(800, 600);
    open_file(overlapping);
    assert_true(on_screen("See the fault"));
    click_on("Details");
    assert_true(on_screen("Not valid: 1 overlap") && !on_screen("See the fault"));
    click_on("Details");
    press('t');
    assert_false(on_screen("See the fault"));
}

TEST(the_timeline_keeps_its_slider_beside_the_panel) {
    resize_to(800, 600);
    window_replace_document(window, (Intent){INTENT_EXAMPLE, .name = path_of("faulty-trace")});
    settle();
    click_on("Details");
    assert_true(on_screen("First invalid") && on_screen("1×"));
    assert_true(place_of((Control){CONTROL_TIMELINE, 0}).width > 100);
}

TEST(the_bounds_are_folded_away_until_they_are_asked_for) {
    open_text("4 9 16");
    assert_false(on_screen("Chain bound"));
    click_on("Show");
    assert_true(on_screen("Chain bound") && on_screen("Linear case"));
    click_on("Hide");
    assert_false(on_screen("Chain bound"));
}

TEST(a_field_is_rounded_until_it_is_entered_and_loses_no_digit) {
    open_text("2 9");
    press(KEY_HOME);
    assert_true(on_screen("1.414") && !on_screen("1.4142"));
    point_at(rect_centre(place_of((Control){CONTROL_FIELD, FIELD_SIZE})));
    pass_time(1);
    assert_true(on_screen("1.4142135623730951"));
    click_on("1.414");
    assert_true(on_screen("1.41421356237"));
    press(KEY_ENTER);
    assert_true(app->shown->placed.radius[0] == 2 && !document_changed(&app->shown->document));
}

TEST(the_help_starts_with_the_basics_and_ends_with_the_keys) {
    resize_to(800, 600);
    press('?');
    assert_true(on_screen("Yellow disks hide") && on_screen("Take a lesson") && !on_screen("Ctrl+Shift+S"));
    assert_true(ui->popup.content <= ui->popup.area.height);
    press(KEY_PAGE_DOWN);
    assert_true(on_screen("Dashed outlines"));
    click_on("All keys");
    press(KEY_RIGHT);
    assert_true(on_screen("Ctrl+Shift+S"));
    press(KEY_ESCAPE);
    press(KEY_F1);
    press(KEY_LEFT);
    assert_true(on_screen("Yellow disks hide"));
}

static double seconds_to_play(void) {
    const double start = app->now;
    press(' ');
    while (app->shown->playback.playing)
        pass_time(0.01);
    assert_int_equal(timeline_position(app->shown), timeline_length(app->shown) - 1);
    return app->now - start;
}

TEST(the_speed_scales_the_time_that_playing_takes) {
    static const struct {
        const char *label;
        double speed;
    } speeds[] = {{"1×", 1}, {"2×", 2}, {"4×", 4}, {"¼×", 0.25}, {"½×", 0.5}};
    open_text("4 9 16");
    press(WITH_SHIFT | 'g');
    for (size_t i = 0; i < 5; i++) {
        assert_close(timeline_step_seconds(app->shown), 0.9 / speeds[i].speed);
        assert_true(fabs(seconds_to_play() - 2 * 0.9 / speeds[i].speed) < 0.05);
        click_on(speeds[i].label);
    }
    assert_true(on_screen("1×"));
}

TEST(the_speed_keys_stop_at_the_ends_and_act_at_once) {
    open_text("4 9 16");
    press(WITH_SHIFT | 'g');
    type("<<<");
    assert_true(on_screen("¼×"));
    press(' ');
    type(">>>>>");
    assert_true(on_screen("4×") && app->shown->playback.playing);
    pass_time(0.25);
    assert_int_equal(timeline_position(app->shown), 1);
}

TEST(no_menu_scrolls_in_a_small_window) {
    resize_to(800, 600);
    press(KEY_F10);
    for (Menu menu = MENU_FILE; menu < MENU_COUNT; menu++) {
        assert_int_equal(window->menu.open, menu);
        scroller_move(&ui->popup, 1000);
        pass_time(0.001);
        assert_true(ui->popup.offset == 0);
        press(KEY_RIGHT);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(no_menu_scrolls_in_a_small_window),
        UI_TEST(a_small_window_gives_its_room_to_the_picture),
        UI_TEST(the_choice_of_details_holds_at_every_width),
        UI_TEST(a_closed_panel_comes_up_for_typing),
        UI_TEST(the_field_that_is_typed_into_is_scrolled_into_sight),
        UI_TEST(the_mouse_does_without_the_panel),
        UI_TEST(a_fault_points_to_the_closed_panel),
        UI_TEST(the_timeline_keeps_its_slider_beside_the_panel),
        UI_TEST(the_bounds_are_folded_away_until_they_are_asked_for),
        UI_TEST(a_field_is_rounded_until_it_is_entered_and_loses_no_digit),
        UI_TEST(the_help_starts_with_the_basics_and_ends_with_the_keys),
        UI_TEST(the_speed_scales_the_time_that_playing_takes),
        UI_TEST(the_speed_keys_stop_at_the_ends_and_act_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
