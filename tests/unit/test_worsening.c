// Make it worse, through the interface. What it claims is checked against brute force.
#include "app/view/tracks.h"
#include "support/driver.h"
#include "support/reference.h"
#include "system/threads.h"

#include <stdlib.h>
#include <string.h>

static void watch_a_frame(void) {
    cs_sleep(0.005);
    pass_time(0.15);
    assert_null(app_broken_rule(app));
}

static bool is_worsening(void) {
    return action_is_on(app, action_of(COMMAND_WORSEN));
}

static double true_ratio(coinshelf_algorithm method) {
    const Placement *const placed = &app->shown->placed;
    return reference_span(tracks_result(app->shown, method)->radius, placed->count) /
           reference_optimum(placed->radius, placed->count);
}

static void check_outcome(coinshelf_algorithm method, const char *words) {
    const char *const claim = strstr(app->notice.text.text, words);
    assert_non_null(claim);
    const double said = strtod(claim + strlen(words), NULL);
    assert_at_most(said, true_ratio(method) + 1e-12);
    assert_at_most(true_ratio(method), said + 0.001 + 1e-12);
    for (size_t i = 0; i < app->shown->placed.count; i++) {
        const double radius = app->shown->placed.radius[i];
        assert_true(strtod(phrase("%.3g", radius).text, NULL) == radius);
    }
    assert_int_equal(app->shown->document.done, 1);
}

TEST(it_ends_by_itself_with_a_true_ratio_and_one_undo_takes_it_back) {
    open_text("13.0001 62 7 42 28");
    const double before = true_ratio(COINSHELF_GREEDY);
    click_on("Arrange");
    click_on("Make it worse");
    size_t shelves_seen = 0;
    for (size_t revision = app->shown->radii_revision; is_worsening(); watch_a_frame()) {
        shelves_seen += revision != app->shown->radii_revision;
        revision = app->shown->radii_revision;
    }
    settle();
    assert_true(shelves_seen > 3 && true_ratio(COINSHELF_GREEDY) > before + 0.03);
    check_outcome(COINSHELF_GREEDY, "the greedy is at least ");
    assert_true(on_screen("4/3"));
    press(WITH_CTRL | 'z');
    assert_shelf(13.0001, 62, 7, 42, 28);
}

static void begin_on_equal_disks(coinshelf_algorithm method) {
    open_text("5 5 5 5 5 5");
    action_run(app, (Action){COMMAND_PIN, method});
    press(WITH_SHIFT | 'x');
    while (!app->shown->previewing && is_worsening())
        watch_a_frame();
    assert_true(is_worsening());
}

TEST(escape_keeps_the_worst_so_far_for_the_pinned_result) {
    begin_on_equal_disks(COINSHELF_LINEAR);
    press(KEY_ESCAPE);
    assert_false(is_worsening());
    assert_true(true_ratio(COINSHELF_LINEAR) > 1);
    check_outcome(COINSHELF_LINEAR, "the linear order is at least ");
}

TEST(undo_takes_it_back_while_it_runs) {
    begin_on_equal_disks(COINSHELF_GREEDY);
    press(WITH_CTRL | 'z');
    assert_false(is_worsening() || on_screen("× optimal"));
    assert_shelf(5, 5, 5, 5, 5, 5);
}

TEST(it_says_how_many_disks_it_takes) {
    static const char *const shelves[] = {"1 2", "1 2 3 4 5 6 7 8 9 10 11 12 13"};
    for (size_t i = 0; i < 2; i++) {
        open_text(shelves[i]);
        press(WITH_SHIFT | 'x');
        assert_true(!is_worsening() && on_screen("needs 3 to 12 disks"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(it_ends_by_itself_with_a_true_ratio_and_one_undo_takes_it_back),
        UI_TEST(escape_keeps_the_worst_so_far_for_the_pinned_result),
        UI_TEST(undo_takes_it_back_while_it_runs),
        UI_TEST(it_says_how_many_disks_it_takes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
