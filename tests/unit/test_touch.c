// A finger, and the interface on a phone.
#include "app/view/viewport.h"
#include "app/workspace/timeline.h"
#include "support/driver.h"

#include <string.h>

static void finger(InputKind kind, Point at) {
    send_input((Input){kind, .at = at, .finger = true, .clicks = 1});
}

static void tap(Point at) {
    finger(INPUT_PRESS, at);
    finger(INPUT_RELEASE, at);
}

static void stroke(Point from, double across, double down) {
    finger(INPUT_PRESS, from);
    for (int i = 1; i <= 4; i++)
        finger(INPUT_MOVE, (Point){from.x + across * i / 4, from.y + down * i / 4});
    finger(INPUT_RELEASE, (Point){from.x + across, from.y + down});
}

static Point place_of(Control control) {
    for (size_t i = ui->hotspot_count; i-- > 0;)
        if (same_control(ui->hotspots[i].control, control))
            return rect_centre(ui->hotspots[i].rect);
    fail_msg("no such control");
    return (Point){0};
}

static void tap_command(CommandId id) {
    tap(place_of(action_control(action_of(id))));
}

static void open_on_phone(const char *radii) {
    window_resize(window, 390, 844, ui->ruler);
    open_text(radii);
    settle();
}

TEST(a_finger_drags_a_disk) {
    open_on_phone("4 5 6");
    stroke(disk_centre(0), disk_centre(2).x + 30 - disk_centre(0).x, 0);
    assert_shelf(5, 6, 4);
}

TEST(a_finger_finds_a_handle_that_the_mouse_would_miss) {
    open_on_phone("4 5 6");
    tap(disk_centre(1));
    const Lane lane = viewport_lane_of(app->shown, 1);
    const Point handle = scene_handle(&lane, 1);
    stroke((Point){handle.x + 12, handle.y - 14}, 0, handle.y - lane.floor);
    assert_shelf(4, 10, 6);
}

TEST(a_pinch_zooms_and_takes_back_the_drag) {
    open_on_phone("4 5 6");
    const double zoom = viewport_lane(app->shown).zoom;
    finger(INPUT_PRESS, disk_centre(0));
    finger(INPUT_MOVE, disk_centre(2));
    send_input((Input){INPUT_PINCH, .at = disk_centre(1), .spread = 2});
    finger(INPUT_RELEASE, disk_centre(2));
    assert_shelf(4, 5, 6);
    assert_true(fabs(viewport_lane(app->shown).zoom / zoom - 2) < 1e-9);
}

TEST(a_swipe_turns_the_page_and_leaves_scrolling_alone) {
    open_on_phone("1 2");
    window_command(window, (Action){COMMAND_LESSON, 0});
    settle();
    const Point caption = rect_centre(app->shown->viewport.caption_area);
    finger(INPUT_PRESS, caption);
    assert_false(window_needs_finger(window));
    finger(INPUT_POINTER_LEFT, caption);
    stroke(caption, -100, 10);
    assert_int_equal(timeline_position(app->shown), 1);
    stroke(caption, 100, 10);
    assert_int_equal(timeline_position(app->shown), 0);
}

TEST(a_tap_brings_a_strip_to_the_front_and_back) {
    open_on_phone("5 1 5 2 3");
    const Point strip = place_of(action_control((Action){COMMAND_PIN, COINSHELF_GREEDY}));
    tap(strip);
    assert_non_null(strstr(window_draw(window).headline.text, "Greedy"));
    tap(strip);
    assert_null(strstr(window_draw(window).headline.text, "Greedy"));
}

TEST(a_tap_slides_the_supports) {
    open_on_phone("5 1 5");
    const SceneLayout layout = viewport_layout(app->shown);
    const Lane lane = viewport_lane(app->shown);
    tap(rect_centre(scene_support_band(&layout, &lane)));
    for (int frame = 0; frame < 20; frame++)
        pass_time(0.05);
    assert_true(app->shown->layers.supports_slide == 1);
}

TEST(the_folded_menu_scrolls_without_choosing) {
    open_on_phone("1 2 3");
    assert_false(on_screen("Arrange"));
    tap(place_of((Control){CONTROL_MENU, MENU_FILE}));
    tap(place_of((Control){CONTROL_MENU, MENU_EXAMPLES}));
    window_resize(window, 390, 400, ui->ruler);
    pass_time(0);
    stroke((Point){200, 300}, 0, -60);
    assert_true(window->menu.open == MENU_EXAMPLES && ui->popup.offset == 60);
    tap(place_of((Control){CONTROL_MENU, MENU_ARRANGE}));
    tap_command(COMMAND_SORT_DOWN);
    settle();
    assert_shelf(3, 2, 1);
}

TEST(a_radius_is_typed_on_a_phone) {
    open_on_phone("4 5 6");
    tap(disk_centre(1));
    tap_command(COMMAND_TYPE_RADIUS);
    assert_int_not_equal(window_draw(window).field, 0);
    enter("7");
    assert_shelf(4, 7, 6);
}

TEST(a_disk_that_grows_from_page_to_page_stays_on_a_phone) {
    open_on_phone("{\"shelves\": [{\"show\": \"sizes\", \"disks\": [4, 1]},"
                  "{\"show\": \"morph\", \"disks\": [4, 3]}]}");
    press(KEY_PAGE_DOWN);
    while (app->interaction.kind == INTERACTION_MORPH)
        pass_time(0.5);
    assert_shelf(4, 3);
    assert_true(disk_centre(1).x + 3 * viewport_lane(app->shown).zoom < 390);
}

