// Answering a step's question, and the greedy's rules that judge the answer.
#include "app/view/compose.h"
#include "app/workspace/lifetime.h"
#include "app/workspace/selection.h"
#include "app/workspace/timeline.h"
#include "base/random.h"
#include "core/choices.h"
#include "support/driver.h"

#include <string.h>

enum { DISKS = 8 };

// With whole sizes and footpoints, this reading of the rules is exact.
static CsBreach by_integers(const long *size, const long *x, size_t count, long own, CsSpot spot) {
    bool fits[DISKS + 1] = {false}, any_fits = false;
    long low = x[0], high = x[0];
    for (size_t i = 0; i < count; i++) {
        fits[i] = i > 0 && 2 * own * (size[i - 1] + size[i]) <= x[i] - x[i - 1];
        any_fits |= fits[i];
        low = x[i] - size[i] * size[i] < low ? x[i] - size[i] * size[i] : low;
        high = x[i] + size[i] * size[i] > high ? x[i] + size[i] * size[i] : high;
    }
    if (spot.slot > 0 && spot.slot < count) {
        const long excess = (size[spot.slot - 1] - size[spot.slot]) * (spot.touches == CS_LEFT ? 1 : -1);
        return !fits[spot.slot] ? CS_BREACH_GAP_TOO_SMALL
               : excess > 0     ? CS_BREACH_LARGER_NEIGHBOUR
                                : CS_ALLOWED;
    }
    const bool right = spot.slot > 0;
    const long end[] = {size[0], size[count - 1]};
    const long spare[] = {x[0] - low - own * (2 * end[0] + own),
                          high - x[count - 1] - own * (2 * end[1] + own)};
    if (right == (spot.touches == CS_RIGHT))
        return CS_BREACH_TOUCHES_NOTHING;
    if (any_fits)
        return CS_BREACH_SKIPS_GAP;
    if (spare[right] >= 0)
        return CS_ALLOWED;
    if (spare[!right] > 0)
        return CS_BREACH_SKIPS_FREE_END;
    return end[right] >= end[!right] ? CS_ALLOWED : CS_BREACH_SMALLER_END;
}

TEST(each_spot_breaks_the_rule_that_integers_say_at_any_origin) {
    bool met[CS_BREACH_SMALLER_END + 1] = {false};
    for (uint64_t seed = 0; seed < 3000; seed++) {
        const size_t count = 1 + seed % DISKS;
        const long own = 1 + (long)(cs_scramble(seed) % 5);
        long size[DISKS], x[DISKS];
        coinshelf_disk disks[DISKS];
        for (size_t i = 0; i < count; i++) {
            size[i] = own + (long)(cs_scramble(seed * DISKS + i + 5000) % 9);
            x[i] = (long)seed - 1500;
            for (size_t j = 0; j < i; j++)
                x[i] = x[j] + 2 * size[i] * size[j] > x[i] ? x[j] + 2 * size[i] * size[j] : x[i];
            disks[i] = (coinshelf_disk){(double)x[i], (double)(size[i] * size[i])};
        }
        for (size_t choice = 0; choice < 2 * (count + 1); choice++) {
            const CsSpot spot = {choice / 2, choice % 2 ? CS_RIGHT : CS_LEFT};
            const CsBreach breach = cs_greedy_breach((CsRow){disks, count}, (double)(own * own), spot, 1e-9);
            assert_int_equal(breach, by_integers(size, x, count, own, spot));
            assert_int_equal(!*cs_breach_sentence(breach), breach == CS_ALLOWED);
            met[breach] = true;
        }
    }
    for (size_t i = 0; i <= CS_BREACH_SMALLER_END; i++)
        assert_true(met[i]);
}

static bool caption_has(const char *part) {
    return strstr(app->shown->viewport.caption.text, part);
}

static Point place_before(size_t slot) {
    Scene scene;
    compose_scene(app->shown, NULL, &scene);
    const Lane lane = scene_lane(&scene, 0, 0);
    const double *const x = lane.placed->x;
    const size_t last = lane.placed->count - 1;
    const double at = slot == 0 ? x[0] - 1 : slot > last ? x[last] + 1 : (x[slot - 1] + x[slot]) / 2;
    return (Point){lane_x(&lane, at), lane.floor - 3};
}

static void check_answer(coinshelf_algorithm algorithm, const char *radii, size_t standing, size_t slot,
                         const char *said) {
    open_text(radii);
    select_steps(app->shown, algorithm);
    timeline_show_step(app->shown, standing, true);
    settle();
    click(place_before(slot));
    assert_true(caption_has(said));
    const bool right = caption_has("Correct");
    assert_int_equal(workspace_steps(app->shown)->shown.placed.count, standing + right);
    assert_int_equal(caption_has("Where does it go?"), !right);
}

