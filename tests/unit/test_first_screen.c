// What a visitor meets first, and the buttons that must keep their places.
#include "app/view/viewport.h"
#include "app/workspace/selection.h"
#include "support/driver.h"
#include "support/reference.h"
#include "window/panels/command_widgets.h"

static void visit(void) {
    app->shows_details = false;
    assert_true(app_launch(app, &(Launch){.in_web_page = true}));
    settle();
}

static Rect place_of(CommandId id) {
    for (size_t i = 0; i < ui->hotspot_count; i++)
        if (same_control(ui->hotspots[i].control, action_control(action_of(id))))
            return ui->hotspots[i].rect;
    return (Rect){0};
}

TEST(the_task_is_said_and_its_answer_kept_back) {
    visit();
    assert_true(on_screen("Drag the disks") && on_screen("Target 330.5"));
    assert_false(on_screen("At least") || on_screen("Make it worse"));
    const Rect bars = viewport_layout(app->shown).bars;
    point_at((Point){rect_centre(bars).x, rect_bottom(bars) - 50});
    assert_true(on_screen("Show its order") && on_screen("Span 369.1"));
    click_on("Show its order");
    assert_true(on_screen("At least 330.5"));
    assert_false(on_screen("Target"));
}

TEST(hints_lead_to_the_target_and_that_to_the_exercises) {
    visit();
    for (int presses = 0; presses < 20 && !on_screen("Target reached"); presses++) {
        press('h');
        settle();
    }
    assert_near(reference_span(app->shown->placed.radius, 8), 330.5, 0.05);
    click_on("Try the exercises");
    assert_true(on_screen("0 of 11 solved"));
}

TEST(other_disks_have_no_target) {
    visit();
    press('v');
    assert_false(on_screen("Drag the disks"));
    press('v');
    press(KEY_RIGHT);
    press(KEY_UP);
    settle();
    assert_false(on_screen("Target"));
    press(WITH_CTRL | 'z');
    settle();
    assert_true(on_screen("Target 330.5"));
}

TEST(a_title_switches_its_outline_and_a_selection_moves_nothing) {
    visit();
    click_on("Greedy");
    assert_false(app->shown->layers.drawn[COINSHELF_GREEDY]);
    const Point before = disk_centre(1);
    click(before);
    settle();
    assert_true(disk_centre(1).x == before.x && disk_centre(1).y == before.y);
}

TEST(undo_keeps_its_place) {
    visit();
    press('x');
    const Rect before = place_of(COMMAND_UNDO);
    assert_true(before.width > 0);
    press('+');
    assert_true(place_of(COMMAND_UNDO).x == before.x);
    window_command(window, (Action){COMMAND_LESSON, 0});
    press(WITH_SHIFT | 'r');
    assert_true(place_of(COMMAND_UNDO).x == before.x);
    assert_false(rects_meet(place_of(COMMAND_LEAVE_LESSON), before));
}

TEST(the_layers_of_lessons_have_one_entry) {
    visit();
    click_on("View");
    assert_false(on_screen("Triangle"));
    click_on("Layers for lessons…");
    click_on("Triangle");
    assert_true(app->shown->layers.on[LAYER_TRIANGLE]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(the_task_is_said_and_its_answer_kept_back),
        UI_TEST(hints_lead_to_the_target_and_that_to_the_exercises),
        UI_TEST(other_disks_have_no_target),
        UI_TEST(a_title_switches_its_outline_and_a_selection_moves_nothing),
        UI_TEST(undo_keeps_its_place),
        UI_TEST(the_layers_of_lessons_have_one_entry),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