TEST(a_changed_page_of_a_lesson_offers_a_reset) {
    open_on_phone("{\"show\": \"sizes\", \"disks\": [4, 5, 6]}");
    assert_false(on_screen("Reset"));
    stroke(disk_centre(0), disk_centre(2).x + 30 - disk_centre(0).x, 0);
    assert_shelf(5, 6, 4);
    tap_command(COMMAND_RESET);
    assert_shelf(4, 5, 6);
}

static void open_lesson(size_t number, size_t page, double width, double height) {
    app->shows_details = false;
    window_resize(window, width, height, ui->ruler);
    window_command(window, (Action){COMMAND_LESSON, number - 1});
    settle();
    timeline_turn_to(app->shown, page - 1);
    settle();
}

TEST(the_help_and_the_notes_speak_of_a_finger) {
    open_on_phone("1");
    tap(disk_centre(0));
    press(KEY_DELETE);
    assert_true(on_screen("Double-tap"));
    press(KEY_F1);
    assert_true(on_screen("Tap a strip"));
    assert_false(on_screen("lick"));
}

TEST(the_arrow_turns_a_zoomed_page_and_the_counter_names_its_unit) {
    open_lesson(6, 5, 390, 844);
    tap_command(COMMAND_NEXT);
    assert_true(on_screen("Page 6 of 24"));
    open_lesson(4, 2, 390, 844);
    assert_true(on_screen("Step 1 of 7"));
    // The toolbar of a phone has no room for advice during a lesson, but that of a tablet has.
    open_lesson(4, 1, 1180, 820);
    tap_command(COMMAND_NEXT);
    assert_true(on_screen("Tap → to go on"));
}

TEST(a_tip_keeps_clear_of_the_disks_and_the_strip) {
    open_lesson(4, 1, 390, 844);
    tap(place_of(action_control((Action){COMMAND_PIN, COINSHELF_GREEDY})));
    pass_time(1);
    assert_true(ui->tip.text[0]);
    // The tip's last line is the last thing that is drawn.
    const Lane lane = viewport_lane(app->shown);
    assert_true(ui->canvas.shapes[ui->canvas.count - 1].text.anchor.y <
                lane.floor - 2 * app->shown->placed.geometry.largest * lane.zoom);
}

TEST(rules_are_cited_only_beside_their_cards) {
    open_lesson(4, 2, 390, 844);
    tap_command(COMMAND_NEXT);
    tap_command(COMMAND_NEXT);
    settle();
    assert_true(on_screen("Rule 4") && on_screen("Otherwise try both ends."));
    window_resize(window, 844, 390, ui->ruler);
    settle();
    assert_true(on_screen("Try both ends.") && !on_screen("Rule"));
}

TEST(an_upright_headline_has_its_whole_title) {
    open_on_phone("5 1 5 2 3");
    tap(place_of(action_control((Action){COMMAND_PIN, COINSHELF_LINEAR})));
    assert_false(on_screen("…"));
}

static Point place_of_text(const char *text) {
    for (size_t i = 0; i < ui->canvas.count; i++) {
        const Shape *const shape = &ui->canvas.shapes[i];
        if (shape->kind == SHAPE_TEXT && strcmp(ui->canvas.characters + shape->text.start, text) == 0)
            return (Point){shape->text.anchor.x, shape->text.anchor.y - 4};
    }
    fail_msg("no such text");
    return (Point){0};
}

TEST(the_construction_takes_two_rows_upright_and_keeps_its_sums) {
    open_lesson(6, 4, 390, 844);
    assert_int_equal(viewport_layout(app->shown).rows, 2);
    assert_true(on_screen("30 + 33 + 37") && on_screen("26 + 35 + 39"));
    open_lesson(6, 6, 390, 844);
    const Point from = place_of_text("35"), to = place_of_text("33");
    stroke(from, to.x - from.x, to.y - from.y);
    settle();
    assert_true(on_screen("30 + 33 + 37") && on_screen("1 of 1 solved"));
}

TEST(the_triangle_has_its_labels_on_a_phone_on_its_side) {
    open_lesson(1, 4, 844, 390);
    assert_true(on_screen("a² + b² =") && on_screen("a² − b² ="));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_finger_drags_a_disk),
        UI_TEST(a_finger_finds_a_handle_that_the_mouse_would_miss),
        UI_TEST(a_pinch_zooms_and_takes_back_the_drag),
        UI_TEST(a_swipe_turns_the_page_and_leaves_scrolling_alone),
        UI_TEST(a_tap_brings_a_strip_to_the_front_and_back),
        UI_TEST(a_tap_slides_the_supports),
        UI_TEST(the_folded_menu_scrolls_without_choosing),
        UI_TEST(a_radius_is_typed_on_a_phone),
        UI_TEST(a_disk_that_grows_from_page_to_page_stays_on_a_phone),
        UI_TEST(a_changed_page_of_a_lesson_offers_a_reset),
        UI_TEST(the_help_and_the_notes_speak_of_a_finger),
        UI_TEST(the_arrow_turns_a_zoomed_page_and_the_counter_names_its_unit),
        UI_TEST(a_tip_keeps_clear_of_the_disks_and_the_strip),
        UI_TEST(rules_are_cited_only_beside_their_cards),
        UI_TEST(an_upright_headline_has_its_whole_title),
        UI_TEST(the_construction_takes_two_rows_upright_and_keeps_its_sums),
        UI_TEST(the_triangle_has_its_labels_on_a_phone_on_its_side),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
