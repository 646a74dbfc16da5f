// Editing and looking, through the interface's real event handling.
#include "app/view/compose.h"
#include "app/view/tracks.h"
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "support/driver.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

static Point handle(void) {
    const Lane lane = viewport_lane(app->shown);
    return scene_handle(&lane, app->shown->selection.slot);
}

TEST(a_drag_reaches_every_slot_and_is_one_step_of_undo) {
    open_text("13 62 7 42 5 28");
    const Sample rest = SAMPLE(13, 62, 7, 5, 28);
    const Point start = disk_centre(3);
    button_down(start, 1);
    size_t reached = 0;
    for (int x = 0; x < 990; x += 3) {
        point_at((Point){x, start.y});
        reached |= 1U << app->shown->selection.slot;
        check_shelf(sample_with(&rest, app->shown->selection.slot, 42).radius, 6);
    }
    button_up();
    assert_int_equal(reached, 0x3F);
    press(WITH_CTRL | 'z');
    assert_shelf(13, 62, 7, 42, 5, 28);
    assert_false(document_changed(&app->shown->document));
}

TEST(the_handle_snaps_where_the_disk_fills_its_gap) {
    open_text("36 4 36");
    click(disk_centre(1));
    const Lane lane = viewport_lane(app->shown);
    button_down(handle(), 1);
    point_at((Point){handle().x, lane.floor - 2 * 9 * lane.zoom + 4});
    assert_shelf(36, 9, 36);
    assert_true(on_screen("fills its gap exactly"));
    point_at((Point){handle().x, lane.floor - 2 * 20 * lane.zoom});
    assert_near(app->shown->placed.radius[1], 20, 0.5);
    assert_close(placement_span(&app->shown->results.of[COINSHELF_LINEAR].placed),
                 reference_optimum(app->shown->placed.radius, 3));
    press(KEY_ESCAPE);
    button_up();
    assert_shelf(36, 4, 36);
    assert_false(document_changed(&app->shown->document));
}

TEST(the_handle_stays_under_the_pointer_and_undo_brings_the_scale_back) {
    for (size_t slot = 0; slot < 8; slot++) {
        open_text("1 1 1 1 1 1 1 1");
        click(disk_centre(slot));
        settle();
        const Lane lane = viewport_lane(app->shown);
        const Point start = handle(), end = {start.x, lane.floor - 1.5 * (lane.floor - start.y)};
        button_down(start, 1);
        point_at(end);
        settle();
        assert_near(handle().x, end.x, 1);
        assert_near(handle().y, end.y, 2);
        assert_close(viewport_lane(app->shown).zoom, lane.zoom);
        Scene scene;
        compose_scene(app->shown, NULL, &scene);
        assert_near(scene.whole.start, scene.view.start, 1e-9);
        button_up();
        settle();
        assert_true(viewport_lane(app->shown).zoom < lane.zoom);
        press(WITH_CTRL | 'z');
        settle();
        assert_close(viewport_lane(app->shown).zoom, lane.zoom);
        assert_near(handle().x, start.x, 1e-6);
    }
}

TEST(a_held_radius_is_one_step_of_undo_or_none) {
    open_text("36 4 36");
    click(disk_centre(1));
    app_hold_radius(app, 20);
    app_point(app, (Point){10, 10});
    assert_shelf(36, 20, 36);
    app_let_go(app);
    assert_shelf(36, 4, 36);
    app_hold_radius(app, 20);
    app_hold_radius(app, 30);
    app_release(app);
    assert_shelf(36, 30, 36);
    assert_int_equal(app->shown->document.done, 1);
}

TEST(arrow_keys_stop_at_the_exact_fit) {
    open_text("36 8.9 36");
    click(disk_centre(1));
    press(KEY_UP);
    assert_shelf(36, 9, 36);
    press(KEY_UP);
    assert_shelf(36, 9.45, 36);
}

TEST(a_double_click_fills_a_gap_or_starts_a_shelf) {
    button_down((Point){400, 400}, 2);
    button_up();
    assert_int_equal(app->shown->placed.count, 1);
    open_text("36 36");
    button_down((Point){(disk_centre(0).x + disk_centre(1).x) / 2, viewport_lane(app->shown).floor - 10}, 2);
    button_up();
    assert_shelf(36, 9, 36);
}

