// The strips, the bound, the supports, the headline, and long shelves in rows.
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "support/driver.h"
#include "support/reference.h"

#include <string.h>

static const char welcome[] = "13 62 7 42 5 28 15 8";

static Scene scene_now(void) {
    Scene scene;
    app_compose(app, &ui->canvas, app->shown->viewport.frame, &scene);
    return scene;
}

static Rect bar_of(size_t style) {
    const Scene scene = scene_now();
    return scene_bar_area(&scene, style);
}

// The one-letter labels within a part of the last frame, in the order in which they were drawn.
static Phrase letters_in_ink(Rect area, Colour ink) {
    Phrase letters = {""};
    for (size_t i = 0; i < ui->canvas.count; i++) {
        const Shape *const shape = &ui->canvas.shapes[i];
        if (shape->kind == SHAPE_TEXT && rect_contains(area, shape->text.anchor) &&
            memcmp(&shape->fill, &ink, sizeof ink) == 0 &&
            strlen(ui->canvas.characters + shape->text.start) == 1)
            phrase_append(&letters, "%s", ui->canvas.characters + shape->text.start);
    }
    return letters;
}

static Phrase letters_in(Rect area) {
    return letters_in_ink(area, light_theme.ink);
}

static Phrase letters_on_shelf(void) {
    return letters_in(viewport_layout(app->shown).stage);
}

static size_t circles_in(Rect area, Colour fill, Colour rim) {
    size_t count = 0;
    for (size_t i = 0; i < ui->canvas.count; i++) {
        const Shape *const shape = &ui->canvas.shapes[i];
        count += shape->kind == SHAPE_CIRCLE && rect_contains(area, shape->circle.centre) &&
                 memcmp(&shape->fill, &fill, sizeof fill) == 0 &&
                 memcmp(&shape->pen.colour, &rim, sizeof rim) == 0;
    }
    return count;
}

static void open_random(size_t count) {
    app_generate(app, (CsRecipe){CS_UNIFORM, count, 5, 100, 1});
    settle();
}

static size_t rows_in_view(void) {
    return scene_now().view.rows;
}

// The circles that the last frame drew while it was clipped to a part of this area.
static size_t circles_clipped_to(Rect area, const Shape **found) {
    size_t count = 0;
    bool inside = false;
    for (size_t i = 0; i < ui->canvas.count; i++) {
        const Shape *const shape = &ui->canvas.shapes[i];
        if (shape->kind == SHAPE_CLIP)
            inside = shape->box.rect.y >= area.y && rect_bottom(shape->box.rect) <= rect_bottom(area);
        else if (inside && shape->kind == SHAPE_CIRCLE && count < 16)
            found[count++] = shape;
    }
    return count;
}

TEST(a_strip_is_its_placement_at_the_scale_of_the_shelf) {
    open_text(welcome);
    assert_true(bar_of(COINSHELF_GIVEN).height == 0 && !on_screen("Yours"));
    assert_string_equal(letters_in(bar_of(COINSHELF_GREEDY)).text, "AFCBEHDG");
    assert_int_equal(circles_in(bar_of(COINSHELF_GREEDY), light_theme.hidden, light_theme.hidden_ink), 3);
    const Lane shelf = viewport_lane(app->shown);
    const double order[] = {13, 28, 7, 62, 5, 8, 42, 15}, wall = lane_x(&shelf, shelf.placed->geometry.left);
    const Shape *circles[16] = {0};
    assert_int_equal(circles_clipped_to(bar_of(COINSHELF_GREEDY), circles), 8);
    for (size_t i = 0; i < 8; i++)
        assert_close(circles[i]->circle.radius, order[i] * shelf.zoom);
    assert_close(circles[0]->circle.centre.x - circles[0]->circle.radius, wall);
    assert_close(circles[7]->circle.centre.x + circles[7]->circle.radius - wall,
                 reference_span(order, 8) * shelf.zoom);
    // The disk under the pointer gets a ring in each.
    point_at(disk_centre(1));
    for (size_t style = COINSHELF_GREEDY; style < CS_ALGORITHM_COUNT; style++)
        assert_int_equal(circles_clipped_to(bar_of(style), circles), 9);
}

