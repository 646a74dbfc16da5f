// The best order and the hint, as the window offers them.
#include "app/view/tracks.h"
#include "support/driver.h"
#include "support/reference.h"
#include "support/samples.h"

static const Placement *best(void) {
    return tracks_result(app->shown, COINSHELF_BEST);
}

TEST(the_best_follows_a_resize_and_is_proved) {
    open_text("13 62 7 42 5 28 15 8");
    for (int i = 0; i < 6; i++) {
        assert_close(placement_span(best()),
                     reference_optimum(app->shown->placed.radius, app->shown->placed.count));
        assert_true(on_screen("proved optimal"));
        assert_false(on_screen("no order is shorter"));
        press(KEY_RIGHT);
        press(KEY_UP);
        settle();
    }
    press(WITH_CTRL | '3');
    assert_true(on_screen("no order is shorter"));
}

TEST(a_reorder_does_not_restart_the_search_and_a_resize_does) {
    app_generate(app, (CsRecipe){CS_LOG_UNIFORM, 200, 1, 100, 1});
    settle();
    assert_true(on_screen("within ") && on_screen("than the best order found"));
    const double span = placement_span(best());
    press('x');
    assert_false(search_is_running(&app->shown->search));
    assert_true(placement_span(best()) == span);
    press('k');
    assert_true(action_is_on(app, action_of(COMMAND_SEARCH)));
    settle();
    assert_at_most(placement_span(best()), span);
    press(KEY_HOME);
    press(KEY_DELETE);
    assert_true(search_is_running(&app->shown->search));
    assert_int_equal(best()->count, 199);
    assert_close(placement_span(best()), reference_span(best()->radius, 199));
}

TEST(an_order_that_beats_the_best_is_adopted) {
    open_text("13 62 7 42 5 28 15 8");
    press(WITH_CTRL | '3');
    const double shortest = placement_span(&app->shown->placed);
    press(WITH_CTRL | 'z');
    // As if the search had only got as far as the starting order.
    assert_true(placement_assign(&app->shown->results.of[COINSHELF_BEST].placed, 8, app->shown->placed.radius,
                                 app->shown->placed.id, NULL, NULL));
    press(WITH_CTRL | 'y');
    assert_close(placement_span(best()), shortest);
    assert_true(on_screen("beats"));
}

static double best_single_move(const Sample *sample) {
    double least = sample->span;
    for (size_t from = 0; from < sample->count; from++) {
        const Sample rest = sample_without(sample, from);
        for (size_t to = 0; to < sample->count; to++)
            least = fmin(least, sample_with(&rest, to, sample->radius[from]).span);
    }
    return least;
}

TEST(the_hint_is_the_best_single_move_and_then_leads_on_to_the_optimum) {
    size_t dead_ends = 0;
    for (uint64_t seed = 0; seed < 12; seed++) {
        app_generate(app, (CsRecipe){CS_LOG_UNIFORM, 8, 1, 50, seed});
        for (bool helps = true; helps;) {
            const Sample before = sample_of(app->shown->placed.radius, app->shown->placed.count);
            const double least = best_single_move(&before);
            helps = least < before.span * (1 - 1e-9);
            press('h');
            assert_true(on_screen(
                helps ? phrase("gives %s", span_text_beside(least, placement_span(&app->shown->placed)).text)
                            .text
                      : "No single move"));
            const double next = helps ? least : reference_optimum(before.radius, before.count);
            const bool dead_end = !helps && next < before.span * (1 - 1e-9);
            assert_int_equal(app->shown->layers.pinned == COINSHELF_BEST, dead_end);
            assert_close(placement_span(&app->shown->placed), before.span);
            dead_ends += dead_end;
            press('h');
            assert_near(placement_span(&app->shown->placed), next, next * 2e-9);
        }
    }
    assert_true(dead_ends > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        UI_TEST(the_best_follows_a_resize_and_is_proved),
        UI_TEST(a_reorder_does_not_restart_the_search_and_a_resize_does),
        UI_TEST(an_order_that_beats_the_best_is_adopted),
        UI_TEST(the_hint_is_the_best_single_move_and_then_leads_on_to_the_optimum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