TEST(fields_take_fractions_and_refuse_the_rest) {
    open_text("1 2 3");
    press(KEY_RIGHT);
    press(KEY_ENTER);
    enter("33/100");
    assert_shelf(0.33, 2, 3);
    press(KEY_ENTER);
    press(KEY_TAB);
    enter("2,5");
    assert_shelf(1.25, 2, 3);
    press(KEY_ENTER);
    enter("-4");
    assert_true(on_screen("“-4” is not a number above 0"));
    press(KEY_ESCAPE);
    assert_shelf(1.25, 2, 3);
    press(KEY_F2);
    type("né e");
    press(KEY_LEFT);
    press(KEY_BACKSPACE);
    press(WITH_SHIFT | KEY_LEFT);
    press(WITH_CTRL | 'x');
    press(KEY_END);
    press(WITH_CTRL | 'v');
    click(disk_centre(2));
    assert_string_equal(labels_get(&workspace_shelf(app->shown)->labels, 0).text, "neé");
    assert_string_equal(labels_get(&workspace_shelf(app->shown)->labels, 2).text, "C");
    press(WITH_CTRL | 'z');
    assert_string_equal(labels_get(&workspace_shelf(app->shown)->labels, 0).text, "A");
}

TEST(every_edit_is_undone_and_redone) {
    open_text("5 1 4 2");
    press(KEY_END);
    press(WITH_CTRL | 'd');
    assert_shelf(5, 1, 4, 2, 2);
    press('o');
    assert_shelf(5, 4, 2, 2, 1);
    press(WITH_SHIFT | 'r');
    assert_shelf(1, 2, 2, 4, 5);
    press(KEY_HOME);
    press(KEY_DELETE);
    assert_shelf(2, 2, 4, 5);
    for (int i = 0; i < 20; i++)
        press(i % 2 ? 'x' : 'n');
    const Sample last = sample_of(app->shown->placed.radius, app->shown->placed.count);
    for (int i = 0; i < 30; i++)
        press(WITH_CTRL | 'z');
    assert_shelf(5, 1, 4, 2);
    for (int i = 0; i < 30; i++)
        press(WITH_CTRL | 'y');
    check_shelf(last.radius, 14);
}

TEST(a_reversal_shows_its_span_first_and_agrees_with_lemma_4) {
    for (size_t first = 0; first < 4; first++) {
        for (size_t last = first + 1; last < 5; last++) {
            open_text("2 3.5 1.2 3 1.7");
            click(disk_centre(first));
            for (size_t i = first; i < last; i++)
                press(WITH_CTRL | KEY_RIGHT);
            const double promised = app->shown->selection.run.reversed_span;
            assert_close(placement_span(&app->shown->placed) +
                             run_lemma_change(&app->shown->placed, (DiskRun){first, last, 0}),
                         promised);
            assert_true(on_screen(phrase("reversed: %s", rounded_text(promised, 4).text).text));
            press('r');
            assert_int_equal(app->shown->placed.id[first], last);
            assert_close(reference_span(app->shown->placed.radius, 5), promised);
        }
    }
}

TEST(the_wheel_keeps_the_point_under_the_pointer) {
    open_text("1e6 1 1e6");
    const Point at = {round(disk_centre(1).x), viewport_lane(app->shown).floor - 2};
    Lane lane = viewport_lane(app->shown);
    const double before = lane_position(&lane, at.x), zoom = lane.zoom;
    point_at(at);
    for (int i = 0; i < 50; i++)
        turn_wheel(0, 0.5F);
    lane = viewport_lane(app->shown);
    assert_true(lane.zoom > 100 * zoom);
    assert_close(lane_position(&lane, at.x), before);
    turn_wheel(1, 0);
    lane = viewport_lane(app->shown);
    assert_true(lane_position(&lane, at.x) > before);
    press('f');
    assert_close(viewport_lane(app->shown).zoom, zoom);
}

TEST(hovering_gives_exact_values) {
    open_text("81 1 81");
    point_at((Point){(disk_centre(0).x + disk_centre(2).x) / 2, viewport_lane(app->shown).floor - 20});
    pass_time(1);
    assert_true(on_screen("takes radius 20.25"));
}

TEST(a_large_shelf_never_offers_a_stale_result) {
    app_generate(app, (CsRecipe){CS_UNIFORM, 20000, 1, 100, 3});
    settle();
    press(KEY_HOME);
    for (int i = 0; i < 20; i++) {
        press(KEY_DELETE);
        const Placement *const greedy = tracks_result(app->shown, COINSHELF_GREEDY);
        assert_true(greedy ? greedy->count == app->shown->placed.count : on_screen("updating"));
    }
    settle();
    assert_int_equal(tracks_result(app->shown, COINSHELF_GREEDY)->count, 19980);
}

