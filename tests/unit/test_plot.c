// The plot of the selected disk's radius, as the window shows it.
#include "support/driver.h"
#include "system/threads.h"

static void await_curves(void) {
    do {
        cs_sleep(0.001);
        pass_time(0.01);
    } while (app->shown->what_if.job);
}

static void select_the_small_disk(void) {
    open_text("36 12 36");
    click(disk_centre(1));
    await_curves();
}

// A point in the plot, this far from its right edge.
static Point in_plot(double from_right) {
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (ui->hotspots[i].control.kind == CONTROL_PLOT)
            return (Point){rect_right(ui->hotspots[i].rect) - from_right,
                           rect_centre(ui->hotspots[i].rect).y};
    fail_msg("the plot is not on the screen");
    return (Point){0};
}

TEST(the_marks_are_given_as_numbers_and_follow_the_other_disks) {
    select_the_small_disk();
    assert_true(on_screen("B hides up to 9 ") && on_screen("Greedy jumps at 9") && !on_screen("Working"));
    click(disk_centre(0));
    press(KEY_ENTER);
    enter("144");
    settle();
    click(disk_centre(1));
    await_curves();
    assert_true(on_screen("B hides up to 16 "));
    press(WITH_CTRL | 'z');
    settle();
    click(disk_centre(1));
    await_curves();
    assert_true(on_screen("B hides up to 9 "));
}

TEST(a_drag_resizes_in_one_step_and_the_range_waits_for_its_end) {
    select_the_small_disk();
    const CsCurves *const curves = app->shown->what_if.curves;
    const double most = app->shown->what_if.most;
    button_down(in_plot(40), 1);
    const double pressed = app->shown->placed.radius[1];
    assert_true(pressed > 12 && pressed < most);
    point_at(in_plot(0));
    assert_true(app->shown->what_if.most == most && app->shown->what_if.curves == curves);
    const Camera *const camera = &app->shown->camera;
    assert_true(camera->slid == 0 && camera->fit.width >= placement_span(&app->shown->placed));
    button_up();
    assert_shelf(36, most, 36);
    assert_true(app->shown->what_if.most > most);
    press(WITH_CTRL | 'z');
    assert_shelf(36, 12, 36);
}

TEST(a_drag_stops_at_the_radius_that_fills_the_gap) {
    open_text("3 1 2");
    click(disk_centre(1));
    await_curves();
    const double fitting = pow(1 / sqrt(2) + 1 / sqrt(3), -2);
    size_t stops = 0;
    button_down(in_plot(20), 1);
    for (int x = 0; x < 250; x++) {
        point_at(in_plot(x));
        stops += fabs(app->shown->placed.radius[1] - fitting) < 1e-12;
    }
    assert_in_range(stops, 5, 7);
    assert_true(app->shown->placed.radius[1] > 0);
}

TEST(escape_ends_a_drag_for_good) {
    select_the_small_disk();
    button_down(in_plot(40), 1);
    const Point further = in_plot(20);
    press(KEY_ESCAPE);
    point_at(further);
    button_up();
    assert_shelf(36, 12, 36);
}

TEST(a_small_window_points_to_the_plot_and_has_room_for_it) {
    app->shows_details = false;
    ui->bounds = (Rect){0, 0, 800, 600};
    select_the_small_disk();
    assert_true(on_screen("Plot its radius") && !app->shown->what_if.curves);
    click_on("Plot its radius →");
    await_curves();
    assert_true(on_screen("Greedy jumps at 9") && !on_screen("Plot its radius"));
}

TEST(the_panel_stands_beside_the_picture_while_a_radius_is_typed) {
    app->shows_details = false;
    ui->bounds = (Rect){0, 0, 800, 600};
    select_the_small_disk();
    press(KEY_ENTER);
    await_curves();
    assert_true(ui->panel.area.width > 0 && !rects_meet(ui->panel.area, app->shown->viewport.frame));
    click(in_plot(20));
    assert_true(app->shown->placed.radius[1] > 12 && on_screen("If its radius"));
    point_at((Point){100, 100});
    assert_true(app->shown->viewport.frame.width == 800);
}

TEST(a_long_shelf_says_why_it_has_no_plot) {
    static char radii[2 * (MOST_PLOTTED_DISKS + 1) + 1];
    for (size_t i = 0; i + 1 < sizeof radii; i++)
        radii[i] = i % 2 ? '\n' : '4';
    open_text(radii);
    press(KEY_HOME);
    assert_true(on_screen("1,000 disks") && !on_screen("If its radius") && !app->shown->what_if.job);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(the_marks_are_given_as_numbers_and_follow_the_other_disks),
        UI_TEST(a_drag_resizes_in_one_step_and_the_range_waits_for_its_end),
        UI_TEST(a_drag_stops_at_the_radius_that_fills_the_gap),
        UI_TEST(escape_ends_a_drag_for_good),
        UI_TEST(a_small_window_points_to_the_plot_and_has_room_for_it),
        UI_TEST(the_panel_stands_beside_the_picture_while_a_radius_is_typed),
        UI_TEST(a_long_shelf_says_why_it_has_no_plot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