TEST(rows_and_specks_keep_plain_bars) {
    const Shape *circles[16];
    open_random(300);
    assert_true(on_screen("Yours"));
    assert_int_equal(circles_clipped_to(bar_of(COINSHELF_GREEDY), circles), 0);
    press(WITH_SHIFT | 'w');
    assert_true(!on_screen("Yours") && bar_of(COINSHELF_GREEDY).height > 0);
    assert_int_equal(circles_clipped_to(bar_of(COINSHELF_GREEDY), circles), 0);
}

TEST(a_visible_arc_has_its_name_in_its_colour) {
    open_text(welcome);
    const Rect stage = viewport_layout(app->shown).stage;
    assert_non_null(strchr(letters_in_ink(stage, light_theme.track[COINSHELF_GREEDY]).text, 'B'));
    assert_non_null(strchr(letters_in_ink(stage, light_theme.track[COINSHELF_LINEAR]).text, 'D'));
    // Both put A exactly where it is now.
    assert_null(strchr(letters_in_ink(stage, light_theme.track[COINSHELF_GREEDY]).text, 'A'));
}

TEST(best_in_front_says_why_nothing_is_shorter) {
    // 25 and 9 touch at 25 + 30 + 9, and the third disk hides.
    open_text("9 4 25");
    assert_false(on_screen("At least"));
    point_at(rect_centre(bar_of(COINSHELF_BEST)));
    assert_true(on_screen("The 2 largest disks alone need 64, so no order can beat Best."));
    open_text(welcome);
    click(rect_centre(bar_of(COINSHELF_BEST)));
    assert_true(on_screen("The 5 largest disks alone need 275.5; a search ruled out all below 277.3."));
}

// The sum of 2(2st − t²) over the sizes s from the unit t upwards.
static double supports_by_definition(double unit) {
    double total = 0;
    for (size_t i = 0; i < app->shown->placed.count; i++)
        if (app->shown->placed.radius[i] >= unit)
            total += 2 * (2 * sqrt(app->shown->placed.radius[i] * unit) - unit);
    return total;
}

static void play_a_second(void) {
    for (int frame = 0; frame < 25; frame++)
        pass_time(0.04);
}

TEST(pointing_at_the_supports_slides_them_to_the_wall_and_shows_both_units) {
    open_text(welcome);
    const Lane shelf = viewport_lane(app->shown);
    const Point second = {lane_x(&shelf, shelf.placed->geometry.left + 40), shelf.floor + 18};
    point_at(second);
    pass_time(0.05);
    assert_true(scene_now().supports.slid > 0 && scene_now().supports.slid < 1);
    play_a_second();
    assert_true(on_screen("unit r = 5") && on_screen(phrase("%.1f", supports_by_definition(5)).text));
    assert_true(on_screen("unit r = 13") &&
                on_screen(phrase("%.1f, the support bound", supports_by_definition(13)).text));
    assert_int_equal(scene_now().hovered, app->shown->placed.id[1]);
    pass_time(2);
    assert_true(on_screen("Support of B, length 60.43"));
    point_at((Point){5, 60});
    play_a_second();
    assert_true(scene_now().supports.slid == 0 && !on_screen("unit r = 5"));
}

TEST(the_candidates_of_every_greedy_step_are_in_view) {
    const char *const shelves[] = {"100 100 100 25.25 25.25", "9 9", "50 49 48 47", welcome};
    for (size_t i = 0; i < 4; i++) {
        open_text(shelves[i]);
        select_steps(app->shown, COINSHELF_GREEDY);
        for (size_t step = 1; step < app->shown->placed.count; step++) {
            timeline_go(app->shown, step);
            settle();
            const Scene scene = scene_now();
            const Lane lane = scene_lane(&scene, 0, 0);
            const coinshelf_disk *const ends = scene.step->ends;
            assert_true(ends[0].radius == 0 ||
                        (lane_x(&lane, ends[0].x - ends[0].radius) >= lane.area.x &&
                         lane_x(&lane, ends[1].x + ends[1].radius) <= rect_right(lane.area)));
        }
    }
}