TEST(a_right_click_offers_the_edits_of_that_disk) {
    open_text("4 9 16");
    right_click(disk_centre(1));
    click_on("Remove");
    assert_shelf(4, 16);
    open_text("36 36");
    settle();
    const Lane lane = viewport_lane(app->shown);
    right_click(lane_centre(&lane, 72, 9));
    click_on("Add disk");
    assert_shelf(36, 9, 36);
}

TEST(a_radius_can_be_typed_without_the_panel) {
    open_text("4 9");
    press(KEY_F5);
    press(KEY_HOME);
    press(KEY_ENTER);
    assert_true(on_screen("Diameter"));
    enter("7");
    assert_shelf(7, 9);
    assert_false(on_screen("Diameter"));
    press(KEY_F2);
    click_on("Duplicate");
    assert_shelf(7, 7, 9);
}

TEST(a_double_click_belongs_to_what_took_its_first_press) {
    open_text("4 9 1");
    for (int round = 0; round < 6; round++) {
        const ControlKind kinds[] = {CONTROL_NOTICE, CONTROL_CLOSE, CONTROL_NONE}, kind = kinds[round / 2];
        if (kind == CONTROL_NOTICE)
            app_fail(app, "Something went wrong.");
        else if (kind == CONTROL_CLOSE)
            window_open_dialog(window, DIALOG_RANDOM);
        else
            window_toggle_menu(window, MENU_FILE);
        pass_time(0.5);
        Point at = {600, 400};
        for (size_t i = 0; kind != CONTROL_NONE && i < ui->hotspot_count; i++)
            if (ui->hotspots[i].control.kind == kind)
                at = rect_centre(ui->hotspots[i].rect);
        for (int clicks = 1; clicks <= 4; clicks++) {
            send_input((Input){.kind = INPUT_PRESS, .at = at, .finger = round % 2, .clicks = clicks});
            send_input((Input){.kind = INPUT_RELEASE, .at = at, .finger = round % 2, .clicks = clicks});
        }
        assert_false(window_has_popup(window));
        assert_shelf(4, 9, 1);
    }
}

TEST(a_menu_item_takes_a_quick_click_and_keeps_those_that_follow) {
    open_text("4 9 1");
    drag_disk(0, 2);
    assert_shelf(9, 1, 4);
    click_on("Edit");
    Point item = {0};
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (same_control(ui->hotspots[i].control, action_control(action_of(COMMAND_UNDO))))
            item = rect_centre(ui->hotspots[i].rect);
    for (int clicks = 2; clicks <= 4; clicks++) {
        button_down(item, clicks);
        button_up();
    }
    assert_shelf(4, 9, 1);
}

TEST(a_radius_from_a_gap_is_the_shortest_decimal_that_fits) {
    for (int radius = 1; radius <= 12; radius++) {
        open_text(phrase("%d %d %d", radius, radius, radius).text);
        settle();
        const Point gap = {(disk_centre(1).x + disk_centre(2).x) / 2, viewport_lane(app->shown).floor - 10};
        button_down(gap, 2);
        button_up();
        assert_true(app->shown->placed.radius[2] == radius / 4.0);
        assert_true(app->shown->selection.room == radius / 4.0);
        run(COMMAND_UNDO);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(a_right_click_offers_the_edits_of_that_disk),
        UI_TEST(a_radius_can_be_typed_without_the_panel),
        UI_TEST(a_drag_reaches_every_slot_and_is_one_step_of_undo),
        UI_TEST(the_handle_snaps_where_the_disk_fills_its_gap),
        UI_TEST(the_handle_stays_under_the_pointer_and_undo_brings_the_scale_back),
        UI_TEST(a_held_radius_is_one_step_of_undo_or_none),
        UI_TEST(arrow_keys_stop_at_the_exact_fit),
        UI_TEST(a_double_click_fills_a_gap_or_starts_a_shelf),
        UI_TEST(fields_take_fractions_and_refuse_the_rest),
        UI_TEST(every_edit_is_undone_and_redone),
        UI_TEST(a_reversal_shows_its_span_first_and_agrees_with_lemma_4),
        UI_TEST(the_wheel_keeps_the_point_under_the_pointer),
        UI_TEST(hovering_gives_exact_values),
        UI_TEST(a_large_shelf_never_offers_a_stale_result),
        UI_TEST(a_double_click_belongs_to_what_took_its_first_press),
        UI_TEST(a_menu_item_takes_a_quick_click_and_keeps_those_that_follow),
        UI_TEST(a_radius_from_a_gap_is_the_shortest_decimal_that_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