TEST(every_place_that_the_paper_allows_the_greedy_is_right) {
    check_answer(COINSHELF_GREEDY, "36 25", 1, 1, "Correct. ");
    check_answer(COINSHELF_GREEDY, "36 25", 1, 0, "Our greedy takes another");
    check_answer(COINSHELF_GREEDY, "100 81 64 4", 3, 1, "Our greedy takes another");
    check_answer(COINSHELF_GREEDY, "100 81 64 4", 3, 2, "Correct. ");
    check_answer(COINSHELF_GREEDY, "100 81 64 4", 3, 0, "Not at the left end. A disk goes to an end only");
    check_answer(COINSHELF_GREEDY, "2 2 0.5", 2, 2, "only if no gap takes it");
    check_answer(COINSHELF_GREEDY, "100 81 64", 2, 1, "Not between A and B. A disk goes into a gap only");
    check_answer(COINSHELF_GREEDY, "100 81 64", 2, 2, "beside the larger end disk");
}

TEST(the_linear_order_goes_by_the_radius_at_the_end) {
    check_answer(COINSHELF_LINEAR, "36 25 16 9", 1, 0, "Our order takes another");
    check_answer(COINSHELF_LINEAR, "36 25 16 9", 2, 0, "Correct. ");
    check_answer(COINSHELF_LINEAR, "36 25 16 9", 2, 1, "only at its ends");
    check_answer(COINSHELF_LINEAR, "36 25 16 9", 2, 2, "beside the larger end");
    check_answer(COINSHELF_LINEAR, "36 25 16 9", 3, 0, "beside the smaller end");
    check_answer(COINSHELF_LINEAR, "36 25 9 9", 3, 0, "Correct");
    check_answer(COINSHELF_LINEAR, "36 25 16", 2, 0, "Correct");
    check_answer(COINSHELF_LINEAR, "36 25 16", 2, 2, "Correct");
    check_answer(COINSHELF_LINEAR, "36 25 9", 2, 0, "The median takes");
}

static void read_to_question(void) {
    window_command(window, (Action){COMMAND_LESSON, 3});
    press(KEY_PAGE_DOWN);
    press(KEY_PAGE_DOWN);
    settle();
    assert_true(caption_has("Click or tap a place"));
}

static void tap(Point at) {
    send_input((Input){INPUT_PRESS, .at = at, .finger = true, .clicks = 1});
    send_input((Input){INPUT_RELEASE, .at = at, .finger = true, .clicks = 1});
    settle();
}

TEST(a_reader_answers_with_a_finger_on_a_phone) {
    window_resize(window, 390, 844, ui->ruler);
    read_to_question();
    tap(place_before(1));
    assert_true(on_screen("Correct."));
    press(KEY_PAGE_DOWN);
    settle();
    assert_false(caption_has("Correct"));
    tap(place_before(1));
    assert_true(on_screen("Not between A and B."));
    tap(place_before(0));
    assert_true(on_screen("Correct."));
}

TEST(a_tag_answers_and_the_menu_does_not) {
    window_command(window, (Action){COMMAND_LESSON, 2});
    while (!workspace_steps(app->shown)->asking)
        press(KEY_PAGE_DOWN);
    settle();
    right_click(place_before(1));
    assert_true(caption_has("Click or tap"));
    press(KEY_ESCAPE);
    click_on("left end");
    assert_true(caption_has("Correct: it may go at the left end."));
}

TEST(a_copy_for_export_asks_no_further_questions) {
    read_to_question();
    Snapshot snapshot;
    assert_true(snapshot_take(&snapshot, app->shown));
    Workspace *const copy = snapshot_develop(&snapshot);
    assert_non_null(copy);
    for (size_t placed = 2; placed < 5; placed++) {
        timeline_advance(copy, true);
        assert_int_equal(workspace_steps(copy)->shown.placed.count, placed);
    }
    workspace_close(copy);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_spot_breaks_the_rule_that_integers_say_at_any_origin),
        UI_TEST(every_place_that_the_paper_allows_the_greedy_is_right),
        UI_TEST(the_linear_order_goes_by_the_radius_at_the_end),
        UI_TEST(a_reader_answers_with_a_finger_on_a_phone),
        UI_TEST(a_tag_answers_and_the_menu_does_not),
        UI_TEST(a_copy_for_export_asks_no_further_questions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