TEST(a_result_comes_to_the_front_and_is_pinned_there) {
    open_text(welcome);
    const Point greedy = rect_centre(bar_of(COINSHELF_GREEDY)), away = {5, 60};
    point_at(greedy);
    assert_string_equal(letters_on_shelf().text, "AFCBEHDG");
    point_at(away);
    assert_string_equal(letters_on_shelf().text, "ABCDEFGH");
    click(greedy);
    point_at(away);
    assert_string_equal(letters_on_shelf().text, "AFCBEHDG");
    // A press takes no disk that the user cannot see.
    button_down(disk_centre(1), 1);
    point_at(disk_centre(5));
    button_up();
    assert_string_equal(letters_on_shelf().text, "ABCDEFGH");
    click(greedy);
    click_on("Use this order");
    assert_shelf(13, 28, 7, 62, 5, 8, 42, 15);
    assert_false(on_screen("Use this order"));
}

TEST(the_keyboard_previews_and_pins_too) {
    open_text(welcome);
    press(KEY_TAB);
    assert_string_equal(letters_on_shelf().text, "AFCBEHDG");
    assert_int_equal(app->shown->layers.pinned, COINSHELF_GIVEN);
    press(KEY_ENTER);
    assert_int_equal(app->shown->layers.pinned, COINSHELF_GREEDY);
    press('l');
    assert_string_equal(letters_on_shelf().text, "AFCBEDHG");
    press('l');
    press('l');
    assert_string_equal(letters_on_shelf().text, "ABCDEFGH");
}

TEST(the_headline_follows_a_drag) {
    open_text(welcome);
    assert_true(on_screen("Span 311.3") && on_screen("12.3 % longer than the best order · 2 disks hide"));
    button_down(disk_centre(3), 1);
    point_at((Point){rect_right(app->shown->viewport.frame) - 5, disk_centre(3).y});
    const double order[] = {13, 62, 7, 5, 28, 15, 8, 42};
    assert_true(on_screen(phrase("%.1f %% longer than the best order ·",
                                 100 * (reference_span(order, 8) / reference_optimum(order, 8) - 1))
                              .text));
}

TEST(spans_that_differ_never_read_the_same) {
    assert_int_equal(digits_to_tell(311.34, 301.75), 4);
    assert_int_equal(digits_to_tell(311.34, 311.34), 4);
    assert_int_equal(digits_to_tell(8.00001, 8), 6);
    assert_string_equal(rounded_text(223.049, 4).text, "223.0");
    assert_string_equal(rounded_text(223, 4).text, "223");
    assert_string_equal(rounded_text(19005.3, 4).text, "19005");
}

TEST(a_lesson_does_not_call_its_shelf_yours_and_lanes_pins_a_result) {
    open_text("{\"show\": \"greedy, lanes\", \"disks\": [13, 62, 7, 42, 5, 28, 15, 8]}");
    assert_true(on_screen("This order 311.3") && !on_screen("Yours"));
    assert_string_equal(letters_on_shelf().text, "AFCBEHDG");
}

TEST(long_shelves_cover_a_fifth_of_the_picture_and_every_disk_can_be_hit) {
    for (size_t round = 0; round < 4; round++) {
        ui->bounds = round % 2 ? (Rect){0, 0, 800, 600} : (Rect){0, 0, 1280, 800};
        pass_time(0.01);
        open_random(round < 2 ? 60 : 300);
        const Rect frame = app->shown->viewport.frame;
        double covered = 0;
        for (size_t slot = 0; slot < app->shown->placed.count; slot++) {
            const Lane lane = viewport_lane_at(app->shown, disk_centre(slot));
            const double radius = app->shown->placed.radius[slot] * lane.zoom;
            covered += 3.14159 * radius * radius;
            assert_true(rect_contains(lane.area, disk_centre(slot)) &&
                        lane.floor - 2 * radius >= lane.area.y - 0.5);
            assert_true(radius < 7 || lane_disk_at(&lane, disk_centre(slot)) == slot);
        }
        assert_true(covered >= frame.width * frame.height / 5);
    }
}

