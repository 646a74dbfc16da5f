// The bars, the headline, and long shelves in rows.
#include "app/view/viewport.h"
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
static Phrase letters_in(Rect area) {
    Phrase letters = {""};
    for (size_t i = 0; i < ui->canvas.count; i++) {
        const Shape *const shape = &ui->canvas.shapes[i];
        if (shape->kind == SHAPE_TEXT && rect_contains(area, shape->text.anchor) &&
            strlen(ui->canvas.characters + shape->text.start) == 1)
            phrase_append(&letters, "%s", ui->canvas.characters + shape->text.start);
    }
    return letters;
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

TEST(each_bar_spells_out_its_order_and_marks_the_hidden_and_the_hovered_disk) {
    open_text(welcome);
    assert_string_equal(letters_in(bar_of(COINSHELF_GIVEN)).text, "ABCDEFGH");
    assert_string_equal(letters_in(bar_of(COINSHELF_GREEDY)).text, "AFCBEHDG");
    assert_int_equal(circles_in(bar_of(COINSHELF_GREEDY), light_theme.hidden, light_theme.hidden_ink), 3);
    for (size_t style = 0; style < CS_ALGORITHM_COUNT; style++)
        assert_int_equal(circles_in(bar_of(style), NO_COLOUR, light_theme.ink), 0);
    point_at(disk_centre(1));
    for (size_t style = 0; style < CS_ALGORITHM_COUNT; style++)
        assert_int_equal(circles_in(bar_of(style), NO_COLOUR, light_theme.ink), 1);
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
    assert_true(on_screen("This order") && !on_screen("Yours"));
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
        UI_TEST(each_bar_spells_out_its_order_and_marks_the_hidden_and_the_hovered_disk),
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