static size_t large_disk_from(size_t slot) {
    while (app->shown->placed.radius[slot] < 60)
        slot++;
    return slot;
}

TEST(a_disk_is_dragged_from_row_to_row_and_the_rows_hold_still) {
    open_random(60);
    const size_t rows = rows_in_view(), from = large_disk_from(2), to = large_disk_from(40);
    const uint32_t disk = app->shown->placed.id[from];
    const Point target = {disk_centre(to).x + 5, disk_centre(to).y};
    assert_true(target.y > viewport_lane_of(app->shown, from).floor);
    button_down(disk_centre(from), 1);
    point_at(target);
    for (int turn = 0; turn < 6; turn++) {
        turn_wheel(0, 3);
        assert_int_equal(rows_in_view(), rows);
    }
    button_up();
    settle();
    assert_int_equal(app->shown->placed.id[to], disk);

    const Lane lane = viewport_lane_of(app->shown, to);
    const double radius = app->shown->placed.radius[to];
    const Point handle = scene_handle(&lane, to);
    button_down(handle, 1);
    point_at((Point){handle.x, lane.floor - 3 * (lane.floor - handle.y)});
    assert_int_equal(rows_in_view(), rows);
    button_up();
    assert_true(fabs(app->shown->placed.radius[to] / radius - 3) < 0.1);
}

static double position_at(Point point) {
    const Lane lane = viewport_lane_at(app->shown, point);
    return lane_position(&lane, point.x);
}

TEST(zooming_takes_rows_away_and_keeps_the_place_under_the_pointer) {
    open_random(300);
    const Point at = {400, 333};
    const size_t rows = rows_in_view();
    const double position = position_at(at);
    point_at(at);
    for (int turn = 0; turn < 12; turn++) {
        turn_wheel(0, 1);
        assert_close(position_at(at), position);
    }
    assert_true(rows > 4 && rows_in_view() == 1);
    press('f');
    assert_int_equal(rows_in_view(), rows);
}

TEST(a_toggle_gives_one_row_back_and_specks_are_never_wrapped) {
    open_random(60);
    press(WITH_SHIFT | 'w');
    assert_int_equal(rows_in_view(), 1);
    press(WITH_SHIFT | 'w');
    assert_true(rows_in_view() > 1);
    open_random(20000);
    assert_int_equal(rows_in_view(), 1);
    open_text(welcome);
    assert_int_equal(rows_in_view(), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_strip_is_its_placement_at_the_scale_of_the_shelf),
        UI_TEST(rows_and_specks_keep_plain_bars),
        UI_TEST(a_visible_arc_has_its_name_in_its_colour),
        UI_TEST(best_in_front_says_why_nothing_is_shorter),
        UI_TEST(pointing_at_the_supports_slides_them_to_the_wall_and_shows_both_units),
        UI_TEST(the_candidates_of_every_greedy_step_are_in_view),
        UI_TEST(a_result_comes_to_the_front_and_is_pinned_there),
        UI_TEST(the_keyboard_previews_and_pins_too),
        UI_TEST(the_headline_follows_a_drag),
        UI_TEST(spans_that_differ_never_read_the_same),
        UI_TEST(a_lesson_does_not_call_its_shelf_yours_and_lanes_pins_a_result),
        UI_TEST(long_shelves_cover_a_fifth_of_the_picture_and_every_disk_can_be_hit),
        UI_TEST(a_disk_is_dragged_from_row_to_row_and_the_rows_hold_still),
        UI_TEST(zooming_takes_rows_away_and_keeps_the_place_under_the_pointer),
        UI_TEST(a_toggle_gives_one_row_back_and_specks_are_never_wrapped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
